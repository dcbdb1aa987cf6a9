const { log, max, min } = Math;

/** 4.4.3. */
export const LEAST_CYCLES = 1e8;

/** 4.6.2 and 7.5.7.2.1, in years. */
export const requiredLife = (designLife: number): number => max(designLife, 20);

/** 4.5.2, for `t` in mm. */
export const thicknessFactor = (t: number): number => (max(t, 22) / 22) ** 0.25;

/** The range exceeded with probability 10⁻⁴, from the range `S` exceeded with probability `p`. */
export const rangeAtTenThousand = (S: number, p: number, h: number): number =>
  S * (log(1e-4) / log(p)) ** (1 / h);

/** For 4.4.2: the part of the range `S` that is in tension counts in full, and the rest by `c`. */
export const meanStressFactor = (meanStress: number, S: number, c: number): number =>
  c + (1 - c) * min(max(0.5 + meanStress / S, 0), 1);

/** 4.5.1: the damage of a design life, in whose unprotected years it grows twice as fast. */
export const corrodedDamage = (damageInAir: number, designLife: number, timeUnprotected: number): number =>
  damageInAir * (1 + timeUnprotected / designLife);

/** 4.5.1: what is left of the life in air when the protection ends is halved. */
export const corrodedLife = (lifeInAir: number, timeProtected: number): number =>
  min(lifeInAir, (lifeInAir + timeProtected) / 2);
