import { formatComparison, formatNumber, formatUtilisation, type Criterion } from '@hullmark/checks';
import type { Change, SheetComparison, TableChanges, ValueChange } from './comparison';
import { relations } from './criteria';
import { markup, type Content, type Markup } from './markup';
import { GIVEN_DIGITS, withUnit } from './quantities';
import { section, sheetArticle } from './sheet-parts';
import { namesUtilisation, prose, verdictNames } from './words';

const MOST_CHANGES = 100;

const moreThanShown = ({ length }: unknown[]): Content =>
  length > MOST_CHANGES && markup`<p class="aside">${length - MOST_CHANGES} more are not shown.</p>`;

function changesTable<T>(heading: string, changes: T[], cells: (change: T) => Markup): Content {
  return (
    changes.length > 0 &&
    markup`<table class="changes">
      <thead><tr><th>${heading}</th><th class="figure">Before</th><th class="figure">Now</th></tr></thead>
      <tbody>${changes.slice(0, MOST_CHANGES).map((change) => markup`<tr>${cells(change)}</tr>`)}</tbody>
    </table>${moreThanShown(changes)}`
  );
}

/** With as many digits as it takes to tell the two apart. */
function figuresOf({ before, after, label }: ValueChange, given: boolean): string[] {
  const write = (value: ValueChange['before']) =>
    typeof value === 'number' && namesUtilisation(label)
      ? formatUtilisation(value)
      : formatNumber(value, given ? GIVEN_DIGITS : undefined);
  const [old, now] = [write(before), write(after)];
  return old === now && typeof before === 'number' && typeof after === 'number'
    ? formatComparison(before, after)
    : [old, now];
}

function valueCells(change: ValueChange, given: boolean, name: Content): Markup {
  const [before = '', after = ''] = figuresOf(change, given);
  const unitOf = (value: unknown) => (value === undefined ? '' : change.unit);
  return markup`<td>${name}</td>
    <td class="words">${withUnit(before, unitOf(change.before))}</td>
    <td class="words result">${withUnit(after, unitOf(change.after))}</td>`;
}

const listed = (what: string, keys: string[]): Content =>
  keys.length > 0 &&
  markup`<p><b>Rows ${what} (${keys.length}):</b> ${keys.slice(0, MOST_CHANGES).join(', ')}</p>${moreThanShown(keys)}`;

const tableChanges = ({ title, added, removed, cells, partial }: TableChanges, given: boolean): Markup =>
  markup`<h3>${prose(title)}</h3>${listed('added', added)}${listed('removed', removed)}
    ${partial && markup`<p class="aside">The sheets hold only some of this table's rows, and only those are compared.</p>`}
    ${changesTable('Row', cells, (cell) => valueCells(cell, given, markup`<b>${cell.name}</b> ${prose(cell.label)}`))}`;

function judgementCell(criterion: Criterion | undefined): Markup {
  if (!criterion) return markup`<td class="figure aside">Not on the sheet</td>`;
  const { verdict, utilisation, relation, unit } = criterion;
  const [demand, limit] = formatComparison(criterion.demand, criterion.limit);
  return markup`<td class="figure"><b class="${verdict}">${formatUtilisation(utilisation)} ${verdictNames[verdict]}</b>
    <div class="aside">${demand}, required ${relations[relation]} ${withUnit(limit, unit)}</div></td>`;
}

function criterionCells({ before, after }: Change<Criterion>): Markup {
  const { at, label = '', clause } = after ?? before ?? {};
  return markup`<td>${at && markup`<b>${at.row}</b> `}${prose(label)} <span class="path">${clause}</span></td>
    ${judgementCell(before)}${judgementCell(after)}`;
}

function summary({
  verdict,
  utilisation,
  sameInput,
  inputs,
  inputTables,
  criteria,
}: SheetComparison): Markup {
  const dropped = criteria.filter(({ before, after }) => !after && before?.verdict !== 'pass').length;
  const unseen = !sameInput && inputs.length + inputTables.length === 0;
  return markup`<div class="summary ${verdict.after}">
    <div class="outcome"><strong>
      <span class="${verdict.before}">${verdictNames[verdict.before]}</span> → ${verdictNames[verdict.after]}
    </strong></div>
    <ul>
      ${
        (utilisation.before ?? utilisation.after) !== null &&
        markup`<li>Highest utilisation ${formatUtilisation(utilisation.before)} →
          <b>${formatUtilisation(utilisation.after)}</b></li>`
      }
      <li>${sameInput ? 'The input is the same.' : 'The input has changed'}${
        !sameInput && (unseen ? ', in a part or an order that this comparison does not show.' : '.')
      }</li>
      ${dropped > 0 && markup`<li class="warning"><b>Criteria that did not pass and are no longer on the sheet: ${dropped}.</b></li>`}
    </ul>
  </div>`;
}

/** A comparison as one `<article>` in the sheet's style, to go under a page's `<h3>`. */
export function comparisonHtml(comparison: SheetComparison): string {
  const { basis, inputs, inputTables, values, tables, criteria } = comparison;
  const named = (heading: string, changes: ValueChange[], given: boolean) =>
    changesTable(heading, changes, (change) => valueCells(change, given, prose(change.label)));
  const sections = [
    section('Criteria that changed', [changesTable('Criterion', criteria, criterionCells)]),
    section('Inputs that changed', [
      changesTable('Input', inputs, (input) =>
        valueCells(input, true, markup`${prose(input.label)} <span class="path">${input.name}</span>`),
      ),
      ...inputTables.map((table) => tableChanges(table, true)),
    ]),
    section('Results that changed', [
      named('Quantity', values, false),
      ...tables.map((table) => tableChanges(table, false)),
    ]),
    section('Changes to the record', [named('Entry', basis, true)]),
  ];
  const body = sections.some(Boolean)
    ? sections
    : markup`<p>No figure or verdict on the two sheets differs.</p>`;
  return sheetArticle([summary(comparison), body], 2);
}
