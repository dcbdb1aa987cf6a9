import {
  formatNumber,
  formatUtilisation,
  verdicts,
  type SheetColumn,
  type SheetRow,
  type SheetTable,
} from '@hullmark/checks';
import { markup, type Content, type Markup } from './markup';
import { maths, valuesTable } from './quantities';
import { namesUtilisation, prose } from './words';

const MOST_ROWS = 500;
const ROWS_OF_A_SAMPLE = 40;
/** A linked table that is longer is folded, or printed only in part. */
const MOST_LINKED_ROWS = 30;
const PRINTED_LINKED_ROWS = 10;
const MOST_WORKED_ROWS = 20;
/** What fits across A4 beside the first column. A wider table is printed in parts. */
const MOST_COLUMNS = 9;
const MOST_ALIGNED_DECIMALS = 5;
const LONGEST_UNBROKEN = 15;

const keyOf = (table: SheetTable, row: SheetRow) => String(row[table.columns[0]?.name ?? ''] ?? '');

function columnGroups([key, ...others]: SheetColumn[]): SheetColumn[][] {
  if (!key) return [];
  const groups = Math.max(1, Math.ceil(others.length / MOST_COLUMNS));
  const size = Math.ceil(others.length / groups);
  return Array.from({ length: groups }, (_, index) => [
    key,
    ...others.slice(index * size, (index + 1) * size),
  ]);
}

/** Gives a column's figures the same number of decimals, so that their points line up. */
function figureFormat(
  { name, label }: SheetColumn,
  rows: SheetRow[],
  digits = 4,
): (figure?: number) => string {
  if (namesUtilisation(`${name} ${label}`)) return formatUtilisation;
  const texts = rows.flatMap((row) =>
    typeof row[name] === 'number' ? [formatNumber(row[name], digits)] : [],
  );
  const decimals = Math.max(0, ...texts.map((text) => text.split('.')[1]?.length ?? 0));
  const canAlign = decimals <= MOST_ALIGNED_DECIMALS && !texts.some((text) => text.includes('e'));
  return (figure) =>
    canAlign && figure !== undefined ? figure.toFixed(decimals) : formatNumber(figure, digits);
}

function wordsCell({ name }: SheetColumn, text: string): Markup {
  if (name === 'verdict' && verdicts.some((verdict) => verdict === text)) {
    return markup`<td class="verdict ${text}">${text}</td>`;
  }
  return markup`<td class="${text.length > LONGEST_UNBROKEN ? 'words' : 'term'}">${text}</td>`;
}

function layOut(column: SheetColumn, rows: SheetRow[], digits?: number) {
  const { name, label, symbol, unit, clause } = column;
  const kind = rows.some((row) => typeof row[name] === 'number') ? 'figure' : 'term';
  const format = figureFormat(column, rows, digits);
  return {
    heading: markup`<th class="${kind}">${prose(label)} ${maths(symbol)}
      ${unit && markup`<div class="unit">${unit}</div>`}${clause && markup`<div class="source">${clause}</div>`}
    </th>`,
    cell: ({ [name]: value }: SheetRow) =>
      typeof value === 'string'
        ? wordsCell(column, value)
        : markup`<td class="${kind}">${format(value)}</td>`,
  };
}

function grid(table: SheetTable, columns: SheetColumn[], digits?: number): Markup {
  const rows = table.whole ? table.rows : table.rows.slice(0, MOST_ROWS);
  const layouts = columns.map((column) => layOut(column, rows, digits));
  const headings = layouts.map(({ heading }) => heading);
  const lines = rows.map(
    (row) => markup`<tr data-row="${keyOf(table, row)}">${layouts.map(({ cell }) => cell(row))}</tr>`,
  );
  return markup`<div class="scrolls" tabindex="0"><table class="grid">
    <thead><tr>${headings}</tr></thead><tbody>${lines}</tbody>
  </table></div>`;
}

function extentOf({ rows, totalRows = rows.length, whole }: SheetTable): Content {
  if (rows.length === 0) return markup`<p class="aside">No rows.</p>`;
  const shown = whole ? rows.length : Math.min(rows.length, MOST_ROWS);
  return shown < totalRows && markup`<p class="aside">${shown} of ${totalRows} rows are shown.</p>`;
}

const columnFormulas = ({ columns }: SheetTable): Content =>
  columns.map(
    ({ label, symbol, formula }) =>
      formula &&
      markup`<p class="aside">${prose(label)}: ${maths(symbol ? `${symbol} = ${formula}` : formula)}</p>`,
  );

/** The rows with these keys come first, in that order, and the others stay in theirs. */
export function withRowsFirst(table: SheetTable, keys: string[]): SheetTable {
  const ranks = new Map([...new Set(keys)].map((key, rank) => [key, rank]));
  const rankOf = (row: SheetRow) => ranks.get(keyOf(table, row)) ?? ranks.size;
  return { ...table, rows: table.rows.toSorted((a, b) => rankOf(a) - rankOf(b)) };
}

/** An input that cannot be printed whole, such as peaks or bootstrap fits, gets a page and not a dozen. */
export function sampled(table: SheetTable): SheetTable {
  const { rows, totalRows = rows.length } = table;
  return rows.length > MOST_ROWS ? { ...table, rows: rows.slice(0, ROWS_OF_A_SAMPLE), totalRows } : table;
}

export function tableSection(name: string, table: SheetTable, digits?: number): Markup {
  return markup`<div data-table="${name}">
    <h3>${prose(table.title)}</h3>
    ${table.rows.length > 0 && columnGroups(table.columns).map((columns) => grid(table, columns, digits))}
    ${extentOf(table)}${columnFormulas(table)}
  </div>`;
}

/** An input table that came from the sheets of `sources`, which hold it too. */
export function linkedTableSection(
  name: string,
  table: SheetTable,
  { sources, printed, digits }: { sources: string[]; printed: boolean; digits: number },
): Markup {
  const { title, columns, rows, totalRows = rows.length } = table;
  if (rows.length <= MOST_LINKED_ROWS) return tableSection(name, table, digits);
  const shown = printed ? { ...table, rows: rows.slice(0, PRINTED_LINKED_ROWS) } : table;
  const grids = columnGroups(columns).map((group) => grid(shown, group, digits));
  const origin = `linked from ${sources.join(', ')}`;
  return markup`<div data-table="${name}">
    <h3>${prose(title)}</h3>
    ${
      printed
        ? markup`${grids}<p class="aside">Cut short: these are the first ${PRINTED_LINKED_ROWS} of ${totalRows} rows, ${origin}. The calculation read them all.</p>`
        : markup`<details><summary>${totalRows} rows, ${origin}</summary>${grids}${extentOf(table)}</details>`
    }
  </div>`;
}

/** The working of a table's rows. `firstRows` are the keys of those to show before any other. */
export function rowSteps(table: SheetTable, firstRows: string[]): Content[] {
  const steps = new Map(Object.entries(table.steps ?? {}));
  const keys = [...new Set([...firstRows, ...steps.keys()])].filter((key) => steps.get(key)?.length);
  return [
    keys
      .slice(0, MOST_WORKED_ROWS)
      .map(
        (key) =>
          markup`<h3>${prose(table.title)}: ${table.columns[0]?.label} ${key}</h3>${valuesTable(steps.get(key) ?? [])}`,
      ),
    keys.length > MOST_WORKED_ROWS &&
      markup`<p class="aside">The working of ${keys.length - MOST_WORKED_ROWS} more rows is in the sheet's JSON.</p>`,
  ]
    .flat()
    .filter(Boolean);
}
