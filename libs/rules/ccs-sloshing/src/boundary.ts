/**
 * The guideline's ≤ against a product such as 0.13 L. Binary arithmetic can put the product a few bits below
 * the decimal that a designer typed as equal to it; those bits, and no more, are forgiven.
 */
export const notOver = (value: number, limit: number): boolean =>
  value <= limit + 4 * Number.EPSILON * Math.abs(limit);
