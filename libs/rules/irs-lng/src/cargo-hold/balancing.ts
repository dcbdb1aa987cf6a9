// x runs forward, in m. Forces are in kN, upward. Moments are in kN·m, and positive where they hog the model.

/** A force spread evenly from `start` to `end`, or at a point where those are the same. */
export interface VerticalLoad {
  start: number;
  end: number;
  force: number;
}

/** The force of the loads aft of `x`, and its sagging moment about `x`. A point load at `x` counts by half. */
export function loadsAftOf(loads: readonly VerticalLoad[], x: number): { force: number; moment: number } {
  const total = { force: 0, moment: 0 };
  for (const { start, end, force } of loads) {
    const reach = Math.min(Math.max(x, start), end);
    const share = end > start ? (reach - start) / (end - start) : (Math.sign(x - start) + 1) / 2;
    total.force += share * force;
    total.moment += share * force * (x - (start + reach) / 2);
  }
  return total;
}

/** The force of the loads forward of `x`, and its sagging moment about `x`. */
export const loadsForwardOf = (loads: readonly VerticalLoad[], x: number) =>
  loadsAftOf(
    loads.map(({ start, end, force }) => ({ start: -end, end: -start, force })),
    -x,
  );

/** 3.2.8.3: the end moment that leaves M_target at the target, given one side's loads and its end force's lever. */
export const endMoment = (Mtarget: number, endForce: number, lever: number, loadMoment: number): number =>
  Mtarget + endForce * lever + loadMoment;

/** The bending moment at `x`, from the aft end's force and moment. */
export const momentAt = (
  loads: readonly VerticalLoad[],
  XA: number,
  FA: number,
  MA: number,
  x: number,
): number => MA - FA * (x - XA) - loadsAftOf(loads, x).moment;
