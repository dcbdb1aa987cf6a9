import { MOTIONS, scaled, valueAt, type Motion, type RaoCurve } from './rao-curve';
import { DEGREE, onCircle } from './waves';

export interface Offset {
  x: number;
  y: number;
  z: number;
}

const ANTISYMMETRIC: readonly Motion[] = ['sway', 'roll', 'yaw'];

export const isOneSided = (curves: readonly RaoCurve[]): boolean =>
  curves.every(({ heading }) => heading <= 180) ||
  curves.every(({ heading }) => heading >= 180 || heading === 0);

/** Adds the other side of a ship that is symmetric about its centre plane. */
export const withMirrorImages = (curves: readonly RaoCurve[]): RaoCurve[] => [
  ...curves,
  ...curves
    .filter(({ heading }) => heading % 180 !== 0)
    .map((curve) => ({
      ...scaled(curve, ANTISYMMETRIC.includes(curve.motion) ? -1 : 1),
      heading: onCircle(-curve.heading),
    })),
];

/** The arms, in m, by which rotations move a point: the cross product of rotation and offset. */
function armsOf(motion: Motion, { x, y, z }: Offset): [Motion, number][] {
  const arms: Partial<Record<Motion, Partial<Record<Motion, number>>>> = {
    surge: { pitch: z, yaw: -y },
    sway: { yaw: x, roll: -z },
    heave: { roll: y, pitch: -x },
  };
  return MOTIONS.map((each): [Motion, number] => [each, arms[motion]?.[each] ?? 0]).filter(
    ([, arm]) => arm !== 0,
  );
}

/**
 * The curves at a point `offset` m from their own. A translation that lacks a rotation it needs is left out
 * altogether, and named in `lacking` with that rotation.
 */
export function transferred(curves: readonly RaoCurve[], offset: Offset) {
  const keyOf = (motion: Motion, { speed, heading }: RaoCurve) => `${motion} ${speed} ${heading}`;
  const byKey = new Map(curves.map((curve) => [keyOf(curve.motion, curve), curve]));
  const lacking = new Map<Motion, Motion>();
  const moved = curves.map((curve) => {
    let { points } = curve;
    for (const [motion, arm] of armsOf(curve.motion, offset)) {
      const rotation = byKey.get(keyOf(motion, curve));
      const [first, last] = [
        rotation?.points[0]?.frequency ?? NaN,
        rotation?.points.at(-1)?.frequency ?? NaN,
      ];
      // The rotation's own frequencies are kept too, or its resonance could fall between the translation's.
      const frequencies = [...new Set([...points, ...(rotation?.points ?? [])].map((each) => each.frequency))]
        .filter((each) => each >= Math.max(first, points[0]?.frequency ?? NaN))
        .filter((each) => each <= Math.min(last, points.at(-1)?.frequency ?? NaN))
        .sort((a, b) => a - b);
      if (!rotation || frequencies.length < 2) {
        lacking.set(curve.motion, motion);
        continue;
      }
      const before = { ...curve, points };
      points = frequencies.map((frequency) => {
        const [own, turn] = [valueAt(before, frequency), valueAt(rotation, frequency)];
        return { frequency, re: own.re + arm * DEGREE * turn.re, im: own.im + arm * DEGREE * turn.im };
      });
    }
    return { ...curve, points };
  });
  return { curves: moved.filter(({ motion }) => !lacking.has(motion)), lacking };
}
