import { term, tex, type SheetBuilder } from '@hullmark/checks';
import { HOURS_A_YEAR, SEA_STATE_HOURS } from '../durations';
import { distinct } from '../lists';
import type { LikelySea } from './conditions';
import { edgesOf, envelopeOf, onceIn } from './envelope';
import { SEA_COLUMNS } from './sea-columns';
import type { Sea, Seaway } from './seaway';
import { periodLabels } from './wave-climate';

/** Shows the envelope of wave height, and gives its seas: no higher at a heading than that heading occurs. */
export function showEnvelope(
  seaway: Seaway,
  seas: readonly LikelySea[],
  years: number,
  sheet: SheetBuilder,
  clause: string,
): Sea[] {
  const { scatter } = seaway.climate;
  const { value: probability } = sheet.value('envelopeProbability', {
    label: `Probability of a sea state that comes once in ${years} years`,
    symbol: 'P_R',
    unit: '',
    clause,
    value: onceIn(years),
    working: tex`\frac{${SEA_STATE_HOURS}}{${HOURS_A_YEAR} * ${term('T_R', years)}}`,
  });
  const text =
    'The envelope is the height that the sea states of each class of period exceed once in the return period, interpolated on the logarithm of the exceedance. It selects the critical sea states, and takes nothing from the conditions.';
  sheet.note({ kind: 'reading', clause, text });
  const envelope = envelopeOf(scatter, probability);
  if (envelope.length === 0)
    sheet.incomplete(`No class of period occurs as often as once in ${years} years.`);
  const atEdge = envelope.filter((point) => point.atEdge).map(({ period }) => period);
  if (atEdge.length > 0) {
    const text = `At ${atEdge.join(', ')} s the diagram holds nothing as rare as once in ${years} years. The envelope is there the top of the highest class, and is not extrapolated.`;
    sheet.note({ kind: 'warning', clause, text });
  }

  const periodLabel = periodLabels[scatter.periodKind];
  const table = sheet.table('envelope', {
    title: `Wave height at ${years} years`,
    columns: {
      period: { label: 'Class of period', unit: 's' },
      tz: SEA_COLUMNS.tz,
      tp: { label: 'Peak period', symbol: 'T_p', unit: 's' },
      hs: { ...SEA_COLUMNS.hs, clause },
      limitedHs: { label: 'At the most limited heading', unit: 'm' },
    },
  });
  const points = envelope.map(({ period, hs }) => {
    const column = seas.filter((sea) => sea.period === period);
    const met = distinct(column.map(({ heading }) => heading)).map((heading) => {
      const highest = Math.max(...column.filter((sea) => sea.heading === heading).map((sea) => sea.hs));
      return { period, heading, hs: Math.min(hs, edgesOf(scatter.heights, highest)[1]) };
    });
    const limitedHs = Math.min(...met.map((sea) => seaway.limited(sea).hs));
    table.row(period, { ...seaway.periodsAt(period), hs, limitedHs });
    return { period, hs, limitedHs, met };
  });
  const cellsOf = (isCommon: boolean) =>
    scatter.cells
      .filter((cell) => cell.probability >= 1e-3 === isCommon)
      .map(({ period, hs }): [number, number] => [period, hs]);
  const isLimited = points.some(({ hs, limitedHs }) => limitedHs < hs);
  sheet.plot({
    title: 'Scatter diagram and envelope',
    x: { label: periodLabel, unit: 's' },
    y: { label: 'Significant wave height', unit: 'm' },
    series: [
      { label: '1 in 1000 or commoner', style: 'rings' as const, points: cellsOf(true) },
      { label: 'Rarer', style: 'points' as const, points: cellsOf(false) },
      {
        label: `${years} years`,
        style: 'line' as const,
        points: points.map(({ period, hs }): [number, number] => [period, hs]),
      },
      {
        label: 'At the most limited heading',
        style: 'dashed' as const,
        points: isLimited ? points.map(({ period, limitedHs }): [number, number] => [period, limitedHs]) : [],
      },
    ].filter((series) => series.points.length > 0),
  });
  return points.flatMap(({ met }) => met);
}
