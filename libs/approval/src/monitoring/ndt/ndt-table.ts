import { type ReadRow, readRows, type RowFault, squashed, type TableFile } from '@hullmark/checks';
import { type DateOrder, fileRefused, readDateColumn } from '@hullmark/formats';
import { type Indication, indicationRules } from '@hullmark/survey';
import type { StoredFile } from '../../files/stored-file';
import type { NdtReport } from './ndt-record';
import { kindNamed } from './ndt-report';
import { NdtRow } from './ndt-row';
import { YardClock } from './yard-clock';

const MOST_NDT_ROWS = 20_000;

export interface TableRow {
  row: number;
  /** Absent where a cell has a fault, or a date waits for its order. */
  report?: NdtReport;
  faults: RowFault[];
}

export interface DateQuestion {
  row: number;
  column: string;
  written: string;
  dayFirst?: string;
  monthFirst?: string;
}

export interface NdtTable {
  rows: TableRow[];
  notes: string[];
  dateQuestion?: DateQuestion;
}

export interface NdtTableOptions {
  timeZone: string;
  dateOrder?: DateOrder;
  reports: readonly StoredFile[];
}

type Complain = (column: keyof NdtRow, problem: string) => void;

const dateColumns = ['weldedAt', 'testedAt', 'certificateExpiresOn'] as const;
const nameColumns = ['hull', 'location', 'place', 'reportNumber', 'operator', 'indication'] as const;
const sizeColumns = ['size', 'porosityArea', 'toeAngle'] as const;
const LONGEST_NAME = 100;
const LEVEL = /^(?:level|lv|l)?([123]|i{1,3})$/;
const ACCEPTED = /^(accept(ed|able)?|acc|ok|pass(ed)?|합격|合格)$/;
const REJECTED = /^(reject(ed)?|rej|notaccept(ed|able)|ng|fail(ed)?|repair|불합격|不合格)$/;
const NO_INDICATION = /^(|[–—]|none|nil|n\/?a|nri|nsd|noindications?)$/;

const fileKey = (name: string): string =>
  name
    .normalize()
    .toLowerCase()
    .replace(/^.*[\\/]/, '');

/** Finds a report's file by its name, with or without its ending and in any case. */
function fileFinder(reports: readonly StoredFile[]): (name: string) => StoredFile[] {
  const byName = new Map<string, Map<string, StoredFile>>();
  for (const file of reports) {
    const key = fileKey(file.name);
    for (const name of [key, key.replace(/\.[a-z]\w*$/, '')])
      byName.set(name, (byName.get(name) ?? new Map<string, StoredFile>()).set(file.sha256, file));
  }
  return (name) => [...(byName.get(name)?.values() ?? [])];
}

function indicationsIn(values: Partial<NdtRow>, complain: Complain): Indication[] {
  const { indication = '', indicationLength: length, weldWidth } = values;
  if (NO_INDICATION.test(squashed(indication))) {
    for (const column of [...sizeColumns, 'indicationLength'] as const)
      if (values[column]) complain(column, 'but the row names no kind of indication');
    return [];
  }
  const kind = kindNamed(indication);
  const unit = indicationRules.get(kind)?.unit;
  const own = unit === '%' ? 'porosityArea' : unit === '°' ? 'toeAngle' : 'size';
  for (const column of sizeColumns)
    if (column !== own && values[column]) complain(column, `but the size of ${kind} belongs in ${own}`);
  return [{ kind, size: values[own], length, weldWidth }];
}

