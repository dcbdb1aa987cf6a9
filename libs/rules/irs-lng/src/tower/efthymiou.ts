const { atan, exp, max, min, sin, sqrt } = Math;

/** One brace on its chord: β = d/D, γ = D/2T, τ = t/T, α = 2L/D, θ in radians, and the chord's end fixity C. */
export interface JointShape {
  beta: number;
  gamma: number;
  tau: number;
  alpha: number;
  theta: number;
  C: number;
}

// Efthymiou's stress concentration factors, under his own numbers. T is a lone brace; K is brace A beside brace B,
// with ζ = gap/D.

/** Axial load, chord saddle, with the chord's ends fixed. */
export const T1 = ({ beta, gamma, tau, theta }: JointShape): number =>
  gamma * tau ** 1.1 * (1.11 - 3 * (beta - 0.52) ** 2) * sin(theta) ** 1.6;

/** Axial load, brace saddle. */
export const T3 = ({ beta, gamma, tau, alpha, theta }: JointShape): number =>
  1.3 +
  gamma *
    tau ** 0.52 *
    alpha ** 0.1 *
    (0.187 - 1.25 * beta ** 1.1 * (beta - 0.96)) *
    sin(theta) ** (2.7 - 0.01 * alpha);

/** Axial load, chord saddle, with any fixity. */
export function T5(joint: JointShape): number {
  const { beta, tau, alpha, theta, C } = joint;
  return (
    T1(joint) +
    2 * (C - 0.5) * (0.8 * alpha - 6) * tau * beta ** 2 * sqrt(1 - beta ** 2) * sin(2 * theta) ** 2
  );
}

/** Axial load, chord crown. */
export const T6 = ({ beta, gamma, tau, alpha, theta, C }: JointShape): number =>
  gamma ** 0.2 * tau * (2.65 + 5 * (beta - 0.65) ** 2) + tau * beta * ((C * alpha) / 2 - 3) * sin(theta);

/** Axial load, brace crown. */
export const T7 = ({ beta, gamma, tau, alpha, C }: JointShape): number =>
  3 +
  gamma ** 1.2 * (0.12 * exp(-4 * beta) + 0.011 * beta ** 2 - 0.045) +
  beta * tau * ((C * alpha) / 5 - 1.2);

/** In-plane bending, chord crown. */
export const T8 = ({ beta, gamma, tau, theta }: JointShape): number =>
  1.45 * beta * tau ** 0.85 * gamma ** (1 - 0.68 * beta) * sin(theta) ** 0.7;

/** In-plane bending, brace crown. */
export const T9 = ({ beta, gamma, tau, theta }: JointShape): number =>
  1 + 0.65 * beta * tau ** 0.4 * gamma ** (1.09 - 0.77 * beta) * sin(theta) ** (0.06 * gamma - 1.16);

/** Out-of-plane bending, chord saddle. */
export const T10 = ({ beta, gamma, tau, theta }: JointShape): number =>
  gamma * tau * beta * (1.7 - 1.05 * beta ** 3) * sin(theta) ** 1.6;

/** The brace saddle over the chord saddle in out-of-plane bending: T11 = W·T10 and K5 = W·K4. */
export const W = ({ beta, gamma, tau }: JointShape): number =>
  tau ** -0.54 * gamma ** -0.05 * (0.99 - 0.47 * beta + 0.08 * beta ** 4);

const spread = (a: number, b: number): number => (max(a, b) / min(a, b)) ** 0.3;

/** Balanced axial load, chord. */
export const K1 = ({ beta, gamma, tau, theta }: JointShape, B: JointShape, zeta: number): number =>
  tau ** 0.9 *
  gamma ** 0.5 *
  (0.67 - beta ** 2 + 1.16 * beta) *
  sin(theta) *
  spread(sin(theta), sin(B.theta)) *
  spread(beta, B.beta) *
  (1.64 + 0.29 * beta ** -0.38 * atan(8 * zeta));

/** Balanced axial load, brace of a gap joint. */
export const K2 = (A: JointShape, B: JointShape, zeta: number): number =>
  1 + K1(A, B, zeta) * (1.97 - 1.57 * A.beta ** 0.25) * A.tau ** -0.14 * sin(A.theta) ** 0.7;

/** Unbalanced out-of-plane bending, chord saddle at A. */
export function K4(A: JointShape, B: JointShape, zeta: number): number {
  const x = 1 + (zeta * sin(A.theta)) / A.beta;
  const stiffenedBy = ({ beta, gamma }: JointShape) => 1 - 0.08 * sqrt(beta * gamma) * exp(-0.8 * x);
  return T10(A) * stiffenedBy(B) + T10(B) * stiffenedBy(A) * 2.05 * sqrt(max(A.beta, B.beta)) * exp(-1.3 * x);
}

const SHORT_CHORD = 12;
const shortChord =
  (relief: (joint: JointShape) => number) =>
  (joint: JointShape): number =>
    joint.alpha < SHORT_CHORD ? 1 - relief(joint) : 1;

export const F1 = shortChord(
  ({ beta, gamma, alpha }) =>
    (0.83 * beta - 0.56 * beta ** 2 - 0.02) * gamma ** 0.23 * exp(-0.21 * gamma ** -1.16 * alpha ** 2.5),
);
export const F2 = shortChord(
  ({ beta, gamma, alpha }) =>
    (1.43 * beta - 0.97 * beta ** 2 - 0.03) * gamma ** 0.04 * exp(-0.71 * gamma ** -1.38 * alpha ** 2.5),
);
export const F3 = shortChord(
  ({ beta, gamma, alpha }) => 0.55 * beta ** 1.8 * gamma ** 0.16 * exp(-0.49 * gamma ** -0.89 * alpha ** 1.8),
);
export const F4 = shortChord(
  ({ beta, gamma, alpha }) => 1.07 * beta ** 1.88 * exp(-0.16 * gamma ** -1.06 * alpha ** 2.4),
);

/** Says which parameters lie outside the range that the equations were fitted over. */
export function outsideRange({ beta, gamma, tau, alpha, theta }: JointShape, zeta?: number): string[] {
  const ranges: [string, number, number, number][] = [
    ['β', beta, 0.2, 1],
    ['τ', tau, 0.2, 1],
    ['γ', gamma, 8, 32],
    ['α', alpha, 4, 40],
    ['θ', (theta * 180) / Math.PI, 20, 90],
    // K2 as written here is for a gap: an overlap has a further term.
    ['ζ', zeta ?? 0, 0, 1],
  ];
  return ranges
    .filter(([, value, least, most]) => !(value >= least - 1e-9 && value <= most + 1e-9))
    .map(([name, value, least, most]) => `${name} = ${value.toPrecision(3)} is outside ${least} to ${most}`);
}
