import type { PlotSeries, SheetBuilder } from '@hullmark/checks';
import { thresholdDiagnostics } from '@hullmark/numerics';
import type { AreaPeaks } from './loaded-areas';
import type { PeaksInput } from './short-term-input';

/** Standard errors to either side of a normal 95 % interval. */
const ERRORS = 1.96;

/** How one area's mean excess and Pareto shape change as the threshold is raised. */
export function recordThresholds(
  sheet: SheetBuilder,
  { area, sample }: AreaPeaks,
  input: PeaksInput,
  unit: string,
): void {
  const diagnostics = thresholdDiagnostics(sample, input.threshold, input.minimumImpacts);
  const meanExcess = { label: 'Mean excess', unit: '' };
  const shape = { label: 'Pareto shape', unit: '' };
  const error = { label: 'Its standard error', unit: '' };
  const table = sheet.table('thresholds', {
    title: `Threshold diagnostics, area ${area}`,
    columns: {
      step: { label: 'Step' },
      threshold: { label: 'Threshold', unit: '' },
      impacts: { label: 'Impacts', unit: '' },
      meanExcess,
      meanExcessError: error,
      shape,
      shapeError: error,
    },
  });
  diagnostics.forEach(({ count, ...cells }, step) =>
    table.row(String(step + 1), { ...cells, impacts: count }),
  );
  if (diagnostics.length < 2) return;

  for (const [name, y, expected] of [
    ['meanExcess', { ...meanExcess, unit }, 'straight'],
    ['shape', shape, 'level'],
  ] as const) {
    const curve = (errors: number) =>
      diagnostics.flatMap((each): PlotSeries['points'] => {
        const [value, spread] = [each[name], errors === 0 ? 0 : each[`${name}Error`]];
        return value === undefined || spread === undefined ? [] : [[each.threshold, value + errors * spread]];
      });
    sheet.plot({
      title: `${y.label}, area ${area}: ${expected} above a threshold that suits the Pareto distribution`,
      x: { label: 'Threshold', unit },
      y,
      series: [
        { label: y.label, style: 'line', group: name, points: curve(0) },
        { label: '95 % interval', style: 'band', group: name, points: curve(-ERRORS), upper: curve(ERRORS) },
      ],
    });
  }
}
