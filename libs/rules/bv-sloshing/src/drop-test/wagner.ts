/** A wedge that enters calm liquid at a steady speed: ρ in t/m³, V in m/s, β in degrees. */
export interface WedgeEntry {
  rho: number;
  V: number;
  beta: number;
}

/** The wetted half-width grows as c = k V t. */
export const spreadFactor = (beta: number): number => Math.PI / (2 * Math.tan((beta * Math.PI) / 180));

/**
 * Wagner's pressure in kPa, x m across from the keel and t s after it touches. The formula falls without
 * bound just inside the edge of the wetted width, where the pressure is taken as nil.
 */
export function wagnerPressure({ rho, V, beta }: WedgeEntry, x: number, t: number): number {
  const k = spreadFactor(beta);
  const c = k * V * t;
  if (c <= x) return 0;
  return Math.max(
    0,
    rho * V ** 2 * ((k * c) / Math.sqrt(c ** 2 - x ** 2) - x ** 2 / (2 * (c ** 2 - x ** 2))),
  );
}

export const peakPressure = ({ rho, V, beta }: WedgeEntry): number =>
  0.5 * rho * V ** 2 * (1 + spreadFactor(beta) ** 2);

/** In s. There is a peak only where k > 1. */
export const peakTime = ({ V, beta }: WedgeEntry, x: number): number =>
  x / (V * Math.sqrt(spreadFactor(beta) ** 2 - 1));
