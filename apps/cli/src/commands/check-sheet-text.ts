import {
  formatComparison,
  formatNumber,
  formatUtilisation,
  withUnit,
  type Criterion,
  type Sheet,
  type SheetColumn,
  type SheetTable,
  type SheetValue,
  type Working,
} from '@hullmark/checks';
import { formulaText } from './check-formula-text';
import { aligned, alignedInParts, indented, PAGE_WIDTH, section, widthOf, wrapped } from './terminal-text';

const RELATIONS = { '<': '<', '<=': '≤', '>': '>', '>=': '≥' };
const RANKS = { fail: 0, incomplete: 1, pass: 2 };
const OUTCOMES = { fail: 'is NOT MET', incomplete: 'CANNOT BE JUDGED', pass: 'is met' };
const NOTE_KINDS = { warning: 'Warning', reading: 'Reading', information: 'Note' };

/** Inputs are shown as they were given, and results rounded. */
type Figure = (value: number | string, column?: string) => string;
const asGiven: Figure = (value) => String(value);
const rounded: Figure = (value, column) =>
  column === 'utilisation' && typeof value === 'number' ? formatUtilisation(value) : formatNumber(value);

const bullets = (texts: string[]): string[] => texts.flatMap((text) => wrapped(text, '- ', PAGE_WIDTH - 2));

const withClause = (label: string, clause?: string): string => (clause ? `${label} (${clause})` : label);

const worstFirst = (a: Criterion, b: Criterion): number =>
  RANKS[a.verdict] - RANKS[b.verdict] ||
  (b.utilisation ?? Number.MAX_VALUE) - (a.utilisation ?? Number.MAX_VALUE) ||
  (a.margin?.value ?? 0) - (b.margin?.value ?? 0);

const formsOf = (working?: Working): string[] =>
  [working?.formula, working?.substituted].flatMap((form) => (form ? [formulaText(form)] : []));

function valueLines(values: SheetValue[], figure: Figure): string[] {
  return aligned([
    { cells: values.map(({ label, clause }) => withClause(label, clause)) },
    { cells: values.map(({ symbol }) => formulaText(symbol ?? '')) },
    { cells: values.map(({ value, unit }) => withUnit(figure(value), unit)) },
  ]);
}

/** Symbol = formula = numbers = result, on one line where that fits. */
function stepLines({ label, clause, symbol, working, value, unit }: SheetValue): string[] {
  const name = formulaText(symbol ?? '');
  const forms = [...new Set([...formsOf(working), withUnit(rounded(value), unit)])];
  const line = [name, ...forms].filter(Boolean).join(' = ');
  const lines =
    widthOf(line) <= PAGE_WIDTH - 6
      ? [line]
      : forms.map((form, index) => `${index === 0 ? name : ' '.repeat(widthOf(name))} = ${form}`);
  return [withClause(label, clause), ...indented(lines)];
}

function headingOf({ label, symbol, unit }: SheetColumn): string[] {
  return [
    ...wrapped(label, '', 12),
    ...(symbol ? [formulaText(symbol)] : []),
    ...(unit ? [`[${unit}]`] : []),
  ];
}

function tableLines({ columns, rows, totalRows }: SheetTable, figure: Figure): string[] {
  const lines = alignedInParts(
    columns.map((column) => ({
      heading: headingOf(column),
      cells: rows.map(({ [column.name]: value }) => (value === undefined ? '' : figure(value, column.name))),
      right: rows.some((row) => typeof row[column.name] === 'number'),
    })),
  );
  const formulas = columns.flatMap(({ label, symbol, clause, formula }) =>
    formula
      ? [`${withClause(label, clause)}: ${formulaText(symbol ? `${symbol} = ${formula}` : formula)}`]
      : [],
  );
  return [...lines, ...(totalRows ? [`${rows.length} of ${totalRows} rows are shown.`] : []), ...formulas];
}

function comparisonOf({ demand, limit, relation, unit, margin }: Criterion): string {
  const comparison = withUnit(formatComparison(demand, limit).join(` ${RELATIONS[relation]} `), unit);
  return margin
    ? `${comparison}, margin ${withUnit(formatNumber(margin.value, 3), margin.unit)}`
    : comparison;
}

function criteriaLines(criteria: Criterion[]): string[] {
  const column = (heading: string, cell: (criterion: Criterion) => string, right = false) => ({
    heading: [heading],
    cells: criteria.map(cell),
    right,
  });
  return aligned([
    column('Result', ({ verdict }) => (verdict === 'pass' ? verdict : verdict.toUpperCase())),
    column('Utilisation', ({ utilisation }) => formatUtilisation(utilisation), true),
    column('At', ({ at }) => at?.row ?? ''),
    column('Criterion', ({ label }) => label),
    column('Clause', ({ clause }) => clause),
    column('Required', comparisonOf),
  ]);
}

