/** 301.1: σ_y, in N/mm², at every temperature. */
export const YIELD_STRESS = 170;

/** 301.2: n, the knee factor of the stress-strain curve. */
export const KNEE_FACTOR = 7.2;

/** Ch 3, Table 1: the two points given for the elastic modulus of 304L, in °C and N/mm². */
export const COLD = { temperature: -163, modulus: 203_000 } as const;
export const WARM = { temperature: 20, modulus: 193_000 } as const;

/** Ch 3, 101.2: E in N/mm² at `temperature` °C. Undefined outside Table 1, which is only interpolated. */
export function elasticModulus(temperature: number): number | undefined {
  if (!(temperature >= COLD.temperature && temperature <= WARM.temperature)) return undefined;
  const coldness = (WARM.temperature - temperature) / (WARM.temperature - COLD.temperature);
  return WARM.modulus + (COLD.modulus - WARM.modulus) * coldness;
}

/** 301.2: E_t, in N/mm², at `stress` N/mm². */
export const tangentModulus = (E: number, stress: number): number =>
  E / (1 + 0.002 * ((E * KNEE_FACTOR) / YIELD_STRESS) * (stress / YIELD_STRESS) ** (KNEE_FACTOR - 1));

/** Ch 3, Table 1. */
export const POISSON_RATIO = 0.3;

/** Ch 3, Table 1, in t/m³. */
export const DENSITY = 7.85;

/** °C. Table 1's coefficients are read as means from here. */
export const STRESS_FREE_TEMPERATURE = 20;

/** Ch 3, Table 1: the expansion coefficient, per °C, at each temperature in °C. */
export const EXPANSION = [
  { temperature: -185, coefficient: 1.33e-5 },
  { temperature: -130, coefficient: 1.39e-5 },
  { temperature: -70, coefficient: 1.48e-5 },
  { temperature: -20, coefficient: 1.57e-5 },
  { temperature: 0, coefficient: 1.72e-5 },
  { temperature: 100, coefficient: 1.72e-5 },
] as const;

/** The two entries of Table 1 that `temperature` lies between. */
export function expansionInterval(temperature: number) {
  const index = EXPANSION.findIndex((entry, at) => at > 0 && temperature <= entry.temperature);
  const [colder, warmer] = [EXPANSION[index - 1], EXPANSION[index]];
  return colder && warmer && temperature >= colder.temperature ? { colder, warmer } : undefined;
}

/** Ch 3, 101.2: α per °C at `temperature` °C. Undefined outside Table 1. */
export function expansionCoefficient(temperature: number): number | undefined {
  const interval = expansionInterval(temperature);
  if (!interval) return undefined;
  const { colder, warmer } = interval;
  const warmth = (temperature - colder.temperature) / (warmer.temperature - colder.temperature);
  return colder.coefficient + (warmer.coefficient - colder.coefficient) * warmth;
}

/** The strain of unrestrained steel at `temperature` °C: negative where it shrinks. */
export const thermalStrain = (temperature: number): number =>
  (expansionCoefficient(temperature) ?? NaN) * (temperature - STRESS_FREE_TEMPERATURE);
