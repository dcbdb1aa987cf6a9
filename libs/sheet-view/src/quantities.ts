import { formatNumber, type SheetValue, type Working } from '@hullmark/checks';
import { Markup, markup, type Content } from './markup';
import { typeset } from './typeset';
import { printedUnit } from './words';

export const maths = (tex: string | undefined): Content => tex && new Markup(typeset(tex));

export const withUnit = (figure: string, unit: string): Markup =>
  markup`${figure}${unit && markup` <span class="unit">${printedUnit(unit)}</span>`}`;

export function workingLines(working: Working | undefined): Content {
  if (!working) return undefined;
  const { formula, substituted } = working;
  return markup`<div class="working">
    <div>${maths(`\\displaystyle ${formula}`)}</div>
    ${substituted && markup`<div class="substituted">${maths(`\\displaystyle = ${substituted}`)}</div>`}
  </div>`;
}

/** Values in the order in which they were worked out, each with its clause, formula and numbers. */
export function valuesTable(values: SheetValue[]): Markup {
  const rows = values.map(
    ({ clause, label, symbol, working, value, unit }) => markup`<tr>
      <td class="clause">${clause}</td>
      <td class="quantity">${label}</td>
      <td class="symbol">${maths(symbol)}</td>
      <td>${workingLines(working)}</td>
      <td class="${typeof value === 'number' ? 'figure result' : 'words result'}">${withUnit(formatNumber(value), unit)}</td>
    </tr>`,
  );
  return markup`<table class="values">
    <thead><tr><th>Clause</th><th colspan="2">Quantity</th><th>Working</th><th class="figure">Result</th></tr></thead>
    <tbody>${rows}</tbody>
  </table>`;
}

/** An input is shown as it was given, short only of floating-point noise. */
export const GIVEN_DIGITS = 10;

export function givenList(given: Record<string, SheetValue>): Markup {
  const entries = Object.entries(given).map(
    ([path, { label, symbol, value, unit }]) => markup`<div>
      <dt>${label} ${maths(symbol)} <span class="path">${path}</span></dt>
      <dd>${withUnit(formatNumber(value, GIVEN_DIGITS), unit)}</dd>
    </div>`,
  );
  return markup`<dl class="given">${entries}</dl>`;
}
