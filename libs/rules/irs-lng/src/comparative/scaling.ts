/** Each is this design's figure over the reference design's. */
export interface Ratios {
  spacing: number;
  pressure: number;
  yieldStress: number;
}

/** 6.7.4.2. */
export const scaledThickness = (reference: number, { spacing, pressure, yieldStress }: Ratios): number =>
  reference * spacing * Math.sqrt(pressure / yieldStress);

/** 6.7.4.3. */
export const scaledModulus = (
  reference: number,
  { spacing, pressure, yieldStress }: Ratios,
  span: number,
): number => ((reference * spacing * pressure) / yieldStress) * span ** 2;
