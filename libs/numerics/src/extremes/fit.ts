import type { DistributionName, DistributionParameters } from './distributions';
import { fitExtremeValue, fitPareto } from './pareto-and-extreme-value';
import { sampleAbove, type Sample } from './sample';
import { fitWeibull } from './weibull';

/** No more distinct values than parameters cannot settle them. */
const FEWEST_DISTINCT = 4;

/**
 * The maximum likelihood fit to values above `threshold`, which is the Pareto location and no concern of the other
 * two. Gives nothing where it does not converge. Parameters that are `near` only shorten the search.
 */
export function fitDistribution(
  name: DistributionName,
  sample: Sample,
  threshold: number,
  near?: DistributionParameters,
): DistributionParameters | undefined {
  if (sample.values.length < FEWEST_DISTINCT) return undefined;
  if (name === 'generalized-pareto') return fitPareto(sample, threshold, near);
  return name === 'weibull' ? fitWeibull(sample, near) : fitExtremeValue(sample, near);
}

function logDensity(
  name: DistributionName,
  x: number,
  { location, scale, shape }: DistributionParameters,
): number {
  const z = (x - location) / scale;
  if (name === 'weibull') return Math.log(shape / scale) + (shape - 1) * Math.log(z) - z ** shape;
  const y = shape === 0 ? z : Math.log1p(shape * z) / shape;
  return -Math.log(scale) - (1 + shape) * y - (name === 'generalized-pareto' ? 0 : Math.exp(-y));
}

/** The values that a fit describes: all but any that a Weibull fit has spent on its location. */
export function fittedPart(
  name: DistributionName,
  sample: Sample,
  { location }: DistributionParameters,
): Sample {
  return name === 'weibull' ? sampleAbove(sample, location) : sample;
}

export function negativeLogLikelihood(
  name: DistributionName,
  sample: Sample,
  fit: DistributionParameters,
): number {
  const { values, weights } = fittedPart(name, sample, fit);
  return values.reduce((sum, value, at) => sum - (weights[at] ?? 0) * logDensity(name, value, fit), 0);
}
