import { formatNumber, type PlotAxis } from '@hullmark/checks';
import { scaleLinear, scaleLog } from 'd3-scale';

const TICKS = 8;

export interface AxisScale {
  /** Where a figure falls in the picture; one beyond the axis falls at its end. */
  position: (figure: number) => number;
  ticks: { position: number; label: string }[];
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

const logLabel = (tick: number) =>
  tick >= 1e6 ? tick.toExponential(0).replace('+', '') : formatNumber(tick);

/** An axis that `counts` things has no ticks between whole numbers. */
export function axisScale(
  axis: PlotAxis,
  figures: number[],
  range: [number, number],
  counts = false,
): AxisScale {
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
  return { position, ticks: ticks.map((tick) => ({ position: position(tick), label: label(tick) })) };
}
