import { formatNumber, type PlotAxis } from '@hullmark/checks';
import { scaleLinear, scaleLog } from 'd3-scale';

const TICKS = 8;
const MOST_NAMES = 42;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

export interface AxisScale {
  /** Where a figure falls in the picture; one beyond the axis falls at its end. */
  position: (figure: number) => number;
  ticks: { position: number; label: string }[];
  /** Its places are categories. */
  isNamed: boolean;
}

export interface Scales {
  x: AxisScale;
  y: AxisScale;
}

export const canShow = (axis: PlotAxis, figure: number): boolean =>
  Number.isFinite(figure) && (axis.scale !== 'log' || figure > 0);

function extent(axis: PlotAxis, figures: number[]): [number, number] {
  const shown = figures.filter((figure) => canShow(axis, figure));
  if (shown.length === 0) return axis.scale === 'log' ? [1, 10] : [0, 1];
  const low = shown.reduce((a, b) => Math.min(a, b));
  const high = shown.reduce((a, b) => Math.max(a, b));
  if (axis.scale === 'log') return low === high ? [low / 2, high * 2] : [low, high];
  if (low === high) return low === 0 ? [0, 1] : [Math.min(0, low * 1.2), Math.max(0, high * 1.2)];
  // An axis that starts a little above zero exaggerates differences for no gain in room.
  return [low > 0 && low < high / 3 ? 0 : low, high];
}

function logLabel(tick: number): string {
  if (tick >= 1e-3 && tick < 1e6) return formatNumber(tick);
  const [digit = '', exponent = ''] = tick.toExponential(0).split(/e\+?/);
  const raised = exponent.replace('-', '⁻').replace(/\d/g, (each) => SUPERSCRIPTS.charAt(Number(each)));
  return `${digit === '1' ? '' : `${digit}×`}10${raised}`;
}

function namedScale(names: string[], range: [number, number]): AxisScale {
  const scale = scaleLinear([-0.5, names.length - 0.5], range).clamp(true);
  const position = (figure: number) => Number(scale(figure).toFixed(1));
  const every = Math.ceil(names.length / MOST_NAMES);
  const ticks = names.map((label, index) => ({ position: position(index), label }));
  return { position, ticks: ticks.filter((_, index) => index % every === 0), isNamed: true };
}

/** An axis that `counts` things has no ticks between whole numbers. */
export function axisScale(
  axis: PlotAxis,
  figures: number[],
  range: [number, number],
  counts = false,
): AxisScale {
  if (axis.categories?.length) return namedScale(axis.categories, range);
  const isLog = axis.scale === 'log';
  const scale = (
    isLog ? scaleLog(extent(axis, figures), range) : scaleLinear(extent(axis, figures), range)
  ).clamp(true);
  if (isLog || !counts) scale.nice(TICKS);
  const position = (figure: number) => Number(scale(figure).toFixed(1));
  // On a log axis, d3 leaves blank those labels that would crowd the others.
  const label = (tick: number) =>
    isLog ? scale.tickFormat(TICKS)(tick) && logLabel(tick) : formatNumber(tick, 8);
  const ticks = scale.ticks(TICKS).filter((tick) => isLog || !counts || Number.isInteger(tick));
  return {
    position,
    isNamed: false,
    ticks: ticks.map((tick) => ({ position: position(tick), label: label(tick) })),
  };
}
