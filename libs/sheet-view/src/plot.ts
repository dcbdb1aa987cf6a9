import type { Plot, PlotAxis, PlotSeries } from '@hullmark/checks';
import { INK } from './drawing/colours';
import { markup, type Markup } from './markup';
import { axisScale, canShow, type AxisScale, type Scales } from './plot-scale';
import { BAND_OPACITY, barPitch, drawSeries, trace, withLooks, type DrawnSeries } from './plot-series';
import { plotProse } from './words';

const WIDTH = 680;
const [LEFT, RIGHT, TOP, BOTTOM] = [66, 662, 30, 235];
const LONGEST_NAME = 24;
/** A fitted tail falls without end, and would squash all that matters into a corner. */
const MOST_DECADES = 16;
const LEGEND_LINE = 17;
const CHARACTER_WIDTH = 6.2;

const BAND_COLOURS = ['#e69f00', '#56b4e9', '#009e73', '#cc79a7'];
const cycle = (colours: string[], index: number) => colours[index % colours.length] ?? INK;

interface LegendEntry {
  label: string;
  sample: Markup;
}

const axisTitle = ({ label, unit }: PlotAxis) => (unit ? `${label} (${unit})` : label);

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

/** Names that do not fit side by side are slanted, and then take `extra` room below the axis. */
function drawLabels({ ticks, isNamed }: AxisScale): { labels: Markup; extra: number } {
  const shown = ticks.filter(({ label }) => label);
  const longest = Math.max(0, ...shown.map(({ label }) => label.length));
  if (!isNamed || longest * CHARACTER_WIDTH < (RIGHT - LEFT) / shown.length - 4) {
    const level = shown.map(
      ({ position, label }) => markup`<text x="${position}" y="${BOTTOM + 17}">${label}</text>`,
    );
    return { labels: markup`${level}`, extra: 0 };
  }
  const slanted = shown.map(({ position, label }) => {
    const name = label.length > LONGEST_NAME ? `${label.slice(0, LONGEST_NAME - 1)}…` : label;
    return markup`<text transform="translate(${position + 3} ${BOTTOM + 12}) rotate(-60)">${name}</text>`;
  });
  return {
    labels: markup`<g text-anchor="end">${slanted}</g>`,
    extra: Math.round(Math.min(longest, LONGEST_NAME) * CHARACTER_WIDTH * Math.sin(Math.PI / 3)),
  };
}

function drawAxes(plot: Plot, { x, y }: Scales, { labels, extra }: ReturnType<typeof drawLabels>): Markup {
  const grid = [
    ...x.ticks.map(({ position }) => `M${position} ${TOP}V${BOTTOM + 4}`),
    ...y.ticks.map(({ position }) => `M${LEFT - 4} ${position}H${RIGHT}`),
  ];
  return markup`<path d="${grid.join('')}" stroke="#dde2e8" stroke-width="0.7"/>
    <path d="M${LEFT} ${TOP}V${BOTTOM}H${RIGHT}" fill="none" stroke="#5b6675"/>
    <g text-anchor="middle">
      ${labels}
      <text x="${(LEFT + RIGHT) / 2}" y="${BOTTOM + 36 + extra}">${plotProse(axisTitle(plot.x))}</text>
      <text transform="translate(13 ${(TOP + BOTTOM) / 2}) rotate(-90)">${plotProse(axisTitle(plot.y))}</text>
    </g>
    <g text-anchor="end">
      ${y.ticks.map(({ position, label }) => label && markup`<text x="${LEFT - 8}" y="${position + 4}">${label}</text>`)}
    </g>`;
}

function legendEntries(series: DrawnSeries[], { bands = [] }: Plot): LegendEntry[] {
  const patch = (colour: string, opacity: number) =>
    markup`<rect y="-9" width="22" height="10" fill="${colour}" fill-opacity="${opacity}"/>`;
  function sample(one: DrawnSeries): Markup {
    const { style, look } = one;
    if (style === 'bars' || style === 'band')
      return patch(look.colour, style === 'bars' ? look.tint : BAND_OPACITY);
    const places = style === 'crosses' || style === 'rings' ? [13] : [4, 22];
    return trace(
      one,
      places.map((x) => [x, -4]),
    );
  }
  // Series of one group under one label, such as a sample with its fit, share an entry.
  const isTwin = (a: PlotSeries, b: PlotSeries) =>
    a === b || (a.group !== undefined && a.group === b.group && a.label === b.label);
  const firsts = series.filter((one) => one.label && series.find((other) => isTwin(one, other)) === one);
  return [
    ...firsts.map((one) => ({
      label: one.label,
      sample: markup`${series.filter((other) => isTwin(one, other)).map(sample)}`,
    })),
    ...bands.map(({ label }, index) => ({ label, sample: patch(cycle(BAND_COLOURS, index), 0.3) })),
  ];
}

