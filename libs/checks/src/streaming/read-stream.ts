import { invalid, Refusal } from '@hullmark/refusal';
import { declarationOf, type InputClass } from '../input/declaration';
import { expectationOf, isRequired, type TableField } from '../input/field';
import type { Findings, PlaceOf } from '../input/findings';
import { accepts, isRecord, quoted, squashed } from '../input/values';
import { RowStream } from './row-stream';
import type { Streams } from './streams';

function validRow(
  type: InputClass,
  field: TableField,
  cells: Record<string, unknown>,
  placeOf: PlaceOf,
  findings: Findings,
) {
  const row = Object.create(type.prototype as object) as Record<string, unknown>;
  const before = findings.faultCount;
  for (const column of field.columns) {
    const value = findings.take(column, cells[column.name], placeOf);
    if (!accepts(column, value)) findings.misfit(placeOf(column.name), value, expectationOf(column));
    else if (value !== undefined) row[column.name] = value;
  }
  if (findings.faultCount === before) findings.applyRules(declarationOf(type).rules, row, placeOf);
  return row;
}

/** A list is validated at once, and a file as it is read. */
export function readStreamedField(
  type: InputClass,
  field: TableField,
  path: string,
  given: unknown,
  findings: Findings,
  streams: Streams,
): RowStream | undefined {
  const known = field.columns.map(({ name }) => name);
  const placeIn =
    (index: number, words: string): PlaceOf =>
    (name) => ({ path: `${path}[${index}].${name}`, words: `${words}: ${name}` });
  let rows: RowStream;
  if (Array.isArray(given) && given.length > 0) {
    const list = given.map((cells: unknown, index) => {
      const words = `${path}, row ${index + 1}`;
      if (!isRecord(cells)) {
        findings.misfit({ path: `${path}[${index}]`, words }, cells, `a row with ${known.join(', ')}`);
        return {};
      }
      findings.refuseUnknown(cells, known, placeIn(index, words));
      return validRow(type, field, cells, placeIn(index, words), findings);
    });
    rows = new RowStream(type, field.columns, (visit) => list.map(visit), list);
  } else if (isRecord(given) && typeof given.file === 'string') {
    const { file: name, ...options } = given as { file: string };
    rows = new RowStream(
      type,
      field.columns,
      async function* (visit) {
        let count = 0;
        try {
          if (!streams.open) throw invalid('file-missing', `The file ${quoted(name)} was not supplied.`);
          const source = await streams.open({
            name,
            field,
            options,
            report: streams.reportOn(field, findings),
          });
          const names = source.header.map((heading) =>
            known.find((column) => squashed(column) === squashed(heading)),
          );
          source.header.forEach((heading, index) => {
            if (!names[index] && !source.hasSpareColumns)
              findings.fault(path, 'unknown-field', `${name}: the column ${quoted(heading)} is not known.`);
          });
          for (const column of field.columns.filter(isRequired)) {
            if (!names.includes(column.name))
              findings.fault(path, 'missing', `${name} has no column ${column.name} (${column.label}).`);
          }
          for await (const batch of source.batches) {
            if (findings.faultCount > 0) break;
            for (const { line, cells } of batch) {
              const named = Object.fromEntries(names.map((column, index) => [column ?? '', cells[index]]));
              const row = validRow(type, field, named, placeIn(count++, `${name}, line ${line}`), findings);
              if (findings.faultCount === 0) visit(row);
            }
            if (findings.faultCount === 0) yield;
          }
          if (count === 0 && findings.faultCount === 0)
            findings.fault(path, 'missing', `${name} has no rows below its header.`);
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          for (const { code, message } of error.faults.length > 0 ? error.faults : [error])
            findings.fault(path, code ?? 'unreadable', message);
        }
        if (findings.faultCount > 0) throw findings.refusal();
      },
      given,
    );
  } else {
    findings.misfit({ path, words: path }, given, expectationOf(field));
    return undefined;
  }
  streams.tables.push({ field, rows });
  return rows;
}
