import type { Plot, PlotAxis, PlotSeries } from '@hullmark/checks';
import { markup, type Markup } from './markup';
import { axisScale, canShow, type AxisScale } from './plot-scale';
import { plotProse } from './words';

const WIDTH = 680;
const [LEFT, RIGHT, TOP, BOTTOM] = [66, 662, 30, 235];
const LEGEND_TOP = BOTTOM + 58;
const LEGEND_LINE = 17;
const CHARACTER_WIDTH = 6.2;
const INK = '#1c2430';

/** Okabe and Ito's palette, which stays distinct under the common kinds of colour blindness. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000'];
const BAND_COLOURS = ['#e69f00', '#56b4e9', '#009e73', '#cc79a7'];
const cycle = (colours: string[], index: number) => colours[index % colours.length] ?? INK;

type Point = [x: number, y: number];
interface Scales {
  x: AxisScale;
  y: AxisScale;
}
interface LegendEntry {
  label: string;
  sample: Markup;
}

const axisTitle = ({ label, unit }: PlotAxis) => (unit ? `${label} (${unit})` : label);

const dots = (points: Point[], colour: string) =>
  markup`<g fill="${colour}">${points.map(([x, y]) => markup`<circle cx="${x}" cy="${y}" r="3"/>`)}</g>`;

const crosses = (points: Point[], colour: string) =>
  markup`<path d="${points.map(([x, y]) => `M${x} ${y}m-5 -5l10 10m0 -10l-10 10`).join('')}" stroke="${colour}" stroke-width="2.4"/>`;

const rings = (points: Point[], colour: string) =>
  markup`<g fill="none" stroke="${colour}" stroke-width="1.5">${points.map(([x, y]) => markup`<circle cx="${x}" cy="${y}" r="5.5"/>`)}</g>`;

function trace(style: PlotSeries['style'], points: Point[], colour: string): Markup {
  if (style === 'crosses') return crosses(points, colour);
  if (style === 'rings') return rings(points, colour);
  if (style === 'points' || points.length === 1) return dots(points, colour);
  return markup`<polyline points="${points.join(' ')}" fill="none" stroke="${colour}" stroke-width="1.8"
    stroke-linejoin="round" stroke-dasharray="${style === 'dashed' ? '6 4' : 'none'}"/>`;
}

/** The least distance between neighbouring bars, along x. */
function barPitch(bars: PlotSeries[]): number {
  const places = [...new Set(bars.flatMap(({ points }) => points.map(([x]) => x)))].sort((a, b) => a - b);
  const pitch = places.reduce((least, x, i) => Math.min(least, x - (places[i - 1] ?? -Infinity)), Infinity);
  return Number.isFinite(pitch) ? pitch : 1;
}

function drawSeries(series: PlotSeries[], { x, y }: Scales, floor: number): Markup[] {
  const bars = series.filter(({ style }) => style === 'bars');
  // Series stand side by side only if they would otherwise hide each other.
  const places = bars.flatMap(({ points }) => points.map(([place]) => place));
  const abreast = new Set(places).size < places.length ? bars.length : 1;
  const slot = (0.7 * barPitch(bars)) / abreast;
  return series.map((one, index) => {
    const colour = cycle(COLOURS, index);
    if (one.style !== 'bars') {
      return trace(
        one.style,
        one.points.map(([px, py]) => [x.position(px), y.position(py)]),
        colour,
      );
    }
    const offset = ((bars.indexOf(one) % abreast) - abreast / 2) * slot;
    const outlines = one.points.map(([px, py]) => {
      const left = x.position(px + offset);
      const right = Math.max(x.position(px + offset + slot), left + 0.5);
      return `M${left} ${floor}V${y.position(py)}H${right}V${floor}Z`;
    });
    return markup`<path d="${outlines.join('')}" fill="${colour}"/>`;
  });
}

function drawBands({ bands = [] }: Plot, { x, y }: Scales): Markup[] {
  const within = (scale: AxisScale, figure: number, otherwise: number) =>
    Number.isNaN(scale.position(figure)) ? otherwise : scale.position(figure);
  return bands.map(({ axis, from, to }, index) => {
    const outline =
      axis === 'x'
        ? `M${within(x, from, LEFT)} ${TOP}V${BOTTOM}H${within(x, to, RIGHT)}V${TOP}Z`
        : `M${LEFT} ${within(y, from, BOTTOM)}H${RIGHT}V${within(y, to, TOP)}H${LEFT}Z`;
    return markup`<path d="${outline}" fill="${cycle(BAND_COLOURS, index)}" fill-opacity="0.2"/>`;
  });
}

