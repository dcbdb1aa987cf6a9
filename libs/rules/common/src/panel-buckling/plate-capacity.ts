// A flat plate, simply supported on four edges, as recalled from CSR Pt 1 Ch 8 Sec 5. In N and mm, compression positive.
const { PI, abs, max, min, sqrt } = Math;

export const POISSON = 0.3;

export interface Plate {
  /** The long side, along x. */
  a: number;
  b: number;
  t: number;
  ReH: number;
  E: number;
  /** A: the edges stay straight. B: they are free to pull in. */
  method: 'A' | 'B';
  Flong: number;
}

/** σ_E. */
export const referenceStress = ({ E, t, b }: Plate): number =>
  ((PI * PI * E) / (12 * (1 - POISSON ** 2))) * (t / b) ** 2;

const slenderness = (plate: Plate, K: number): number => sqrt(plate.ReH / (K * referenceStress(plate)));

function curveOf(psi: number) {
  const c = min(1.25, 1.25 - 0.12 * psi);
  return { c, lambdaC: (c / 2) * (1 + sqrt(1 - 0.88 / c)) };
}

function lengthwiseFactor(psi: number): number {
  if (psi >= 0) return 8.4 / (psi + 1.1);
  return psi > -1 ? 7.63 - psi * (6.26 - 10 * psi) : 5.975 * (1 - psi) ** 2;
}

/** Case 1: compression on the short edges. */
export function lengthwise(plate: Plate, psi: number) {
  const K = plate.Flong * lengthwiseFactor(psi);
  const lambda = slenderness(plate, K);
  const { c, lambdaC } = curveOf(psi);
  const C = lambda <= lambdaC ? 1 : c * (1 / lambda - 0.22 / lambda ** 2);
  return { psi, K, lambda, c, lambdaC, C };
}

/** Case 2: compression on the long edges. ψ below 0 is taken as 0, which gives the lower capacity. */
export function crosswise(plate: Plate, ratio: number) {
  const psi = max(ratio, 0);
  const alpha = plate.a / plate.b;
  const f1 =
    alpha <= 6
      ? (1 - psi) * (alpha - 1)
      : min(0.6 * (1 - (6 * psi) / alpha) * (alpha + 14 / alpha), 14.5 - 0.35 / alpha ** 2);
  const K = (2 * (1 + 1 / alpha ** 2) ** 2) / (1 + psi + ((1 - psi) * (2.4 / alpha ** 2 + 6.9 * f1)) / 100);
  const lambda = slenderness(plate, K);
  const { c, lambdaC } = curveOf(psi);
  const R = lambda < lambdaC ? lambda * (1 - lambda / c) : 0.22;
  const c1 = plate.method === 'A' ? 1 - 1 / alpha : 1;
  const F = max(0, c1 * (1 - (K / 0.91 - 1) / min(3, max(1, lambda ** 2 - 0.5))));
  const U = lambda + 14 / (15 * lambda) + 1 / 3;
  const H = max(R, lambda - (2 * lambda) / (c * (U + sqrt(U * U - 4))));
  const C = min(1, c * (1 / lambda - (R + F * F * (H - R)) / lambda ** 2));
  return { psi, f1, K, lambda, c, lambdaC, R, c1, F, U, H, C };
}

/** Case 15: shear. */
export function inShear(plate: Plate) {
  const K = sqrt(3) * (5.34 + 4 * (plate.b / plate.a) ** 2);
  const lambda = slenderness(plate, K);
  return { K, lambda, C: min(1, 0.84 / lambda) };
}

export interface Interaction {
  beta: number;
  p: number;
  B: number;
}

/** β_p is held at 1 or more: below that, the limit states would reach outside the yield surface. */
export function interactionOf({ a, b, t, ReH, E }: Plate): Interaction {
  const beta = max(1, (b / t) * sqrt(ReH / E));
  return { beta, p: 2 / beta ** 0.25, B: 0.7 - 0.3 * beta * (b / a) ** 2 };
}

/**
 * 1/γ_c in limit states 1 to 4, and 0 in one that does not apply. X, Y and T are the stresses over their capacities.
 * Every term of a state has the same degree in γ, so none needs iteration.
 */
export function limitStates({ p, B }: Interaction, X: number, Y: number, T: number) {
  const [Xp, Yp, Tp] = [abs(X) ** p, abs(Y) ** p, T ** p];
  return [
    X >= 0 && Y >= 0 ? (Xp - B * sqrt(Xp * Yp) + Yp + Tp) ** (1 / p) : sqrt(X * X - X * Y + Y * Y + T * T),
    X >= 0 ? (Xp + Tp) ** (1 / p) : 0,
    Y >= 0 ? (Yp + Tp) ** (1 / p) : 0,
    T,
  ] as const;
}
