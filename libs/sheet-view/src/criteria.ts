import { formatComparison, formatNumber, formatUtilisation, type Criterion } from '@hullmark/checks';
import { markup, type Content, type Markup } from './markup';
import { withUnit, workingLines } from './quantities';
import { prose, verdictNames } from './words';

const MOST_CRITERIA = 300;
/** In print, a pass below this place that has no working is left to the row of its table. */
const MOST_PRINTED_BARE = 30;
/** The worst passes make the leading criteria up to this many. */
const FEWEST_LEADING = 5;
/** The utilisation at the right-hand end of a bar. */
const FULL_BAR = 1.25;

const severity = { fail: 2, incomplete: 1, pass: 0 };
export const relations = { '<': '<', '<=': '≤', '>': '>', '>=': '≥' };

/** Failures, then what could not be judged, then passes; within each, the highest utilisation or the least margin first. */
export const worstFirst = (criteria: Criterion[]): Criterion[] =>
  criteria.toSorted(
    (a, b) =>
      severity[b.verdict] - severity[a.verdict] ||
      (b.utilisation ?? Number.MAX_VALUE) - (a.utilisation ?? Number.MAX_VALUE) ||
      (a.margin?.value ?? 0) - (b.margin?.value ?? 0),
  );

function bar(utilisation: number | null): Content {
  if (utilisation === null) return undefined;
  const length = (Math.min(Math.max(utilisation, 0), FULL_BAR) / FULL_BAR) * 100;
  return markup`<svg class="bar" viewBox="0 0 100 14" aria-hidden="true">
    <rect y="3" width="100" height="8" fill="#e4e8ed"/>
    <rect y="3" width="${length.toFixed(1)}" height="8" fill="currentColor"/>
    <path d="M${100 / FULL_BAR} 0V14" stroke="#1c2430" stroke-width="1.5"/>
  </svg>`;
}

const reserveOf = ({ utilisation, margin }: Criterion): Markup =>
  margin
    ? markup`Margin <b>${withUnit(formatNumber(margin.value, 3), margin.unit)}</b>`
    : markup`${bar(utilisation)} <b>${formatUtilisation(utilisation)}</b>`;

function criterionRow(criterion: Criterion): Markup {
  const { id, clause, label, at, verdict, relation, unit, working, reason } = criterion;
  const [demand, limit] = formatComparison(criterion.demand, criterion.limit);
  return markup`<tbody data-criterion="${id}"><tr>
    <td class="clause">${clause}</td>
    <td>
      ${at && markup`<b>${at.row}</b> `}${prose(label)}
      ${reason && markup`<div class="aside">${prose(reason)}</div>`}
      <div data-remarks></div>
    </td>
    <td class="figure">${demand}</td>
    <td class="figure">${relations[relation]} ${withUnit(limit, unit)}</td>
    <td class="figure ${verdict}">${reserveOf(criterion)}</td>
    <td class="verdict ${verdict}">${verdictNames[verdict]}</td>
  </tr>
  ${working && markup`<tr><td></td><td colspan="5">${workingLines(working, '\\to')}</td></tr>`}
  </tbody>`;
}

const criteriaTable = (criteria: Criterion[]): Content =>
  criteria.length > 0 &&
  markup`<table class="criteria">
    <thead><tr>
      <th>Clause</th><th>Criterion</th><th class="figure">Demand</th><th class="figure">Required</th>
      <th class="figure">Utilisation</th><th>Verdict</th>
    </tr></thead>
    ${criteria.map(criterionRow)}
  </table>`;

/** What leads a sheet, which is all that does not pass, and the other passes, which can wait. */
export function criteriaTables(
  criteria: Criterion[],
  printed = false,
): { leading: Content[]; others: Content[] } {
  const ordered = worstFirst(criteria);
  const isShown = ({ verdict, at, working }: Criterion, place: number) =>
    place < (printed && verdict === 'pass' && at && !working ? MOST_PRINTED_BARE : MOST_CRITERIA);
  const shown = ordered.filter(isShown);
  const split = Math.max(FEWEST_LEADING, shown.filter(({ verdict }) => verdict !== 'pass').length);
  const rest = ordered.filter((criterion, place) => !isShown(criterion, place));
  const count = (verdict: Criterion['verdict']) => rest.filter((one) => one.verdict === verdict).length;
  const leftOut =
    rest.length > 0 &&
    markup`<p class="aside">${rest.length} more are not shown: ${count('fail')} fail, ${count('incomplete')} are
      incomplete and ${count('pass')} pass. The sheet's JSON has them all.</p>`;
  const [leading, others] = [criteriaTable(shown.slice(0, split)), criteriaTable(shown.slice(split))];
  return others
    ? { leading: [leading], others: [others, leftOut] }
    : { leading: [leading, leftOut], others: [] };
}
