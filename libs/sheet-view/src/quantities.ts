import { formatNumber, formatUtilisation, type SheetValue, type Working } from '@hullmark/checks';
import { Markup, markup, type Content } from './markup';
import { typeset } from './typeset';
import { namesUtilisation, prose } from './words';

export const maths = (tex: string | undefined): Content => tex && new Markup(typeset(tex));

export const withUnit = (figure: string, unit: string): Markup =>
  markup`${figure}${unit && markup` <span class="unit">${unit}</span>`}`;

/** A formula, then `link` and the same with its numbers put in: on one line where both fit. */
export function workingLines({ formula, substituted }: Working, link = '='): Markup {
  return markup`<div class="working">
    <div>${maths(`\\displaystyle ${formula}`)}</div>
    ${substituted && markup`<div class="substituted">${maths(`\\displaystyle \\mathord{${link}}\\; ${substituted}`)}</div>`}
  </div>`;
}

function resultCell({ label, value, unit }: SheetValue): Markup {
  if (typeof value === 'string') return markup`<td class="words result">${withUnit(value, unit)}</td>`;
  const figure = namesUtilisation(label) ? formatUtilisation(value) : formatNumber(value);
  return markup`<td class="figure result">${withUnit(figure, unit)}</td>`;
}

/** Values in the order in which they were worked out, each with its clause, formula and numbers. */
export function valuesTable(values: SheetValue[]): Markup {
  const rows = values.map(
    (value) => markup`<tr>
      <td class="clause">${value.clause}</td>
      <td class="quantity">${prose(value.label)}</td>
      <td class="symbol">${maths(value.symbol)}</td>
      <td>${value.working && workingLines(value.working)}</td>
      ${resultCell(value)}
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
      <dt>${prose(label)} ${maths(symbol)} <span class="path">${path}</span></dt>
      <dd>${withUnit(formatNumber(value, GIVEN_DIGITS), unit)}</dd>
    </div>`,
  );
  return markup`<dl class="given">${entries}</dl>`;
}
