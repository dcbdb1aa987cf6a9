import { join } from 'node:path';
import {
  converted,
  describeInput,
  findHeader,
  isBlank,
  isLink,
  isLinkAmongRows,
  isRecord,
  readCell,
  type Field,
  type PackedCheck,
  type Sheet,
  type TableField,
} from '@hullmark/checks';
import { filesBeside, readTableFile } from '@hullmark/formats';
import { builtFile } from '@hullmark/installation';
import { invalid } from '@hullmark/refusal';
import { readForForm } from '../input-file';
import { calculateOnDisk } from '../linked-sheets';

export type Values = Record<string, unknown>;

export function examplePath({ id }: PackedCheck): string {
  return join(builtFile('examples'), `${id}.yaml`);
}

/** A check's example, in declared names and units, with the files and links that it names written out. */
export async function exampleOf(check: PackedCheck, source = examplePath(check)): Promise<Values> {
  const file = { name: check.id, path: source };
  let sheet: Promise<Sheet> | undefined;

  async function rowsInFile({ columns }: TableField, reference: Values): Promise<Values[]> {
    const table = filesBeside(file.path).find(String(reference.file));
    const { lines, style } = await readTableFile(table, reference);
    const header = findHeader(table.name, columns, lines, reference.unit);
    return lines
      .slice(header.length)
      .map(({ cells }) =>
        Object.fromEntries(
          header.columns.map((column) => [
            column.field.name,
            readCell(column, cells[column.index ?? -1], style),
          ]),
        ),
      );
  }

  async function linked(field: Field, path: string): Promise<unknown> {
    const { given, givenTables } = await (sheet ??= calculateOnDisk(file));
    if (field.kind !== 'table')
      return field.kind === 'quantities' ? [given[path]?.value] : given[path]?.value;
    const table = givenTables[path];
    if (table?.totalRows !== undefined)
      throw invalid(
        'too-large',
        `The example of ${check.id} links ${table.totalRows} rows to ${path}, and a template can hold only ${table.rows.length} linked rows.`,
      );
    // The sheet fills in defaults. Written out, they would pass for the designer's own figures.
    return table?.rows.map((row) =>
      Object.fromEntries(
        field.columns.map(({ name, default: usual }) => [name, row[name] === usual ? undefined : row[name]]),
      ),
    );
  }

  async function valueOf(field: Field, path: string, written: unknown): Promise<unknown> {
    if (field.kind === 'group') return groupOf(field.fields, `${path}.`, written);
    if (field.kind === 'file') {
      const file = isRecord(written) ? written.file : undefined;
      return { file, ...(await groupOf(field.fields, `${path}.`, written)) };
    }
    const isGathered =
      field.kind === 'table' && Array.isArray(written) && written.some((row) => isLinkAmongRows(field, row));
    const value = isGathered || isLink(written) ? await linked(field, path) : written;
    if (field.kind !== 'table') return converted(field, value);
    const rows = isRecord(value) ? await rowsInFile(field, value) : (value as unknown[]);
    return Promise.all(rows.map((row) => groupOf(field.columns, '', row)));
  }

  async function groupOf(fields: readonly Field[], prefix: string, written: unknown): Promise<Values> {
    const values: Values = {};
    for (const field of fields) {
      const value = isRecord(written) ? written[field.name] : undefined;
      if (!isBlank(value)) values[field.name] = await valueOf(field, prefix + field.name, value);
    }
    return values;
  }

  return groupOf(describeInput(check), '', (await readForForm(file)).input);
}
