import { shown } from '../../input/findings';
import type { SheetBuilder } from '../sheet-builder';
import type { BulkSpec, BulkSummary } from './bulk-spec';
import { BINS_TO_THE_LIMIT, MOST_GROUPS, type Count, type Tally } from './tally';
import { cellOf, compareCells } from './worst-rows';

const GROUPS_SHOWN = 100;

export const rowName = <Row extends object>(row: Row, { key }: BulkSpec<Row>): string =>
  key
    .map((name) => cellOf(row, name))
    .flatMap((cell) => (cell === undefined ? [] : shown(cell)))
    .join(' / ') || 'Row';

/** Names may repeat, and a sheet's rows need one each. */
export function uniqueNames(): (name: string) => string {
  const taken = new Set<string>();
  return (name) => {
    let unique = name;
    for (let count = 2; taken.has(unique); count++) unique = `${name} (${count})`;
    taken.add(unique);
    return unique;
  };
}

/** The groups that the sheet shows, worst first. None where no row names one. */
export function worstGroups<Row extends object>({ groups }: Tally<Row>) {
  if (!groups || (groups.size === 1 && groups.has(undefined))) return [];
  return [...groups]
    .sort(
      ([nameA, a], [nameB, b]) =>
        Math.sign(b.failed) - Math.sign(a.failed) ||
        compareCells(b.highest, a.highest) ||
        compareCells(nameA, nameB),
    )
    .slice(0, GROUPS_SHOWN);
}

const summaryOf = <Row extends object>({ read, passed, failed, open, highest }: Count<Row>): BulkSummary => ({
  rowsChecked: passed + failed,
  rowsFailed: failed,
  rowsIncomplete: open,
  rowsNotApplicable: read - passed - failed - open,
  maxUtilisation: highest >= 0 && highest < Infinity ? highest : undefined,
});

const counts = {
  rowsChecked: { label: 'Rows checked', unit: '' },
  rowsFailed: { label: 'Rows that fail', unit: '' },
  rowsIncomplete: { label: 'Rows left open', unit: '' },
  rowsNotApplicable: { label: 'Rows not applicable', unit: '' },
  maxUtilisation: { label: 'Highest utilisation', unit: '' },
};

const rowsInWords = (count: number): string => (count === 1 ? '1 row' : `${count} rows`);

function recordReasons<Row extends object>(
  reasons: Tally<Row>['gaps'],
  spec: BulkSpec<Row>,
  say: (text: string) => void,
) {
  let left = reasons.total;
  for (const [reason, { count, example }] of reasons.listed) {
    const [name = ''] = example.rows.map(({ row }) => rowName(row, spec));
    say(`${spec.title}, ${count === 1 ? name : `${count} rows such as ${name}`}: ${reason}`);
    left -= count;
  }
  if (left > 0) say(`${spec.title}: ${rowsInWords(left)} more, for reasons that the full table gives.`);
}

function recordGroups<Row extends object>(
  sheet: SheetBuilder,
  name: string,
  tally: Tally<Row>,
  spec: BulkSpec<Row>,
) {
  const { title, groupBy } = spec;
  if (groupBy !== undefined && !tally.groups) {
    sheet.note({
      kind: 'information',
      text: `${title}: there are over ${MOST_GROUPS} groups, so the rows are not counted by group.`,
    });
  }
  const groups = worstGroups(tally);
  if (groups.length === 0) return;
  const table = sheet.table(`${name}ByGroup`, {
    title: `${title}: by group`,
    columns: { group: { label: 'Group' }, ...counts, worstRow: { label: 'Worst row' } },
    totalRows: tally.groups?.size,
  });
  const unique = uniqueNames();
  for (const [group, count] of groups) {
    const [worstRow] = count.worst.rows.map(({ row }) => rowName(row, spec));
    table.row(unique(group === undefined ? 'No group' : String(shown(group))), {
      ...summaryOf(count),
      worstRow,
    });
  }
}

function recordHistogram(sheet: SheetBuilder, title: string, histogram: Float64Array): void {
  const bins = histogram.findLastIndex((count) => count > 0) + 1;
  if (bins === 0) return;
  const points = Array.from(
    histogram.subarray(0, Math.max(bins, BINS_TO_THE_LIMIT)),
    (count, bin): [number, number] => [(bin + 0.5) / BINS_TO_THE_LIMIT, count],
  );
  const hasFailures = bins > BINS_TO_THE_LIMIT;
  sheet.plot({
    title: `${title}: rows by utilisation${bins === histogram.length ? ' (the last bar holds all from 2 up)' : ''}`,
    x: { label: 'Utilisation', unit: '' },
    y: { label: 'Rows', unit: '' },
    series: [{ label: 'Rows', style: 'bars', points }],
    bands: hasFailures ? [{ label: 'Not met', axis: 'x', from: 1, to: bins / BINS_TO_THE_LIMIT }] : [],
  });
}

export function recordCounts<Row extends object>(
  sheet: SheetBuilder,
  name: string,
  tally: Tally<Row>,
  spec: BulkSpec<Row>,
): BulkSummary {
  const { title, prefix } = spec;
  const summary = summaryOf(tally.all);
  for (const [count, { label, unit }] of Object.entries(counts)) {
    const value = summary[count as keyof BulkSummary];
    const isOccasional = count === 'rowsIncomplete' || count === 'rowsNotApplicable';
    if (value === undefined || (isOccasional && value === 0)) continue;
    if (prefix === undefined) sheet.value(count, { label, unit, value });
    else
      sheet.value(prefix + count.charAt(0).toUpperCase() + count.slice(1), {
        label: `${title}: ${label.toLowerCase()}`,
        unit,
        value,
      });
  }
  recordReasons(tally.gaps, spec, (text) => {
    sheet.incomplete(text);
  });
  recordReasons(tally.exemptions, spec, (text) => {
    sheet.note({ kind: 'information', text });
  });
  recordGroups(sheet, name, tally, spec);
  recordHistogram(sheet, title, tally.histogram);
  return summary;
}
