import { fitDistribution } from './fit';
import { observationsOf, sampleAbove, type Sample } from './sample';

export interface ThresholdDiagnostic {
  threshold: number;
  count: number;
  meanExcess: number;
  meanExcessError: number;
  /** Of the Pareto fit above this threshold, where it converges. */
  shape?: number;
  /** (1 + ξ)/√n, which holds for ξ > −½. */
  shapeError?: number;
}

const STEPS = 12;

function diagnosticAt(whole: Sample, threshold: number): ThresholdDiagnostic {
  const sample = sampleAbove(whole, threshold);
  const { count } = sample;
  const observations = observationsOf(sample);
  const mean = observations.reduce((sum, value) => sum + value, 0) / count;
  const variance = observations.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (count - 1);
  const shape = fitDistribution('generalized-pareto', sample, threshold)?.shape;
  return {
    threshold,
    count,
    meanExcess: mean - threshold,
    meanExcessError: Math.sqrt(variance / count),
    shape,
    shapeError: shape !== undefined && shape > -0.5 ? (1 + shape) / Math.sqrt(count) : undefined,
  };
}

/**
 * Above a threshold that suits the Pareto distribution, the mean excess is a straight line and the shape stays level.
 * Gives both, with standard errors, from `threshold` up to the one that leaves `fewest` values.
 */
export function thresholdDiagnostics(
  sample: Sample,
  threshold: number,
  fewest: number,
): ThresholdDiagnostic[] {
  const observations = observationsOf(sample);
  const raised = Array.from({ length: STEPS }, (_, step) => {
    const left = Math.round(sample.count * (fewest / sample.count) ** ((step + 1) / STEPS));
    return observations[sample.count - left - 1] ?? threshold;
  });
  return [...new Set([threshold, ...raised])]
    .map((level) => diagnosticAt(sample, level))
    .filter(({ count }) => count >= fewest);
}
