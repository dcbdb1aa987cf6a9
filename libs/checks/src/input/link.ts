import { sha256 } from '../sha256';
import type { Sheet } from '../sheet';
import type { TableField } from './field';
import type { Findings } from './findings';
import { badLink, linkedRows, named, refuseOtherUnit } from './linked-rows';
import { isRecord, quoted, type ValueField } from './values';

/** Gives the sheet of the analysis that a link names, or nothing while an input is only being validated. */
export type SheetReader = (from: string) => Promise<Sheet | undefined>;

type Link = Record<string, unknown>;

export const isLink = (given: unknown): given is Link => isRecord(given) && 'from' in given;

/** A table may have a column of its own called "from". */
export const isLinkAmongRows = ({ columns }: TableField, row: unknown): row is Link =>
  isLink(row) && ('table' in row || !columns.some(({ name }) => name === 'from'));

function linkedValue(field: ValueField, sheet: Sheet, name: string): unknown {
  const { value, unit } = named(sheet.values, name, 'value');
  refuseOtherUnit(name, unit, field);
  return field.kind === 'quantities' ? [value] : value;
}

/** Figures are no surer than the sheet that they come from. */
function inherit(findings: Findings, from: string, sheet: Sheet, table?: string): void {
  for (const figure of sheet.unconfirmed) findings.unconfirmed.set(figure.id, figure);
  if (sheet.checklist.length > 0) {
    const question = `Are the questions on the sheet of ${from}, whose figures this one takes, answered to your satisfaction?`;
    findings.inheritedQuestions.set(from, {
      id: `linked-${findings.links.length + 1}`,
      clause: sheet.check,
      question,
    });
  }
  const isUsable = table !== undefined && sheet.usableTables?.includes(table);
  if ((sheet.verdictOnceAnswered ?? sheet.verdict) === 'incomplete' && !isUsable)
    findings.inheritedGaps.add(`It takes figures from ${from}, whose sheet is incomplete.`);
  if (sheet.verdict === 'fail')
    findings.linkNotes.set(from, {
      kind: 'warning',
      text: `It takes figures from ${from}, whose sheet fails.`,
    });
}

const inWords = (word: string, values: Link): string =>
  Object.entries(values)
    .map(([column, value]) => `, ${word} ${column} = ${[value].flat().map(quoted).join(' or ')}`)
    .join('');

/** What `link` stands for. Where it gives nothing, its path is added to `findings.unread`. */
async function followLink(
  field: ValueField | TableField,
  path: string,
  link: Link,
  findings: Findings,
  readSheet: SheetReader = () => Promise.reject(badLink('no other sheet is on offer here.')),
): Promise<unknown> {
  const part = field.kind === 'table' ? 'table' : 'value';
  const { from, [part]: name, columns = {}, where = {}, with: constants = {} } = link;
  findings.unread.add(path);
  findings.refuseUnknown(
    link,
    part === 'table' ? ['from', part, 'columns', 'where', 'with'] : ['from', part],
    (key) => ({
      path: `${path}.${key}`,
      words: `${path}.${key}`,
    }),
  );
  if (typeof from !== 'string' || typeof name !== 'string') {
    findings.misfit({ path, words: path }, link, `a link as { "from": ANALYSIS, "${part}": NAME }`);
    return undefined;
  }
  if (!isRecord(columns) || !isRecord(where) || !isRecord(constants)) {
    const [key, value] =
      Object.entries({ columns, where, with: constants }).find(([, each]) => !isRecord(each)) ?? [];
    const place = `${path}.${key ?? ''}`;
    findings.misfit({ path: place, words: place }, value, 'a value for each column, as { COLUMN: … }');
    return undefined;
  }
  findings.linkedNames.add(from);
  try {
    const sheet = await readSheet(from);
    if (!sheet) return undefined;
    const given =
      field.kind === 'table'
        ? await linkedRows(field, sheet, name, { columns, where, with: constants })
        : linkedValue(field, sheet, name);
    inherit(findings, from, sheet, part === 'table' ? name : undefined);
    findings.linkedInputs.push({ path, from, name, sheet, taken: given });
    findings.links.push({
      path,
      from,
      name,
      check: sheet.check,
      sheetHash: await sha256(JSON.stringify(sheet)),
    });
    findings.linkNotes.set(`${path} ${from}`, {
      kind: 'information',
      text: `${path} is the ${part} ${name} of ${from} (${sheet.check})${inWords('where', where)}${inWords('with', constants)}.`,
    });
    findings.unread.delete(path);
    return given;
  } catch (error) {
    findings.adopt(error, path, { before: `${path} links to ${from}: `, code: 'bad-link' });
    return undefined;
  }
}

/** What is written for a field, with a link replaced by what it stands for, and a list's links by their rows. */
export async function followLinks(
  field: ValueField | TableField,
  path: string,
  written: unknown,
  findings: Findings,
  readSheet?: SheetReader,
): Promise<unknown> {
  if (isLink(written)) return followLink(field, path, written, findings, readSheet);
  if (field.kind !== 'table' || !Array.isArray(written)) return written;
  const parts: unknown[] = [];
  for (const [index, row] of (written as unknown[]).entries()) {
    if (!isLinkAmongRows(field, row)) {
      parts.push([row]);
      continue;
    }
    const place = `${path}[${index}]`;
    const rows = await followLink(field, place, row, findings, readSheet);
    // Among the rows of the others, nobody would notice that these were missing.
    if (Array.isArray(rows) && rows.length === 0)
      findings.fault(place, 'bad-link', `${place} links to ${String(row.from)}: that table has no rows.`);
    if (findings.unread.delete(place)) findings.unread.add(path);
    parts.push(rows);
  }
  return parts.flat();
}
