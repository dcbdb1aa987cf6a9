import {
  formatNumber,
  formatUtilisation,
  type SheetColumn,
  type SheetRow,
  type SheetTable,
} from '@hullmark/checks';
import { markup, type Content, type Markup } from './markup';
import { maths, valuesTable } from './quantities';
import { printedUnit } from './words';

const MOST_ROWS = 500;
const MOST_WORKED_ROWS = 20;
/** What fits across A4 beside the first column. A wider table is printed in parts. */
const MOST_COLUMNS = 9;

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

function cell(column: SheetColumn, value: SheetRow[string] | undefined, digits?: number): Markup {
  if (typeof value === 'string') {
    return column.name === 'verdict'
      ? markup`<td class="verdict ${['pass', 'fail', 'incomplete'].includes(value) && value}">${value}</td>`
      : markup`<td class="words">${value}</td>`;
  }
  const isUtilisation = /utilisation|unity/i.test(`${column.name} ${column.label}`);
  return markup`<td class="figure">${isUtilisation ? formatUtilisation(value) : formatNumber(value, digits)}</td>`;
}

function grid(table: SheetTable, columns: SheetColumn[], digits?: number): Markup {
  const rows = table.rows.slice(0, MOST_ROWS);
  const headings = columns.map(
    ({ name, label, symbol, unit }) =>
      markup`<th class="${rows.some((row) => typeof row[name] === 'string') ? 'words' : 'figure'}">
        ${label} ${maths(symbol)}${unit && markup`<div class="unit">${printedUnit(unit)}</div>`}
      </th>`,
  );
  const lines = rows.map(
    (row) =>
      markup`<tr data-row="${keyOf(table, row)}">${columns.map((column) => cell(column, row[column.name], digits))}</tr>`,
  );
  return markup`<div class="scrolls"><table class="grid">
    <thead><tr>${headings}</tr></thead><tbody>${lines}</tbody>
  </table></div>`;
}

function extentOf({ rows, totalRows = rows.length }: SheetTable): Content {
  if (rows.length === 0) return markup`<p class="aside">No rows.</p>`;
  const shown = Math.min(rows.length, MOST_ROWS);
  return shown < totalRows && markup`<p class="aside">${shown} of ${totalRows} rows are shown.</p>`;
}

function columnSources({ columns }: SheetTable): Content {
  const lines = columns
    .filter(({ clause, formula }) => clause ?? formula)
    .map(
      ({ clause, label, symbol, formula }) => markup`<tr>
        <td class="clause">${clause}</td><td class="quantity">${label}</td><td class="symbol">${maths(symbol)}</td>
        <td>${workingOf(formula)}</td>
      </tr>`,
    );
  return lines.length > 0 && markup`<table class="sources"><tbody>${lines}</tbody></table>`;
}

const workingOf = (formula: string | undefined) =>
  formula && markup`<div class="working">${maths(formula)}</div>`;

export function tableSection(name: string, table: SheetTable, digits?: number): Markup {
  return markup`<div data-table="${name}">
    <h3>${table.title}</h3>
    ${table.rows.length > 0 && columnGroups(table.columns).map((columns) => grid(table, columns, digits))}
    ${extentOf(table)}${columnSources(table)}
  </div>`;
}

/** The working of a table's rows. `firstRows` are the keys of those to show before any other. */
export function rowSteps(table: SheetTable, firstRows: string[]): Content[] {
  const steps = new Map(Object.entries(table.steps ?? {}));
  const keys = [...new Set([...firstRows, ...steps.keys()])].filter((key) => steps.get(key)?.length);
  return [
    keys
      .slice(0, MOST_WORKED_ROWS)
      .map((key) => markup`<h3>${table.title}: ${key}</h3>${valuesTable(steps.get(key) ?? [])}`),
    keys.length > MOST_WORKED_ROWS &&
      markup`<p class="aside">The working of ${keys.length - MOST_WORKED_ROWS} more rows is in the sheet's JSON.</p>`,
  ]
    .flat()
    .filter(Boolean);
}
