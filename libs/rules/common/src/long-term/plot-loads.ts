import type { PlotSeries, SheetBuilder } from '@hullmark/checks';
import { CURVE_DEPTH, type AreaLoad } from './area-loads';
import type { LongTermLaw } from './long-term-law';
import type { Presentation, SizeLoad } from './record-loads';

const MOST_BARS = 12;

function bandOf(points: { x: number; lower?: number; upper?: number }[], floor = 0): PlotSeries[] {
  const known = points.flatMap(({ x, lower, upper }) =>
    lower === undefined || upper === undefined ? [] : { x, lower, upper },
  );
  if (known.length < points.length) return [];
  const edge = (side: 'lower' | 'upper') =>
    known.map((point): [number, number] => [point.x, Math.max(point[side], floor)]);
  return [
    {
      label: 'Confidence interval',
      style: 'band',
      group: 'load',
      points: edge('lower'),
      upper: edge('upper'),
    },
  ];
}

function plotContributions({ name, loadings, shares }: AreaLoad, sheet: SheetBuilder): void {
  const ranked = loadings.map(({ id }, index) => ({ id, share: shares[index] ?? 0 }));
  const leading = ranked.sort((a, b) => b.share - a.share).slice(0, MOST_BARS);
  sheet.plot({
    title: `Leading contributions at the design pressure, ${name}`,
    x: { label: 'Condition', unit: '', categories: leading.map(({ id }) => id) },
    y: { label: 'Share of the exceedance', unit: '%' },
    series: [{ label: 'Share', style: 'bars', points: leading.map(({ share }, at) => [at, 100 * share]) }],
  });
}

export function plotLoads(
  worst: AreaLoad,
  sizes: SizeLoad[],
  { designExceedance }: LongTermLaw,
  { toFullScale, exceedanceLabel, unit }: Presentation & { unit: string },
  sheet: SheetBuilder,
): void {
  const factor = toFullScale ?? 1;
  const pressure = { label: `Pressure, ${toFullScale ? 'full' : 'model'} scale`, unit };
  const floor = designExceedance * CURVE_DEPTH;
  const curve = worst.curve.map((point) => ({ ...point, x: point.pressure * factor }));
  sheet.plot({
    title: `Long-term exceedance, ${worst.name}`,
    x: pressure,
    y: { label: exceedanceLabel, unit: '', scale: 'log' },
    series: [
      ...bandOf(curve, floor),
      {
        label: 'Long term',
        style: 'line',
        group: 'load',
        points: curve.map(({ x, exceedance }) => [x, Math.max(exceedance, floor)]),
      },
      { label: 'Design pressure', style: 'points', points: [[worst.pressure * factor, designExceedance]] },
    ],
  });

  const bySize = sizes.flatMap(({ size, worst: load }) => (load ? { ...load, x: size } : []));
  if (bySize.length > 1) {
    const bounds = bySize.map(({ x, interval }) => ({
      x,
      ...(interval && { lower: interval.lower * factor, upper: interval.upper * factor }),
    }));
    const points = bySize.map((load): [number, number] => [load.x, load.pressure * factor]);
    sheet.plot({
      title: 'Design pressure against loaded area',
      x: { label: 'Loaded area', unit: 'm²' },
      y: pressure,
      series: [...bandOf(bounds), { label: 'Worst area of each size', style: 'line', group: 'load', points }],
    });
  }
  plotContributions(worst, sheet);
}
