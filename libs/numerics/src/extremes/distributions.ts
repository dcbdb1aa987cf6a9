const { exp, expm1, LN2, log, log1p, max } = Math;

export const distributionNames = ['generalized-pareto', 'weibull', 'generalized-extreme-value'] as const;
export type DistributionName = (typeof distributionNames)[number];

/** A positive Pareto or extreme value `shape` is a heavy tail. A Weibull `shape` is its exponent. */
export interface DistributionParameters {
  location: number;
  scale: number;
  shape: number;
}

export interface Distribution {
  /** ln Q(x), where Q is the probability of exceeding x. It keeps its accuracy far into the tail. */
  logSurvival(x: number, parameters: DistributionParameters): number;
  /** The value that is exceeded with the probability `exceedance`. At 0 it is the upper end, or Infinity. */
  upperQuantile(exceedance: number, parameters: DistributionParameters): number;
}

/** ln(1 + ξz) / ξ, which is z at ξ = 0 and infinite beyond the distribution's end. */
const reduced = (z: number, shape: number): number => (shape === 0 ? z : log1p(max(shape * z, -1)) / shape);

const unreduced = (y: number, shape: number): number => (shape === 0 ? y : expm1(shape * y) / shape);

/** ln(1 − eˣ) for x ≤ 0, without cancellation at either end. */
export const logComplement = (x: number): number => (x > -LN2 ? log(-expm1(x)) : log1p(-exp(x)));

export const distributions: Record<DistributionName, Distribution> = {
  'generalized-pareto': {
    logSurvival: (x, { location, scale, shape }) =>
      x <= location ? 0 : -reduced((x - location) / scale, shape),
    upperQuantile: (exceedance, { location, scale, shape }) =>
      location + scale * unreduced(-log(exceedance), shape),
  },
  weibull: {
    logSurvival: (x, { location, scale, shape }) =>
      x <= location ? 0 : -(((x - location) / scale) ** shape),
    upperQuantile: (exceedance, { location, scale, shape }) =>
      location + scale * (-log(exceedance)) ** (1 / shape),
  },
  'generalized-extreme-value': {
    logSurvival(x, { location, scale, shape }) {
      const y = reduced((x - location) / scale, shape);
      // Q = 1 − exp(−e⁻ʸ), which is e⁻ʸ to the last bit from here on.
      return y > 40 ? -y : logComplement(-exp(-y));
    },
    upperQuantile: (exceedance, { location, scale, shape }) =>
      location + scale * unreduced(-log(-log1p(-exceedance)), shape),
  },
};
