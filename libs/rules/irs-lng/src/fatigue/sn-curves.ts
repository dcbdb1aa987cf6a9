import { twoSlopeCurve, type SnCurve } from '@hullmark/rules-common';

export const curveClasses = ['B', 'C', 'D', 'E', 'F', 'F2', 'G', 'W'] as const;
export type CurveClass = (typeof curveClasses)[number];

/** Table 4.5.1: m and K₂, at 97.7 % survival. */
const TABLE: Record<CurveClass, SnCurve> = {
  B: { m: 4, K: 1.01e15 },
  C: { m: 3.5, K: 4.23e13 },
  D: { m: 3, K: 1.52e12 },
  E: { m: 3, K: 1.04e12 },
  F: { m: 3, K: 6.3e11 },
  F2: { m: 3, K: 4.3e11 },
  G: { m: 3, K: 2.5e11 },
  W: { m: 3, K: 1.6e11 },
};

/** 4.5.1: the slope turns from m to m + 2 at 10⁷ cycles. */
export const snCurve = (name: CurveClass): SnCurve => twoSlopeCurve(TABLE[name], 1e7, TABLE[name].m + 2);