function drawAxes(plot: Plot, { x, y }: Scales): Markup {
  const grid = [
    ...x.ticks.map(({ position }) => `M${position} ${TOP}V${BOTTOM + 4}`),
    ...y.ticks.map(({ position }) => `M${LEFT - 4} ${position}H${RIGHT}`),
  ];
  return markup`<path d="${grid.join('')}" stroke="#dde2e8" stroke-width="0.7"/>
    <path d="M${LEFT} ${TOP}V${BOTTOM}H${RIGHT}" fill="none" stroke="#5b6675"/>
    <g text-anchor="middle">
      ${x.ticks.map(({ position, label }) => label && markup`<text x="${position}" y="${BOTTOM + 17}">${label}</text>`)}
      <text x="${(LEFT + RIGHT) / 2}" y="${BOTTOM + 36}">${plotProse(axisTitle(plot.x))}</text>
      <text transform="translate(13 ${(TOP + BOTTOM) / 2}) rotate(-90)">${plotProse(axisTitle(plot.y))}</text>
    </g>
    <g text-anchor="end">
      ${y.ticks.map(({ position, label }) => label && markup`<text x="${LEFT - 8}" y="${position + 4}">${label}</text>`)}
    </g>`;
}

function legendEntries({ series, bands = [] }: Plot): LegendEntry[] {
  const patch = (colour: string, opacity: number) =>
    markup`<rect y="-9" width="22" height="10" fill="${colour}" fill-opacity="${opacity}"/>`;
  const sample = ({ style }: PlotSeries, colour: string) =>
    style === 'bars'
      ? patch(colour, 1)
      : trace(
          style,
          style === 'crosses' || style === 'rings'
            ? [[13, -4]]
            : [
                [4, -4],
                [22, -4],
              ],
          colour,
        );
  return [
    ...series.map((one, index) => ({ label: one.label, sample: sample(one, cycle(COLOURS, index)) })),
    ...bands.map(({ label }, index) => ({ label, sample: patch(cycle(BAND_COLOURS, index), 0.3) })),
  ];
}

function drawLegend(entries: LegendEntry[]): { legend: Markup[]; height: number } {
  let [x, y] = [LEFT, LEGEND_TOP];
  const legend = entries.map(({ label, sample }) => {
    const width = 44 + label.length * CHARACTER_WIDTH;
    if (x > LEFT && x + width > WIDTH) [x, y] = [LEFT, y + LEGEND_LINE];
    const entry = markup`<g transform="translate(${Math.round(x)} ${y})">${sample}<text x="29">${plotProse(label)}</text></g>`;
    x += width;
    return entry;
  });
  return { legend, height: y + 8 };
}

function scalesFor(plot: Plot, series: PlotSeries[]): Scales {
  const points = series.flatMap((one) => one.points);
  const bars = series.filter(({ style }) => style === 'bars');
  const pitch = barPitch(bars);
  const barEdges = bars.flatMap((one) => one.points.flatMap(([x]) => [x - pitch / 2, x + pitch / 2]));
  const bandEdges = (along: 'x' | 'y') =>
    (plot.bands ?? []).flatMap(({ axis, from, to }) => (axis === along ? [from, to] : []));
  const xs = [...points.map(([x]) => x), ...barEdges, ...bandEdges('x')];
  const ys = [...points.map(([, y]) => y), ...(bars.length > 0 ? [0] : []), ...bandEdges('y')];
  const counts =
    plot.x.whole ?? (bars.length > 0 && bars.every((one) => one.points.every(([x]) => Number.isInteger(x))));
  return { x: axisScale(plot.x, xs, [LEFT, RIGHT], counts), y: axisScale(plot.y, ys, [BOTTOM, TOP]) };
}

/** A plot as an SVG image that scales to the width of its container. */
export function plotSvg(plot: Plot): string {
  const series = plot.series.map((one) => ({
    ...one,
    points: one.points.filter(([x, y]) => canShow(plot.x, x) && canShow(plot.y, y)),
  }));
  const count = (all: PlotSeries[]) => all.reduce((sum, { points }) => sum + points.length, 0);
  const omitted = count(plot.series) - count(series);
  const remark = { label: `Points that these axes cannot show: ${omitted}`, sample: markup`` };
  const scales = scalesFor(plot, series);
  const { legend, height } = drawLegend([...legendEntries(plot), ...(omitted > 0 ? [remark] : [])]);
  const description = `${plot.title}: ${axisTitle(plot.y)} against ${axisTitle(plot.x)}`;
  return markup`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" role="img"
    aria-label="${description}" font-size="11" fill="${INK}">
    <rect width="${WIDTH}" height="${height}" fill="#fff"/>
    <text x="${LEFT}" y="16" font-size="12.5" font-weight="700">${plotProse(plot.title)}</text>
    ${drawBands(plot, scales)}${drawAxes(plot, scales)}
    ${drawSeries(series, scales, plot.y.scale === 'log' ? BOTTOM : scales.y.position(0))}${legend}
  </svg>`.source;
}