/** Reads what the rows say. Whether the project and its plan agree is for `planImport`. */
export function readNdtTable(
  name: string,
  file: TableFile,
  { timeZone, dateOrder, reports }: NdtTableOptions,
): NdtTable {
  if (file.lines.length > MOST_NDT_ROWS + 1)
    throw fileRefused(
      name,
      'too-many-rows',
      `${name} has more than ${MOST_NDT_ROWS} rows. Import it in parts.`,
    );
  const clock = new YardClock(timeZone);
  const { rows, columns, notes } = readRows(NdtRow, name, file);
  // Under a heading that we do not know, every indication would go unread and its weld be accepted.
  if (!columns.includes('indication'))
    throw fileRefused(name, 'missing', `${name} has no column indication. Keep it, even where it is empty.`);
  if (rows.length === 0) throw fileRefused(name, 'missing', `${name} has no rows below its header.`);

  const options = { order: dateOrder, inWorkbook: file.sheet !== undefined };
  const readings = dateColumns.map((column) =>
    readDateColumn(
      rows.flatMap(({ values }) => values[column] ?? []),
      options,
    ),
  );
  const filesNamed = fileFinder(reports);
  const unused = new Set(reports.map(({ sha256 }) => sha256));
  let dateQuestion: DateQuestion | undefined;

  function read({ line: row, values, faults }: ReadRow<NdtRow>): TableRow {
    const complain: Complain = (column, problem) => {
      if (values[column] === undefined) return;
      const message = `${column} is ${JSON.stringify(values[column]).slice(0, 80)}${problem.startsWith('expected') ? ';' : ','} ${problem}.`;
      faults.push({ column, code: 'wrong-value', message });
    };
    const [welded, tested, expiry] = dateColumns.map((column, index) => {
      const written = values[column] ?? '';
      const reading = readings[index]?.get(written);
      if (!reading) return undefined;
      if ('date' in reading) return reading.date;
      if ('fault' in reading) complain(column, reading.fault);
      else
        dateQuestion ??= {
          row,
          column,
          written,
          dayFirst: reading.readings['day-first'],
          monthFirst: reading.readings['month-first'],
        };
      return undefined;
    });
    for (const column of nameColumns) {
      const text = values[column]?.replace(/\s+/g, ' ');
      if (text !== undefined && (text.length > LONGEST_NAME || /[\p{Cc}\p{Cs}]/u.test(text)))
        complain(column, `expected up to ${LONGEST_NAME} printable characters`);
      values[column] = text;
    }
    const [, level] = LEVEL.exec(squashed((values.operatorLevel ?? '').replace(/[.,]0+$/, ''))) ?? [];
    if (!level) complain('operatorLevel', 'expected 1, 2 or 3');
    const said = squashed(values.result ?? '');
    if (!ACCEPTED.test(said) && !REJECTED.test(said)) complain('result', 'expected accepted or rejected');
    const indications = indicationsIn(values, complain);
    const [reportFile, other] = filesNamed(
      values.reportFile ? fileKey(values.reportFile) : (values.reportNumber ?? '').toLowerCase(),
    );
    if (other)
      complain(
        values.reportFile ? 'reportFile' : 'reportNumber',
        'which is the name of more than one attached file',
      );
    else if (reportFile) unused.delete(reportFile.sha256);
    else complain('reportFile', 'but no file of that name is attached');

    if (faults.length > 0 || !welded || !tested || !expiry || !level) return { row, faults };
    const { hull, location, place, method, reportNumber, operator, start, length } = values as NdtRow;
    const report: NdtReport = {
      hull,
      locationId: location,
      place,
      method,
      reportNumber,
      reportFile,
      weldedAt: clock.momentOf(welded, 'latest'),
      testedAt: clock.momentOf(tested, 'earliest'),
      operator,
      operatorLevel: Number(level) || level.length,
      certificateExpiresOn: expiry.day,
      start,
      length,
      result: ACCEPTED.test(said) ? 'accepted' : 'rejected',
      indications,
    };
    return { row, report, faults };
  }

  const table = rows.map(read);
  const left = reports.filter(({ sha256 }) => unused.has(sha256)).map((each) => each.name);
  if (left.length > 0) notes.push(`No row names these files, so they are not kept: ${left.join(', ')}.`);
  if (notes.some((note) => /witness|surveyor/i.test(note)))
    notes.push('A sheet cannot say who witnessed a test. The surveyor puts that on each record.');
  return { rows: table, notes: notes.map((note) => note.replace('this check', 'the import')), dateQuestion };
}
