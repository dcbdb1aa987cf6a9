import type { RowFault } from '@hullmark/checks';
import { invalid } from '@hullmark/refusal';
import type { CriticalLocation, NdtJudgement } from '@hullmark/survey';
import type { StoredFile } from '../../files/stored-file';
import type { Project } from '../../record/project';
import type { MonitoringEvent } from '../events';
import type { NonConformityEvent } from '../non-conformities/non-conformity';
import { requireGoverningPlan } from '../plan/recorded-plan';
import { consequencesOf } from './ndt-consequences';
import { judgeNdtAt } from './ndt-coverage';
import { reportedAs, type Reporting } from './ndt-deciders';
import type { NdtEntry, NdtEvent, NdtReport } from './ndt-record';
import {
  faultsOfReport,
  haveSameIndications,
  identityOf,
  keyOfIndication,
  particularDiffering,
  placeNamed,
} from './ndt-report';
import type { NdtTable, TableRow } from './ndt-table';

/** `joined` is a further indication of an earlier row's record, and `undated` waits for the order of its dates. */
export const ndtRowOutcomes = ['faulty', 'undated', 'new', 'joined', 'already-recorded'] as const;

export interface PlannedRow extends TableRow {
  outcome: (typeof ndtRowOutcomes)[number];
  judgement?: NdtJudgement;
  recordId?: string;
}

export interface PlannedImport {
  rows: PlannedRow[];
  entries: NdtEntry[];
  consequences: NonConformityEvent[];
}

/** The rows that speak of one test. */
interface Test {
  report: NdtReport;
  location: CriticalLocation;
  rows: [PlannedRow, ...PlannedRow[]];
}

/** A tenth of what Kafka takes in one message. */
const LARGEST_EVENT_BYTES = 100_000;
const MOST_FAULTS = 100;

function refuse(row: PlannedRow, column: string, code: string, message: string): void {
  row.outcome = 'faulty';
  row.faults.push({ column: column === 'locationId' ? 'location' : column, code, message });
}

function join(test: Test, row: PlannedRow, report: NdtReport): void {
  const differing = particularDiffering(test.report, report);
  if (differing) {
    refuse(
      row,
      differing,
      'differs',
      `Row ${test.rows[0].row} is the same stretch of the same report, but has another ${differing}.`,
    );
    return;
  }
  const known = new Set(test.report.indications.map(keyOfIndication));
  test.report.indications.push(...report.indications.filter((each) => !known.has(keyOfIndication(each))));
  test.report.reportFile ??= report.reportFile;
  test.rows.push(row);
  row.outcome = 'joined';
}

/** What importing the table would do, as the project stands. */
export function planImport(project: Project, reporting: Reporting, table: NdtTable): PlannedImport {
  const { now, newId } = reporting;
  const plan = requireGoverningPlan(project);
  const tests = new Map<string, Test>();
  const rows = table.rows.map((read) => {
    const outcome = read.report ? 'new' : read.faults.length > 0 ? 'faulty' : 'undated';
    const row: PlannedRow = { ...read, faults: [...read.faults], outcome };
    if (!read.report) return row;
    const found = placeNamed(project, plan, read.report);
    if ('path' in found) {
      refuse(row, found.path, 'unknown', found.message);
      return row;
    }
    const report = { ...read.report, ...found.at, indications: [...read.report.indications] };
    const identity = identityOf(report);
    const test = tests.get(identity);
    if (test) join(test, row, report);
    else tests.set(identity, { report, location: found.location, rows: [row] });
    return Object.assign(row, { report });
  });

  // Corrected records too, or the old sheet would bring its mistake back.
  const recorded = new Map<string, NdtReport[]>();
  for (const record of project.monitoring.ndtRecords.values()) {
    const identity = identityOf(record);
    if (tests.has(identity)) recorded.set(identity, [...(recorded.get(identity) ?? []), record]);
  }

  const entries: NdtEntry[] = [];
  for (const [identity, { report, location, rows: own }] of tests) {
    const [first] = own;
    const earlier = recorded.get(identity) ?? [];
    const last = earlier.at(-1);
    if (earlier.some((each) => !particularDiffering(each, report) && haveSameIndications(each, report))) {
      for (const row of own) row.outcome = 'already-recorded';
    } else if (last) {
      const column = particularDiffering(last, report) ?? 'indication';
      refuse(
        first,
        column,
        'differs',
        `This stretch of report ${report.reportNumber} is on the record with another ${column}. Correct that record, or give a re-test a number of its own.`,
      );
    } else {
      for (const { path, code = '', message } of faultsOfReport(report, location, now))
        refuse(first, path, code, message);
      if (first.outcome === 'faulty') continue;
      const [judgement, recordId] = [judgeNdtAt(project, location, report), newId()];
      for (const row of own) Object.assign(row, { judgement, recordId });
      entries.push({ ...report, recordId, verdictOnReceipt: judgement.verdict });
    }
  }
  return { rows, entries, consequences: consequencesOf(project, entries, reporting) };
}

function inParts(entries: readonly NdtEntry[]): NdtEntry[][] {
  const parts: NdtEntry[][] = [];
  let bytes = Infinity;
  for (const entry of entries) {
    const size = Buffer.byteLength(JSON.stringify(entry)) + 1;
    if (bytes + size > LARGEST_EVENT_BYTES) {
      parts.push([]);
      bytes = 0;
    }
    parts.at(-1)?.push(entry);
    bytes += size;
  }
  return parts;
}

const placed = (row: number, { column, code, message }: RowFault) => ({
  path: `rows[${row}]${column ? `.${column}` : ''}`,
  code,
  message: `Row ${row}: ${message}`,
});

/** Every new row, or none. */
export function importNdt(
  project: Project,
  reporting: Reporting,
  file: StoredFile,
  table: NdtTable,
): MonitoringEvent[] {
  const { rows, entries, consequences } = planImport(project, reporting, table);
  const faults = rows.flatMap(({ row, faults: own }) => own.map((fault) => placed(row, fault)));
  if (faults.length > 0) {
    const count = faults.length === 1 ? '1 fault' : `${faults.length} faults`;
    throw invalid(
      'ndt-import-refused',
      `${file.name} has ${count}, so nothing was imported.`,
      faults.slice(0, MOST_FAULTS),
    );
  }
  if (table.dateQuestion) {
    const { row, column, written } = table.dateQuestion;
    const message = `Row ${row}: ${column} is "${written}", which can be read in more than one way. State dateOrder: day-first or month-first.`;
    throw invalid('date-order-needed', message, [{ path: 'dateOrder', message }]);
  }
  const parts = inParts(entries);
  const common = {
    judgedRevisionId: requireGoverningPlan(project).revision.id,
    reportedAs: reportedAs(reporting.actor),
  };
  const rejected = entries.filter(({ verdictOnReceipt }) => verdictOnReceipt === 'rejected').length;
  const recorded = parts.map((records, index): NdtEvent => {
    const imported = { file, part: index + 1, parts: parts.length, total: entries.length, rejected };
    return { type: 'NdtRecorded', data: { ...common, records, imported } };
  });
  return [...recorded, ...consequences];
}
