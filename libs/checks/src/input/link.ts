import { invalid, Refusal } from '@hullmark/refusal';
import { sha256 } from '../sha256';
import type { Sheet } from '../sheet';
import type { TableField } from './field';
import { type Findings, unitOf } from './findings';
import { didYouMean, isRecord, quoted, type ValueField } from './values';

/** Gives the sheet of the analysis that a link names, or nothing while an input is only being validated. */
export type SheetReader = (from: string) => Promise<Sheet | undefined>;

type Link = Record<string, unknown>;

export const isLink = (given: unknown): given is Link => isRecord(given) && 'from' in given;

const refused = (message: string): Refusal => invalid('bad-link', message);

function named<T>(all: Record<string, T>, name: string, what: string): T {
  const found = Object.hasOwn(all, name) ? all[name] : undefined;
  if (!found)
    throw refused(`that sheet has no ${what} ${quoted(name)}. ${didYouMean(name, Object.keys(all))}`);
  return found;
}

function refuseOtherUnit(name: string, unit: string, field: ValueField): void {
  if (unit !== unitOf(field))
    throw refused(`${name} is in ${unit || 'no unit'}; expected ${unitOf(field) || 'no unit'}.`);
}

function linkedValue(field: ValueField, sheet: Sheet, name: string): unknown {
  const { value, unit } = named(sheet.values, name, 'value');
  refuseOtherUnit(name, unit, field);
  return field.kind === 'quantities' ? [value] : value;
}

/** Columns go by name, unless `renamed` gives the other sheet's name for one. Those that the input has no use for are left. */
function linkedRows(field: TableField, sheet: Sheet, name: string, renamed: Link): unknown {
  const { columns, rows, totalRows = rows.length } = named(sheet.tables, name, 'table');
  if (totalRows > rows.length)
    throw refused(`that sheet keeps only ${rows.length} of the ${totalRows} rows of ${name}.`);
  const offered = Object.fromEntries(columns.map((column) => [column.name, column]));
  const wanted = Object.fromEntries(field.columns.map((column) => [column.name, column]));
  const stray = Object.keys(renamed).find((column) => !Object.hasOwn(wanted, column));
  if (stray)
    throw refused(`this table has no column ${quoted(stray)}. ${didYouMean(stray, Object.keys(wanted))}`);
  const pairs = field.columns
    .filter((column) => column.name in renamed || column.name in offered)
    .map((column) => {
      const source = named(
        offered,
        column.name in renamed ? String(renamed[column.name]) : column.name,
        'column',
      );
      refuseOtherUnit(source.name, source.unit, column);
      return [column.name, source.name] as const;
    });
  return rows.map((row) => Object.fromEntries(pairs.map(([ours, theirs]) => [ours, row[theirs]])));
}

/** Figures are no surer than the sheet that they come from. */
function inherit(findings: Findings, from: string, sheet: Sheet): void {
  for (const figure of sheet.unconfirmed) findings.unconfirmed.set(figure.id, figure);
  if (sheet.checklist.length > 0) {
    const question = `Are the questions on the sheet of ${from}, whose figures this one takes, answered to your satisfaction?`;
    findings.inheritedQuestions.set(from, {
      id: `linked-${findings.links.length + 1}`,
      clause: sheet.check,
      question,
    });
  }
  if ((sheet.verdictOnceAnswered ?? sheet.verdict) === 'incomplete')
    findings.inheritedGaps.add(`It takes figures from ${from}, whose sheet is incomplete.`);
  if (sheet.verdict === 'fail')
    findings.linkNotes.set(from, {
      kind: 'warning',
      text: `It takes figures from ${from}, whose sheet fails.`,
    });
}

/** What `link` stands for. Where it gives nothing, its path is added to `findings.unread`. */
export async function followLink(
  field: ValueField | TableField,
  path: string,
  link: Link,
  findings: Findings,
  readSheet: SheetReader = () => Promise.reject(refused('no other sheet is on offer here.')),
): Promise<unknown> {
  const part = field.kind === 'table' ? 'table' : 'value';
  const { from, [part]: name, columns = {} } = link;
  findings.unread.add(path);
  findings.refuseUnknown(link, part === 'table' ? ['from', part, 'columns'] : ['from', part], (key) => ({
    path: `${path}.${key}`,
    words: `${path}.${key}`,
  }));
  if (typeof from !== 'string' || typeof name !== 'string' || !isRecord(columns)) {
    findings.misfit({ path, words: path }, link, `a link as { "from": ANALYSIS, "${part}": NAME }`);
    return undefined;
  }
  findings.linkedNames.add(from);
  try {
    const sheet = await readSheet(from);
    if (!sheet) return undefined;
    const given =
      field.kind === 'table' ? linkedRows(field, sheet, name, columns) : linkedValue(field, sheet, name);
    inherit(findings, from, sheet);
    findings.links.push({
      path,
      from,
      name,
      check: sheet.check,
      sheetHash: await sha256(JSON.stringify(sheet)),
    });
    findings.linkNotes.set(`${path} ${from}`, {
      kind: 'information',
      text: `${path} is the ${part} ${name} of ${from} (${sheet.check}).`,
    });
    findings.unread.delete(path);
    return given;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    for (const { message } of error.faults.length > 0 ? error.faults : [error]) {
      findings.fault(path, 'bad-link', `${path} links to ${from}: ${message}`);
    }
    return undefined;
  }
}
