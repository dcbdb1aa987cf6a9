import { notOver } from '../boundary';
import type { ImpactPoint } from '../scantlings/impact-pressure';
import type { CasePeaks } from './case-parts';
import type { SweepCase } from './sweep-cases';

export const ENVELOPE_STEPS = 20;

export type Outcome = SweepCase & CasePeaks;

export const greatestOf = <Item>(items: readonly Item[], size: (item: Item) => number): Item | undefined =>
  items.reduce<Item | undefined>(
    (best, item) => (best === undefined || size(item) > size(best) ? item : best),
    undefined,
  );

export const peakOf = ({ peaks }: CasePeaks): ImpactPoint =>
  greatestOf(peaks, ({ pressure }) => pressure) ?? { height: NaN, pressure: NaN };

/**
 * At each step of the height, the greatest peak as far as the steps on either side. The scantlings draw straight
 * lines between the steps, and so no line passes under a gauge.
 */
export function envelopeOf(
  outcomes: readonly Pick<Outcome, 'peaks' | 'period'>[],
  tankHeight: number,
): (ImpactPoint & { period: number })[] {
  const all = outcomes.flatMap(({ peaks, period }) => peaks.map((peak) => ({ ...peak, period })));
  return Array.from(
    { length: ENVELOPE_STEPS + 1 },
    (_, step) => tankHeight * (step / ENVELOPE_STEPS),
  ).flatMap((height) => {
    const near = all.filter((peak) => notOver(Math.abs(peak.height - height), tankHeight / ENVELOPE_STEPS));
    const greatest = greatestOf(near, ({ pressure }) => pressure);
    return greatest ? [{ ...greatest, height }] : [];
  });
}
