import { formatNumber, type Plot, type PlotSeries } from '@hullmark/checks';
import { distributions, observationsOf, type DistributionName, type Sample } from '@hullmark/numerics';
import { distributionLabels, fitOf, greatestPeakOf, type StudiedArea } from './area-fits';
import type { ShortTermInput } from './short-term-input';

type Points = PlotSeries['points'];

const LEVELS = 30;

/** The r-th greatest of n peaks is at r/(n + 1). Every one of the tail is shown, and ever fewer of the crowded rest. */
function observedPoints(sample: Sample): Points {
  const observations = observationsOf(sample);
  const points: Points = [];
  for (let rank = 1; rank <= sample.count; rank += Math.ceil(rank / 20))
    points.push([observations[sample.count - rank] ?? NaN, rank / (sample.count + 1)]);
  return points;
}

export function exceedancePlot(
  area: StudiedArea,
  { distribution, confidence }: ShortTermInput,
  unit: string,
): Plot {
  const { sample, exceedance3h, fits } = area;
  const least = Math.min(1 / sample.count, exceedance3h ?? 1) / 3;
  const levels = Array.from({ length: LEVELS + 1 }, (_, at) => 0.95 * least ** (at / LEVELS));
  const chosen = fitOf(area, distribution);
  // A fit with a far heavier tail would squeeze the peaks into a corner.
  const widest = 1.5 * Math.max(greatestPeakOf(area), chosen?.intervalAt?.(least)[1] ?? Infinity);
  const series = fits.map(({ name, parameters }): PlotSeries => {
    const points: Points = levels.map((level) => [
      distributions[name].upperQuantile(level, parameters),
      level,
    ]);
    return {
      label: distributionLabels[name],
      style: name === distribution ? 'line' : 'dashed',
      group: name,
      points: points.filter(([pressure]) => pressure <= widest),
    };
  });
  if (chosen?.intervalAt) {
    const intervals = levels.map(chosen.intervalAt);
    const bound = (side: 0 | 1): Points => levels.map((level, at) => [intervals[at]?.[side] ?? NaN, level]);
    const label = `${formatNumber(100 * confidence)} % interval`;
    series.push({ label, style: 'band', group: distribution, points: bound(0), upper: bound(1) });
  }
  series.push({ label: 'Peaks', style: 'points', points: observedPoints(sample) });
  if (exceedance3h !== undefined && chosen?.pressure3h !== undefined)
    series.push({ label: '3-hour pressure', style: 'rings', points: [[chosen.pressure3h, exceedance3h]] });
  return {
    title: `Exceedance of peak pressure, area ${area.area}`,
    x: { label: 'Pressure', unit },
    y: { label: 'Probability of exceedance', unit: '', scale: 'log' },
    series,
  };
}

/** Against the areas' sizes where all have one, and otherwise against their names. */
export function pressureByAreaPlot(
  areas: StudiedArea[],
  distribution: DistributionName,
  unit: string,
): Plot | undefined {
  const shown = areas.filter((area) => fitOf(area, distribution)?.pressure3h !== undefined);
  if (shown.length < 2) return undefined;
  const bySize = shown.every(({ size }) => size !== undefined);
  const pointsOf = (figure: 'pressure3h' | 'lower' | 'upper'): Points =>
    shown.flatMap((area, at): Points => {
      const pressure = fitOf(area, distribution)?.[figure];
      return pressure === undefined ? [] : [[bySize ? (area.size ?? NaN) : at, pressure]];
    });
  return {
    title: '3-hour pressure against loaded area',
    x: bySize
      ? { label: 'Loaded area', unit: 'm²' }
      : { label: 'Loaded area', unit: '', categories: shown.map(({ area }) => area) },
    y: { label: 'Pressure', unit },
    series: [
      { label: '3-hour pressure', style: 'points', points: pointsOf('pressure3h') },
      { label: 'Upper bound', style: 'crosses', points: pointsOf('upper') },
      { label: 'Lower bound', style: 'rings', points: pointsOf('lower') },
    ],
  };
}
