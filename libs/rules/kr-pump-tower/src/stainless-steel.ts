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