/** A long legend stands in columns. */
function drawLegend(entries: LegendEntry[], top: number): { legend: Markup[]; height: number } {
  const widths = entries.map(({ label }) => 44 + label.length * CHARACTER_WIDTH);
  // The last entry has no neighbour to push aside, and may be a long remark.
  const column = entries.length > 6 ? Math.max(...widths.slice(0, -1)) : 0;
  let [x, y] = [LEFT, top];
  const legend = entries.map(({ label, sample }, index) => {
    const width = Math.max(widths[index] ?? 0, column);
    if (x > LEFT && x + width > WIDTH) [x, y] = [LEFT, y + LEGEND_LINE];
    const entry = markup`<g transform="translate(${Math.round(x)} ${y})">${sample}<text x="29">${plotProse(label)}</text></g>`;
    x += width;
    return entry;
  });
  return { legend, height: y + 8 };
}

const pointsOf = ({ points, upper = [] }: PlotSeries) => [...points, ...upper];

function scalesFor(plot: Plot, series: PlotSeries[], least: number): Scales {
  const points = series.flatMap(pointsOf);
  const bars = series.filter(({ style }) => style === 'bars');
  const pitch = barPitch(bars);
  const barEdges = bars.flatMap((one) => one.points.flatMap(([x]) => [x - pitch / 2, x + pitch / 2]));
  const bandEdges = (along: 'x' | 'y') =>
    (plot.bands ?? []).flatMap(({ axis, from, to }) => (axis === along ? [from, to] : []));
  const xs = [...points.map(([x]) => x), ...barEdges, ...bandEdges('x')];
  const ys = [
    ...points.map(([, y]) => y).filter((y) => y >= least),
    ...(bars.length > 0 ? [0] : []),
    ...bandEdges('y'),
  ];
  const counts =
    plot.x.whole ?? (bars.length > 0 && bars.every((one) => one.points.every(([x]) => Number.isInteger(x))));
  return { x: axisScale(plot.x, xs, [LEFT, RIGHT], counts), y: axisScale(plot.y, ys, [BOTTOM, TOP]) };
}

/** A plot as an SVG image that scales to the width of its container. */
export function plotSvg(plot: Plot): string {
  const highest = plot.series.flatMap(pointsOf).reduce((most, [, y]) => Math.max(most, y), 0);
  const least = plot.y.scale === 'log' ? highest / 10 ** MOST_DECADES : -Infinity;
  // A band that reaches below a log axis is drawn down to its foot.
  const shown = (points: PlotSeries['points'], { style }: PlotSeries) =>
    points.filter(([x, y]) => canShow(plot.x, x) && (style === 'band' || (canShow(plot.y, y) && y >= least)));
  const series = withLooks(plot.series).map((one) => ({
    ...one,
    points: shown(one.points, one),
    upper: one.upper && shown(one.upper, one),
  }));
  const count = (all: PlotSeries[]) => all.reduce((sum, { points }) => sum + points.length, 0);
  const omitted = count(plot.series) - count(series);
  const remark = { label: `Points that these axes cannot show: ${omitted}`, sample: markup`` };
  const scales = scalesFor(plot, series, least);
  const below = drawLabels(scales.x);
  const { legend, height } = drawLegend(
    [...legendEntries(series, plot), ...(omitted > 0 ? [remark] : [])],
    BOTTOM + 58 + below.extra,
  );
  const description = `${plot.title}: ${axisTitle(plot.y)} against ${axisTitle(plot.x)}`;
  return markup`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" role="img"
    aria-label="${description}" font-size="11" fill="${INK}">
    <rect width="${WIDTH}" height="${height}" fill="#fff"/>
    <text x="${LEFT}" y="16" font-size="12.5" font-weight="700">${plotProse(plot.title)}</text>
    ${drawBands(plot, scales)}${drawAxes(plot, scales, below)}
    ${drawSeries(series, scales, plot.y.scale === 'log' ? BOTTOM : scales.y.position(0))}${legend}
  </svg>`.source;
}
