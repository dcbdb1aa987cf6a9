import { formatNumber, type PlotAxis } from '@hullmark/checks';
import { scaleLinear, scaleLog } from 'd3-scale';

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

export function axisScale(axis: PlotAxis, figures: number[], range: [number, number]): AxisScale {
  const domain = extent(axis, figures);
  const scale = axis.scale === 'log' ? scaleLog(domain, range).nice() : scaleLinear(domain, range).nice(7);
  const position = (figure: number) => Number(scale.clamp(true)(figure).toFixed(1));
  const isLabelled = (tick: number) => axis.scale !== 'log' || scale.tickFormat(8)(tick) !== '';
  const label = (tick: number) =>
    tick >= 1e6 && axis.scale === 'log' ? exponential(tick) : formatNumber(tick, 8);
  return {
    position,
    ticks: scale
      .ticks(axis.scale === 'log' ? 12 : 7)
      .map((tick) => ({ position: position(tick), label: isLabelled(tick) ? label(tick) : '' })),
  };
}

const exponential = (figure: number) => figure.toExponential(0).replace('+', '');
