import type { PlotSeries } from '@hullmark/checks';
import { markup, type Markup } from './markup';
import type { Scales } from './plot-scale';

/** Okabe and Ito's palette, which stays distinct under the common kinds of colour blindness. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000'];

/** Each time that the colours run out, lines take another pattern, points another shape and bars a lighter tint. */
const ROUNDS = [
  { line: 'none', dashed: '6 4', tint: 1, shape: undefined },
  { line: '1.5 2.5', dashed: '1.5 6', tint: 0.65, shape: 'm-3 -3h6v6h-6z' },
  { line: '10 2 2 2', dashed: '6 5 1.5 5', tint: 0.42, shape: 'm0 -4l4 7h-8z' },
  { line: '12 2', dashed: '12 8', tint: 0.25, shape: 'm0 -4l4 4l-4 4l-4 -4z' },
] as const;

/** Beyond this many on one plot, dots of the usual size hide each other. */
const CROWD = 300;

type Point = [x: number, y: number];

export type Look = (typeof ROUNDS)[number] & { colour: string };
export type DrawnSeries = PlotSeries & { look: Look };

export function withLooks(series: PlotSeries[]): DrawnSeries[] {
  const groups = [...new Set(series.map(({ group }, index) => group ?? index))];
  return series.map((one, index) => {
    const place = groups.indexOf(one.group ?? index);
    const round = ROUNDS[Math.floor(place / COLOURS.length) % ROUNDS.length] ?? ROUNDS[0];
    return { ...one, look: { ...round, colour: COLOURS[place % COLOURS.length] ?? '' } };
  });
}

function dots(points: Point[], { colour, shape }: Look, radius: number): Markup {
  if (shape)
    return markup`<path d="${points.map(([x, y]) => `M${x} ${y}${shape}`).join('')}" fill="${colour}"/>`;
  return markup`<g fill="${colour}">${points.map(([x, y]) => markup`<circle cx="${x}" cy="${y}" r="${radius}"/>`)}</g>`;
}

const crosses = (points: Point[], colour: string) =>
  markup`<path d="${points.map(([x, y]) => `M${x} ${y}m-5 -5l10 10m0 -10l-10 10`).join('')}" stroke="${colour}" stroke-width="2.4"/>`;

const rings = (points: Point[], colour: string) =>
  markup`<g fill="none" stroke="${colour}" stroke-width="1.5">${points.map(([x, y]) => markup`<circle cx="${x}" cy="${y}" r="5.5"/>`)}</g>`;

export function trace({ style, look }: DrawnSeries, points: Point[], radius = 3): Markup {
  if (style === 'crosses') return crosses(points, look.colour);
  if (style === 'rings') return rings(points, look.colour);
  if (style === 'points' || points.length === 1) return dots(points, look, radius);
  return markup`<polyline points="${points.join(' ')}" fill="none" stroke="${look.colour}" stroke-width="1.8"
    stroke-linejoin="round" stroke-dasharray="${style === 'dashed' ? look.dashed : look.line}"/>`;
}

export const BAND_OPACITY = 0.2;

/** Between named places nothing lies, so there a band is an interval at each, as is a band of one point. */
function band({ look: { colour } }: DrawnSeries, lower: Point[], upper: Point[], apart: boolean): Markup {
  if (!apart && lower.length > 1) {
    const outline = [...lower, ...upper.toReversed()].join(' ');
    return markup`<polygon points="${outline}" fill="${colour}" fill-opacity="${BAND_OPACITY}"/>`;
  }
  const intervals = lower.flatMap(([x, low]) =>
    upper.filter(([place]) => place === x).map(([, high]) => `M${x} ${low}V${high}`),
  );
  return markup`<path d="${intervals.join('')}" stroke="${colour}" stroke-opacity="${2 * BAND_OPACITY}" stroke-width="8"/>`;
}

/** The least distance between neighbouring bars, along x. */
export function barPitch(bars: PlotSeries[]): number {
  const places = [...new Set(bars.flatMap(({ points }) => points.map(([x]) => x)))].sort((a, b) => a - b);
  const pitch = places.reduce((least, x, i) => Math.min(least, x - (places[i - 1] ?? -Infinity)), Infinity);
  return Number.isFinite(pitch) ? pitch : 1;
}

/** Bands lie under all else. Bars rise from `floor`. */
export function drawSeries(series: DrawnSeries[], { x, y }: Scales, floor: number): Markup[] {
  const bars = series.filter(({ style }) => style === 'bars');
  // Series stand side by side only if they would otherwise hide each other.
  const places = bars.flatMap(({ points }) => points.map(([place]) => place));
  const abreast = new Set(places).size < places.length ? bars.length : 1;
  const slot = (0.7 * barPitch(bars)) / abreast;
  const placed = (points: Point[] = []) => points.map(([px, py]): Point => [x.position(px), y.position(py)]);
  const dotCount = series.reduce(
    (sum, { style, points }) => sum + (style === 'points' ? points.length : 0),
    0,
  );
  const bandsFirst = series.toSorted((a, b) => Number(b.style === 'band') - Number(a.style === 'band'));
  return bandsFirst.map((one) => {
    if (one.style === 'band') return band(one, placed(one.points), placed(one.upper), x.isNamed);
    if (one.style !== 'bars')
      return trace(one, placed(one.points), dotCount > CROWD && one.points.length > 1 ? 1.6 : 3);
    const offset = ((bars.indexOf(one) % abreast) - abreast / 2) * slot;
    const outlines = one.points.map(([px, py]) => {
      const left = x.position(px + offset);
      const right = Math.max(x.position(px + offset + slot), left + 0.5);
      return `M${left} ${floor}V${y.position(py)}H${right}V${floor}Z`;
    });
    return markup`<path d="${outlines.join('')}" fill="${one.look.colour}" fill-opacity="${one.look.tint}"/>`;
  });
}
