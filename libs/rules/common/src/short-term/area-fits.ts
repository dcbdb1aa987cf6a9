import { setImmediate as nextTurn } from 'node:timers/promises';
import type { RunContext } from '@hullmark/checks';
import {
  bootstrapFits,
  distributionNames,
  distributions,
  fitDistribution,
  goodnessOfFit,
  percentileInterval,
  seededRandom,
  studentisedInterval,
  type DistributionName,
  type DistributionParameters,
  type Fitted,
  type GoodnessOfFit,
} from '@hullmark/numerics';
import { SEA_STATE_HOURS } from '../durations';
import type { AreaPeaks } from './loaded-areas';
import type { PeaksInput } from './short-term-input';

/** The share of bootstrap fits that may fail. Beyond it, those that are left no longer stand for the sample. */
export const MOST_FAILED = 0.05;

export const distributionLabels: Record<DistributionName, string> = {
  'generalized-pareto': 'Pareto',
  weibull: 'Weibull',
  'generalized-extreme-value': 'GEV',
};

export interface StudiedFit extends Fitted {
  goodness: GoodnessOfFit;
  /** The bootstrap fits that converged. */
  resampled: (DistributionParameters & { replicate: number })[];
  failedFits: number;
  /** The confidence interval of the pressure with this probability of exceedance, unless too many fits failed. */
  intervalAt?: (exceedance: number) => [lower: number, upper: number];
  pressure3h?: number;
  lower?: number;
  upper?: number;
  studentisedLower?: number;
  studentisedUpper?: number;
}

export interface StudiedArea extends AreaPeaks {
  /** Per hour. */
  eventRate?: number;
  /** 1/N, where more than one impact is expected in 3 hours. */
  exceedance3h?: number;
  /** Those that converged. */
  fits: StudiedFit[];
}

function studiedFit(
  fitted: Fitted,
  { area, exceedance3h }: StudiedArea,
  input: PeaksInput,
  onReplicate: () => void,
): StudiedFit {
  const { name, sample, parameters } = fitted;
  const { seed, replicates, testReplicates, confidence } = input;
  // The stream depends on the peaks, so that the conditions of a long-term sum do not all draw the same ranks.
  const spread = (sample.values[0] ?? NaN) / (sample.values.at(-1) ?? NaN);
  const stream = `${area} ${sample.count} ${spread.toPrecision(6)}`;
  const resampled = bootstrapFits(fitted, {
    replicates,
    random: seededRandom(seed, stream),
    onReplicate,
  }).flatMap((fit, at) => (fit ? { ...fit, replicate: at + 1 } : []));
  const random = seededRandom(seed, `${stream} tests`);
  const goodness = goodnessOfFit(fitted, { replicates: testReplicates, random, onReplicate });
  const failedFits = replicates - resampled.length;
  const distribution = distributions[name];
  const intervalAt =
    failedFits / replicates > MOST_FAILED
      ? undefined
      : (exceedance: number) =>
          percentileInterval(
            resampled.map((fit) => distribution.upperQuantile(exceedance, fit)),
            confidence,
          );
  const studied = { ...fitted, goodness, resampled, failedFits, intervalAt };
  if (exceedance3h === undefined) return studied;
  const [lower, upper] = intervalAt?.(exceedance3h) ?? [];
  const [studentisedLower, studentisedUpper] =
    goodness.failed / testReplicates > MOST_FAILED
      ? []
      : studentisedInterval(fitted, goodness.simulatedFits, exceedance3h, confidence);
  const pressure3h = distribution.upperQuantile(exceedance3h, parameters);
  return { ...studied, pressure3h, lower, upper, studentisedLower, studentisedUpper };
}

/** Fits, tests and resamples all three distributions, for each area that has enough impacts. */
export async function studyAreas(
  areas: AreaPeaks[],
  input: PeaksInput,
  context: RunContext,
): Promise<StudiedArea[]> {
  const studied = areas.map((area): StudiedArea => {
    const eventRate = input.duration === undefined ? undefined : area.sample.count / input.duration;
    const expected = SEA_STATE_HOURS * (eventRate ?? 0);
    return { ...area, eventRate, exceedance3h: expected > 1 ? 1 / expected : undefined, fits: [] };
  });
  const enough = studied.filter(({ sample }) => sample.count >= input.minimumImpacts);
  const draws = distributionNames.length * (input.replicates + input.testReplicates);
  const work = enough.reduce((sum, { sample }) => sum + sample.count * draws, 0);
  let done = 0;
  for (const area of enough) {
    const { sample } = area;
    const stage = `Fitting area ${area.area}`;
    for (const name of distributionNames) {
      // Lets a cancellation arrive.
      await nextTurn();
      context.signal?.throwIfAborted();
      const parameters = fitDistribution(name, sample, input.threshold);
      const onReplicate = () => context.progress((done += sample.count) / work, stage);
      if (parameters) area.fits.push(studiedFit({ name, sample, parameters }, area, input, onReplicate));
    }
  }
  return studied;
}

export const fitOf = ({ fits }: StudiedArea, name: DistributionName): StudiedFit | undefined =>
  fits.find((fit) => fit.name === name);

export const greatestPeakOf = ({ sample }: Pick<Fitted, 'sample'>): number => sample.values.at(-1) ?? NaN;
