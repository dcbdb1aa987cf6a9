import { hasInternalMembers, type Tank } from './tank';

/** Fractions of the tank's height that the loading manual bars. The two ends themselves are allowed. */
export interface BarredRange {
  from: number;
  to: number;
}

/** 1.2.3. */
export const greatestFillingStep = 0.05;

/** 1.2.3: the lowest and highest filling, as fractions of the height. */
const fillingLimits = (tank: Tank): [number, number] =>
  hasInternalMembers(tank) ? [0.1, 0.9] : [0.05, 0.95];

export const isBarred = (fill: number, barred: readonly BarredRange[] = []): boolean =>
  barred.some(({ from, to }) => from < fill && fill < to);

/** 1.2.3: the fillings to assess, rising. The ends of a barred range are among them, on a step or not. */
export function assessedFillings(
  tank: Tank,
  step = greatestFillingStep,
  barred: readonly BarredRange[] = [],
): number[] {
  const [lowest, highest] = fillingLimits(tank);
  // A filling names its row, so 0.05 + 2 × 0.05 has to be 0.15 itself.
  const stepped = Array.from({ length: Math.ceil((highest - lowest) / step) }, (_, index) =>
    Number((lowest + index * step).toPrecision(12)),
  );
  return [...new Set([...stepped, highest, ...barred.flatMap(({ from, to }) => [from, to])])]
    .filter((fill) => fill >= lowest && fill <= highest)
    .filter((fill) => !isBarred(fill, barred))
    .sort((a, b) => a - b);
}
