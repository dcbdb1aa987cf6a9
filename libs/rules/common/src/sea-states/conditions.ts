import { withoutBinaryNoise } from '../binary-noise';
import { distinct, sumOf } from '../lists';
import { inPercent } from '../test-programme/programme-input';
import type { Sea, Seaway } from './seaway';

export interface LikelySea extends Sea {
  probability: number;
}

export interface Condition extends LikelySea {
  filling: number;
}

/** Every cell of the scatter diagram at each of its headings. */
export const seasOf = ({ climate }: Seaway): LikelySea[] =>
  climate.scatter.cells.flatMap((cell) =>
    climate
      .headingsIn(cell)
      .map(({ heading, probability }) => ({ ...cell, heading, probability: cell.probability * probability })),
  );

/** Each class of period, and the middle of the classes that share its band. */
function bandMiddles(periods: readonly number[], step?: number): Map<number, number> {
  const bandOf = (period: number) =>
    step === undefined ? period : Math.floor((period - (periods[0] ?? 0)) / step + 1e-9);
  return new Map(
    periods.map((period) => {
      const band = periods.filter((each) => bandOf(each) === bandOf(period));
      return [period, withoutBinaryNoise(sumOf(band) / band.length)];
    }),
  );
}

/**
 * The sailing conditions, whose probabilities sum to the share of the time. A sea above a limit keeps its
 * probability, at the limiting height. A band of heights is stood for by its highest, and so is
 * parted where the ship begins to lose speed.
 */
export function conditionsOf(seaway: Seaway, seas: readonly LikelySea[]) {
  const { fillings, fullSpeed, heightStep, periodStep, shareOfTime } = seaway.input;
  const middles = bandMiddles(distinct(seas.map(({ period }) => period)), periodStep);
  const allFillings = sumOf(fillings.map(({ probability }) => probability));
  const byBand = new Map<string, Condition>();
  let probabilityLimited = 0;
  for (const { filling, probability: share, maxHs } of fillings) {
    for (const sea of seas) {
      const { hs, heading } = seaway.limited(sea, maxHs);
      const probability = (sea.probability * share * shareOfTime) / allFillings;
      if (hs < sea.hs) probabilityLimited += probability;
      const period = middles.get(sea.period) ?? NaN;
      const band = [
        filling,
        heightStep === undefined ? hs : Math.ceil(hs / heightStep - 1e-9),
        seaway.speedIn({ ...sea, hs }) < fullSpeed,
        period,
        heading,
      ].join();
      const known = byBand.get(band) ?? { hs, probability: 0 };
      byBand.set(band, {
        filling,
        period,
        heading,
        hs: Math.max(hs, known.hs),
        probability: known.probability + probability,
      });
    }
  }
  const conditions = [...byBand.values()].sort(
    (a, b) => a.filling - b.filling || a.heading - b.heading || a.period - b.period || a.hs - b.hs,
  );
  return { conditions, probabilityLimited };
}

export const conditionId = ({ filling, hs, period, heading }: Omit<Condition, 'probability'>): string =>
  `F${inPercent(filling)}-H${hs}-T${period}-D${heading}`;
