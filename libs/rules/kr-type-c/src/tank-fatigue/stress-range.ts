/** Sec 3, 4.1: the straight line through the stresses at t/2 and 3t/2, at the hot spot. */
export const extrapolatedStress = (near: number, far: number): number => 1.5 * near - 0.5 * far;

/** Sec 3, 5.1. */
export const stressRange = (positive: number, negative: number): number => Math.abs(positive - negative);

/** Sec 3, 5.2: the three directions are taken as independent. */
export const combinedRange = (ranges: readonly number[]): number => Math.hypot(...ranges);
