import { describeInput, isRecord, type Field, type PackedCheck, type TableField } from '@hullmark/checks';
import { writeXlsx, type XlsxTable } from '@hullmark/formats';
import { INPUT_SHEET, REMARK } from '../input-workbook';
import type { Values } from './example';
import { guideTo, MADE_UP, unitOf } from './field-guide';

/** Excel's limit, less room for a number. */
const LONGEST_SHEET_NAME = 28;

function cellOf(value: unknown): string | number | undefined {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (Array.isArray(value)) return value.join('; ');
  return typeof value === 'number' || typeof value === 'string' ? value : undefined;
}

function worksheetOf(name: string, { columns }: TableField, rows: Values[]): XlsxTable {
  return {
    name,
    columns: columns.map((column) => {
      const heading = unitOf(column) ? `${column.name} [${unitOf(column)}]` : column.name;
      const longest = Math.max(
        heading.length + 2,
        ...rows.map((row) => String(cellOf(row[column.name]) ?? '').length),
      );
      return {
        heading,
        width: Math.min(40, longest + 3),
        toFillIn: true,
        takesNumbers: column.kind === 'quantity',
      };
    }),
    rows: rows.map((row) => columns.map((column) => cellOf(row[column.name]))),
  };
}

export function xlsxTemplate(check: PackedCheck, example: Values): Promise<Uint8Array> {
  const entries: XlsxTable['rows'] = [['check', check.id, undefined, `${check.title}. ${MADE_UP}`]];
  const worksheets: XlsxTable[] = [];
  const guide: XlsxTable['rows'] = [];

  function addTable(field: TableField, path: string, rows: unknown): void {
    const short = field.name.slice(0, LONGEST_SHEET_NAME);
    // Excel keeps the name History for itself.
    const isTaken = [INPUT_SHEET, 'History', ...worksheets.map(({ name }) => name)].some(
      (name) => name.toLowerCase() === short.toLowerCase(),
    );
    const name = isTaken ? `${short} ${worksheets.length + 1}` : short;
    worksheets.push(worksheetOf(name, field, Array.isArray(rows) ? (rows as Values[]) : []));
    entries.push([path, name, undefined, `${guideTo(field)} Its rows are on the worksheet of this name.`]);
    guide.push(...field.columns.map((column) => [name, column.name, unitOf(column), guideTo(column)]));
  }

  function addGroup(fields: readonly Field[], prefix: string, values: Values): void {
    for (const field of fields) {
      const [path, value] = [prefix + field.name, values[field.name]];
      if (field.kind === 'table') addTable(field, path, value);
      else if (field.kind === 'file') {
        const stated = isRecord(value) ? value : {};
        entries.push([path, cellOf(stated.file), undefined, guideTo(field)]);
        addGroup(field.fields, `${path}.`, stated);
      } else if (field.kind !== 'group') entries.push([path, cellOf(value), unitOf(field), guideTo(field)]);
      else {
        const isEmpty = isRecord(value) && Object.keys(value).length === 0;
        entries.push([
          isEmpty ? path : `${REMARK} ${path}`,
          isEmpty ? '{}' : undefined,
          undefined,
          guideTo(field),
        ]);
        addGroup(field.fields, `${path}.`, isRecord(value) ? value : {});
      }
    }
  }

  addGroup(describeInput(check), '', example);
  const described = [
    { heading: 'Unit', width: 10 },
    { heading: 'Description', width: 100 },
  ];
  const value = { heading: 'Value', width: 28, toFillIn: true, takesNumbers: true };
  const columnGuide = {
    name: `${REMARK} Columns`,
    columns: [{ heading: 'Worksheet', width: 22 }, { heading: 'Column', width: 26 }, ...described],
    rows: guide,
  };
  return writeXlsx(
    { name: INPUT_SHEET, columns: [{ heading: 'Field', width: 38 }, value, ...described], rows: entries },
    ...worksheets,
    ...(guide.length > 0 ? [columnGuide] : []),
  );
}
