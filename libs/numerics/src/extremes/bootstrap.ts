import type { Random } from '../random';
import type { DistributionName, DistributionParameters } from './distributions';
import { fitDistribution } from './fit';
import { percentile, resampler, type Sample } from './sample';

/** A distribution as fitted to a sample. */
export interface Fitted {
  name: DistributionName;
  sample: Sample;
  parameters: DistributionParameters;
}

/** How many samples to draw, and from what. `onReplicate` may throw, to stop. */
export interface Drawing {
  replicates: number;
  random: Random;
  onReplicate?: () => void;
}

/** The fit to each of as many resamples. One that does not converge keeps its place, as `undefined`. */
export function bootstrapFits(
  { name, sample, parameters }: Fitted,
  { replicates, random, onReplicate }: Drawing,
): (DistributionParameters | undefined)[] {
  const resample = resampler(sample, random);
  return Array.from({ length: replicates }, () => {
    onReplicate?.();
    return fitDistribution(name, resample(), parameters.location, parameters);
  });
}

/** The central interval that holds the share `confidence` of the estimates. */
export function percentileInterval(
  estimates: ArrayLike<number>,
  confidence: number,
): [lower: number, upper: number] {
  const rising = new Float64Array(estimates).sort();
  return [percentile(rising, (1 - confidence) / 2), percentile(rising, (1 + confidence) / 2)];
}
