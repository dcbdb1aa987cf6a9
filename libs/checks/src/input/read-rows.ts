import { fieldsOf, type InputClass } from './declaration';
import { isScalar, type TableField } from './field';
import { rowsBelow, type TableFile } from './file-rows';
import { Findings } from './findings';
import { findHeader } from './header';
import { validatedRows } from './read-table';

export interface RowFault {
  /** Absent for a fault of the whole row. */
  column?: string;
  code: string;
  message: string;
}

export interface ReadRow<Row> {
  line: number;
  /** Without the cells that have a fault. */
  values: Partial<Row>;
  faults: RowFault[];
}

export interface ReadRows<Row> {
  rows: ReadRow<Row>[];
  /** The declared columns that the file has. */
  columns: string[];
  /** What was converted, and what was not read. */
  notes: string[];
}

const PATH = 'rows';

/** Hands each fault on, where a check's reading keeps only the first hundred. */
class PassedFindings extends Findings {
  constructor(private readonly pass: (path: string, code: string, message: string) => void) {
    super();
  }

  override fault(path: string, code: string, message: string): void {
    this.faultCount++;
    this.pass(path, code, message);
  }
}

/** Reads a table as a check's is read, but keeps each row with its own faults. A bad header is a `Refusal`. */
export function readRows<Row extends object>(
  type: InputClass<Row>,
  name: string,
  file: TableFile,
): ReadRows<Row> {
  const columns = fieldsOf(type).filter(isScalar);
  const header = findHeader(name, columns, file.lines);
  const notes = new Set(header.notes);
  const below = { ...header, length: 0 };
  const rows: ReadRow<Row>[] = [];
  const shaping = new PassedFindings((_, code, message) =>
    rows.at(-1)?.faults.push({
      code,
      message: message.replace(/^.*?, (line|row) \d+:? /, 'The row: ').replace(': has', ' has'),
    }),
  );
  const whole = file.lines.slice(header.length).flatMap((line) => {
    const row: ReadRow<Row> = { line: line.line, values: {}, faults: [] };
    rows.push(row);
    return rowsBelow(below, { ...file, lines: [line] }, 'The file', PATH, shaping).map((raw) => ({
      row,
      raw,
    }));
  });
  shaping.fileNotes.forEach((note) => notes.add(note));

  const validating = new PassedFindings((path, code, message) => {
    const [, index, column] = /\[(\d+)\](?:\.(.+))?$/.exec(path) ?? [];
    whole[Number(index)]?.row.faults.push({
      column,
      code,
      message: message.replace(/^: /, '').replace(/^ /, 'The row '),
    });
  });
  const field: TableField = { kind: 'table', name: PATH, label: name, columns, judged: false };
  const raw = whole.map((each) => ({ ...each.raw, words: '' }));
  const values = validatedRows(type, field, PATH, raw, validating);
  whole.forEach(({ row }, index) => (row.values = values[index] as Partial<Row>));
  return {
    rows,
    columns: header.columns.flatMap(({ field: { name: column }, index }) =>
      index === undefined ? [] : column,
    ),
    notes: [...notes, ...validating.warnings().map(({ text }) => text.replace(/^: /, ''))],
  };
}
