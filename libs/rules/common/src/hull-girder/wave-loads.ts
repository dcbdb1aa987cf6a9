/** UR S11.2.2.1: C, for a length from 90 to 500 m. */
export function waveCoefficient(L: number): number {
  if (L <= 300) return 10.75 - ((300 - L) / 100) ** 1.5;
  return L <= 350 ? 10.75 : 10.75 - ((L - 350) / 150) ** 1.5;
}

/** Straight lines between `factors`, which stand at `stations` of x/L; zero at both ends of the ship. */
function along(position: number, stations: readonly number[], factors: readonly number[]): number {
  let [from, low] = [0, 0];
  for (const [index, to] of [...stations, 1].entries()) {
    const high = factors[index] ?? 0;
    if (position <= to) return low + ((high - low) * (position - from)) / (to - from);
    [from, low] = [to, high];
  }
  return 0;
}

/** M, at x/L from aft. */
export const momentFactor = (position: number): number => along(position, [0.4, 0.65], [1, 1]);

const shearStations = [0.2, 0.3, 0.4, 0.6, 0.7, 0.85];
const hogToSag = (CB: number): number => (190 * CB) / (110 * (CB + 0.7));

/** F1. */
export function positiveShearFactor(position: number, CB: number): number {
  const aft = 0.92 * hogToSag(CB);
  return along(position, shearStations, [aft, aft, 0.7, 0.7, 1, 1]);
}

/** F2. */
export function negativeShearFactor(position: number, CB: number): number {
  const forward = hogToSag(CB);
  return along(position, shearStations, [0.92, 0.92, 0.7, 0.7, forward, forward]);
}

/** Magnitudes, in kN·m and kN, at x/L from aft. */
export function waveLoads(L: number, B: number, CB: number, position: number) {
  const C = waveCoefficient(L);
  const M = momentFactor(position);
  const shear = 0.3 * C * L * B * (CB + 0.7);
  return {
    hoggingMoment: 0.19 * M * C * L ** 2 * B * CB,
    saggingMoment: 0.11 * M * C * L ** 2 * B * (CB + 0.7),
    positiveShear: positiveShearFactor(position, CB) * shear,
    negativeShear: negativeShearFactor(position, CB) * shear,
  };
}

/** UR S11.3.1.2: the least moment of inertia amidships, in m⁴. */
export const minimumInertia = (L: number, B: number, CB: number): number =>
  3e-8 * waveCoefficient(L) * L ** 3 * B * (CB + 0.7);
