import {
  isPastLimit,
  type DrawingArea,
  type DrawingLine,
  type DrawingMark,
  type DrawingPoint,
  type DrawingScale,
  type DrawingSymbol,
} from '@hullmark/checks';
import { markup, type Markup } from '../markup';
import { ALARM, colourOf, fillColours, INK, NO_VALUE } from './colours';

/** Where a point of the drawing falls in the picture. */
export type Placing = (point: DrawingPoint) => DrawingPoint;

const PEN = 1.5;
const HALO = 4.5;
/** More areas than this are the cells of a mesh: they do not overlap, and their edges would hide their colours. */
const MOST_OUTLINED = 200;

export const HATCH = 'url(#past-limit)';
export const hatchPattern = markup`<pattern id="past-limit" width="7" height="7" patternUnits="userSpaceOnUse"
  patternTransform="rotate(45)"><path d="M3 0V7" stroke="#fff" stroke-width="2.6"/>
  <path d="M3 0V7" stroke="${ALARM}" stroke-width="1.4"/></pattern>`;

function grouped<Item>(items: Item[], keyOf: (item: Item) => string): [Item, ...Item[]][] {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** How near a value is to the bad end of its scale. */
export const severity = (value: number | undefined, scale: DrawingScale | undefined): number =>
  value === undefined ? -Number.MAX_VALUE : scale?.past === 'below' ? -value : value;

/** The worst are drawn last, so that no line in the same place hides them. */
export function drawLines(lines: DrawingLine[], scale: DrawingScale | undefined, place: Placing): Markup {
  const penOf = ({ width = PEN }: DrawingLine) => Math.max(0.25, Math.min(12, Math.round(width * 4) / 4));
  const trace = (group: DrawingLine[]) =>
    [...new Set(group.map(({ from, to }) => `M${place(from).join(' ')} ${place(to).join(' ')}`))].join('');
  const strokes = (some: DrawingLine[]) =>
    grouped(some, (line) => [colourOf(line.value, scale), penOf(line), line.dashed].join()).map((group) => {
      const [line] = group;
      const colour = colourOf(line.value, scale) ?? (scale ? NO_VALUE : INK);
      return markup`<path d="${trace(group)}" stroke="${colour}" stroke-width="${penOf(line)}"${
        line.dashed && markup` stroke-dasharray="5 4" stroke-linecap="butt"`
      }/>`;
    });
  const ordered = lines.toSorted((a, b) => severity(a.value, scale) - severity(b.value, scale));
  const past = ordered.filter(({ value }) => isPastLimit(value, scale));
  const halos = grouped(past, (line) => String(penOf(line))).map(
    (group) => markup`<path d="${trace(group)}" stroke="${ALARM}" stroke-width="${penOf(group[0]) + HALO}"/>`,
  );
  const within = ordered.filter(({ value }) => !isPastLimit(value, scale));
  return markup`<g fill="none" stroke-linecap="round">${strokes(within)}${halos}${strokes(past)}</g>`;
}

export function drawAreas(areas: DrawingArea[], scale: DrawingScale | undefined, place: Placing): Markup {
  const paintOf = ({ value, fill }: DrawingArea) =>
    colourOf(value, scale) ?? (fill ? fillColours[fill] : 'none');
  const trace = (group: DrawingArea[]) =>
    group.map(({ points }) => `M${points.flatMap(place).join(' ')}Z`).join('');
  const lookOf = (area: DrawingArea) => [paintOf(area), isPastLimit(area.value, scale)].join();
  const drawn = areas.filter(({ points }) => points.length > 2);
  const isMesh = drawn.length > MOST_OUTLINED;
  const groups = isMesh ? grouped(drawn, lookOf) : drawn.map((area): [DrawingArea] => [area]);
  const paths = groups.map((group) => {
    const [paint, outline] = [paintOf(group[0]), trace(group)];
    // An edge in the cell's own colour closes the hairline between neighbours.
    const isSeamless = paint !== 'none' && (isMesh || paint === fillColours.liquid);
    return markup`<path d="${outline}" fill="${paint}" stroke="${isSeamless ? paint : '#5b6675'}"/>${
      isPastLimit(group[0].value, scale) && markup`<path d="${outline}" fill="${HATCH}"/>`
    }`;
  });
  return markup`<g stroke-width="0.6" stroke-linejoin="round">${paths}</g>`;
}

/** Each from the point that it marks. A triangle hangs from it, as a support does. */
const symbolPaths: Record<DrawingSymbol, string> = {
  dot: 'm-2.5 0a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0',
  ring: 'm-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0',
  square: 'm-3-3h6v6h-6z',
  triangle: 'l4.5 7.5h-9z',
  cross: 'm-3.5-3.5l7 7m0-7l-7 7',
  none: '',
};

export function drawMarks(marks: DrawingMark[], place: Placing): Markup[] {
  return grouped(marks, ({ symbol = 'dot' }) => symbol).map((group) => {
    const { symbol = 'dot' } = group[0];
    const outline = group.map(({ at }) => `M${place(at).join(' ')}${symbolPaths[symbol]}`).join('');
    const fill = symbol === 'dot' || symbol === 'square' ? INK : '#fff';
    return markup`<path d="${outline}" fill="${fill}" stroke="${INK}" stroke-width="1.1"/>`;
  });
}