function criterionWorking(criterion: Criterion): string[] {
  const { label, clause, working, verdict, reason = '' } = criterion;
  const outcome = `${comparisonOf(criterion)} ${OUTCOMES[verdict]}. ${reason}`;
  return [withClause(label, clause), ...indented([...formsOf(working), ...wrapped(outcome)])];
}

/** The rows of a result table, worst first where they were judged, each with its criteria. */
function rankedRows(name: string, { columns, rows }: SheetTable, criteria: Criterion[]) {
  const byRow = new Map<string, Criterion[]>();
  for (const criterion of criteria) {
    if (criterion.at?.table === name)
      byRow.set(criterion.at.row, [...(byRow.get(criterion.at.row) ?? []), criterion]);
  }
  const ranks = new Map([...byRow.keys()].map((key, rank) => [key, rank]));
  return rows
    .map((row) => ({ row, key: String(row[columns[0]?.name ?? '']) }))
    .map(({ row, key }) => ({ row, key, criteria: byRow.get(key) ?? [] }))
    .sort((a, b) => (ranks.get(a.key) ?? ranks.size) - (ranks.get(b.key) ?? ranks.size));
}

function verdictLines({ verdict, utilisation, reasons }: Sheet): string[] {
  const highest = utilisation === null ? '' : `, highest utilisation ${formatUtilisation(utilisation)}`;
  return section(`Verdict: ${verdict.replace('-', ' ').toUpperCase()}${highest}`, bullets(reasons));
}

/** A sheet for the terminal. The verdict comes last too, where the eye is when the output stops. */
export function sheetText(sheet: Sheet, { brief = false } = {}): string[] {
  const criteria = sheet.criteria.toSorted(worstFirst);
  const values = Object.values(sheet.values);
  const tables = Object.entries(sheet.tables).map(([name, table]) => ({
    table,
    ranked: rankedRows(name, table, criteria),
  }));

  const inputs = () => [
    ...section(
      'Given',
      valueLines(
        Object.entries(sheet.given).map(([label, value]) => ({ ...value, label, clause: undefined })),
        asGiven,
      ),
    ),
    ...Object.values(sheet.givenTables).flatMap((table) =>
      section(`Given: ${table.title}`, tableLines(table, asGiven)),
    ),
  ];
  const working = () => [
    ...section('Working', [
      ...values.filter((value) => value.working).flatMap(stepLines),
      ...criteria.filter(({ at }) => !at).flatMap(criterionWorking),
    ]),
    ...tables.flatMap(({ table, ranked }) => {
      const steps = new Map(Object.entries(table.steps ?? {}));
      return ranked.flatMap(({ key, criteria: own }) =>
        section(`Working: ${table.title}, ${table.columns[0]?.label ?? ''} ${key}`, [
          ...(steps.get(key) ?? []).flatMap(stepLines),
          ...own.flatMap(criterionWorking),
        ]),
      );
    }),
  ];

  return [
    `${sheet.title} (${sheet.check}, revision ${sheet.checkRevision})`,
    ...wrapped(`${sheet.pack.title}, ${sheet.pack.edition}`),
    `Input SHA-256 ${sheet.hashes.input}`,
    ...(brief ? [] : [...verdictLines(sheet), ...inputs(), ...working()]),
    ...section('Results', valueLines(values, rounded)),
    ...tables.flatMap(({ table, ranked }) =>
      section(table.title, tableLines({ ...table, rows: ranked.map(({ row }) => row) }, rounded)),
    ),
    ...section('Criteria, worst first', criteriaLines(criteria)),
    ...section(
      'Tables beside the sheet, with --table',
      bullets(
        Object.values(sheet.writtenTables ?? {}).map(({ title, rowCount }) => `${title}: ${rowCount} rows`),
      ),
    ),
    ...section(
      'Motion of the liquid, in the PDF',
      bullets((sheet.animations ?? []).map(({ title }) => title)),
    ),
    ...section('Plots, in the PDF', bullets(sheet.plots.map(({ title }) => title))),
    ...section(
      'Notes',
      bullets(
        sheet.notes.map(({ kind, clause, text }) => `${withClause(NOTE_KINDS[kind], clause)}: ${text}`),
      ),
    ),
    ...section(
      'Unconfirmed defaults',
      bullets(
        sheet.unconfirmed.map(
          ({ label, value, unit, source }) => `${label}: ${withUnit(value, unit)}. ${source}`,
        ),
      ),
    ),
    ...section(
      'For the reviewer',
      bullets(sheet.checklist.map(({ clause, question }) => withClause(question, clause))),
    ),
    ...verdictLines(sheet),
  ];
}
