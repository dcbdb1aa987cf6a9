import {
  formatNumber,
  formatUtilisation,
  type Sheet,
  type SheetNote,
  type SheetTable,
} from '@hullmark/checks';
import { animationFigure } from './animation/stills';
import { criteriaTables, worstFirst } from './criteria';
import { drawingFigures } from './drawing/figure';
import { Markup, markup, type Content } from './markup';
import { plotSvg } from './plot';
import { GIVEN_DIGITS, givenList, valuesTable, withUnit } from './quantities';
import { section, sheetArticle } from './sheet-parts';
import { linkedTableSection, rowSteps, sampled, tableSection, withRowsFirst } from './tables';
import { prose, verdictNames } from './words';

const noteNames: Record<SheetNote['kind'], string> = {
  warning: 'Warning',
  reading: 'Reading',
  information: 'Note',
};

const tableOf = (rows: Markup[]): Content => rows.length > 0 && markup`<table><tbody>${rows}</tbody></table>`;

function heading({ title, pack, verdict, utilisation, reasons }: Sheet): Markup {
  return markup`<header>
    <p class="kind">Calculation sheet</p>
    <h1>${title}</h1>
    <p class="aside">${pack.title}, ${pack.edition}</p>
    <div class="summary ${verdict}">
      <div class="outcome">
        <strong>${verdictNames[verdict]}</strong>
        ${utilisation !== null && markup`<span>Highest utilisation <b>${formatUtilisation(utilisation)}</b></span>`}
      </div>
      <ul>${reasons.map((reason) => markup`<li>${prose(reason)}</li>`)}</ul>
    </div>
  </header>`;
}

function notesTable(notes: SheetNote[]): Content {
  return tableOf(
    notes.map(
      ({ kind, clause, text }) => markup`<tr>
        <td class="clause">${clause}</td><td class="verdict ${kind}">${noteNames[kind]}</td><td>${prose(text)}</td>
      </tr>`,
    ),
  );
}

function unconfirmedDefaults({ unconfirmed }: Sheet): Content {
  const rows = unconfirmed.map(
    ({ id, label, value, unit, source }) => markup`<tr>
      <td>${prose(label)} <span class="path">${id}</span><div class="aside">${prose(source)}</div></td>
      <td class="result">${withUnit(formatNumber(value, GIVEN_DIGITS), unit)}</td>
    </tr>`,
  );
  return (
    rows.length > 0 &&
    markup`<div class="caution">
      <p>These figures have not been checked against their standard. Each must be confirmed or accepted before an
        approval rests on this sheet.</p>${tableOf(rows)}
    </div>`
  );
}

function record({ check, checkRevision, hashes, seed, writtenTables = {} }: Sheet): Content {
  const entries = [
    ['Check', `${check}, revision ${checkRevision}`],
    ['SHA-256 of the input', hashes.input],
    ...Object.entries(hashes.files).map(([file, hash]) => [`SHA-256 of ${file}`, hash]),
    ...Object.entries(writtenTables).map(([name, { rowCount, sha256 }]) => [
      `SHA-256 of the table ${name} (${rowCount} rows, beside this sheet)`,
      sha256,
    ]),
    ...(seed === undefined ? [] : [['Random seed', seed]]),
  ];
  return [
    tableOf(
      entries.map(
        ([name, text]) => markup`<tr><td class="quantity">${name}</td><td class="words">${text}</td></tr>`,
      ),
    ),
    markup`<p class="aside">Worked out by Hullmark from a published guideline, whose publisher does not endorse the
      tool. Figures are compared unrounded; printed utilisations are rounded up.</p>`,
  ];
}

/** An input's optional columns can fill pages with dashes. Where rows are left out, they may hold a value. */
function withoutEmptyColumns(table: SheetTable): SheetTable {
  const { columns, rows, totalRows = rows.length } = table;
  if (rows.length === 0 || totalRows > rows.length) return table;
  return { ...table, columns: columns.filter(({ name }) => rows.some((row) => row[name] !== undefined)) };
}

function givenTable({ links = [] }: Sheet, path: string, table: SheetTable, printed: boolean): Markup {
  const own = links.filter((link) => link.path === path || link.path.startsWith(`${path}[`));
  const shown = sampled(withoutEmptyColumns(table));
  if (own.length === 0) return tableSection(path, shown, GIVEN_DIGITS);
  const sources = [...new Set(own.map(({ from }) => from))];
  return linkedTableSection(path, shown, { sources, printed, digits: GIVEN_DIGITS });
}

/**
 * A whole sheet as one `<article>`, with a style sheet that touches nothing outside it.
 * The page supplies KaTeX's style sheet. Rows carry `data-table`, `data-row` and `data-criterion`, and each criterion
 * has an empty `data-remarks` for the page to fill. `titleLevel` is that of its first heading.
 * A sheet that is `printed` cannot unfold, so it cuts long linked tables short.
 */
export function sheetHtml(
  sheet: Sheet,
  { titleLevel = 1, printed = false }: { titleLevel?: 1 | 2 | 3 | 4; printed?: boolean } = {},
): string {
  const { given, givenTables, values, tables, criteria, plots, checklist, notes } = sheet;
  const { leading, others } = criteriaTables(criteria, printed);
  const worstRows = (table: string) =>
    worstFirst(criteria).flatMap(({ at }) => (at?.table === table ? [at.row] : []));
  const questions = checklist.map(
    ({ clause, question }) => markup`<tr><td class="clause">${clause}</td><td>${prose(question)}</td></tr>`,
  );
  const parts = [
    heading(sheet),
    section('Warnings', [notesTable(notes.filter(({ kind }) => kind === 'warning'))]),
    section('Criteria, worst first', leading),
    section('Unconfirmed defaults', [unconfirmedDefaults(sheet)]),
    section('Drawings', drawingFigures(sheet.drawings ?? [])),
    section('Motion of the liquid', (sheet.animations ?? []).map(animationFigure)),
    section(
      'Results',
      Object.entries(tables).map(([name, table]) =>
        tableSection(name, table.whole ? table : withRowsFirst(table, worstRows(name))),
      ),
    ),
    section(
      'Plots',
      plots.map((plot) => markup`<figure>${new Markup(plotSvg(plot))}</figure>`),
    ),
    section('For the reviewer’s judgement', [tableOf(questions)]),
    section('Other criteria, which pass', others),
    section('Inputs', [
      Object.keys(given).length > 0 && givenList(given),
      ...Object.entries(givenTables).map(([path, table]) => givenTable(sheet, path, table, printed)),
    ]),
    section('Calculation', [Object.keys(values).length > 0 && valuesTable(Object.values(values))]),
    section(
      'Working, row by row',
      Object.entries(tables).flatMap(([name, table]) => rowSteps(table, worstRows(name))),
    ),
    section('Readings and notes', [notesTable(notes.filter(({ kind }) => kind !== 'warning'))]),
    section('Record', [record(sheet)]),
  ];
  return sheetArticle(parts, titleLevel - 1);
}
