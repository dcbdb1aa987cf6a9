import { formatNumber, type RunContext, type SheetBuilder } from '@hullmark/checks';
import { distributions, sampleOf } from '@hullmark/numerics';
import {
  distributionLabels,
  FEWEST_FITTED,
  fitOf,
  SEA_STATE_HOURS,
  studyAreas,
  type StudiedFit,
} from '@hullmark/rules-common';
import type { DesignForceInput, Direction } from './design-force-input';
import { forcePeaksOf, type ForcePeaks } from './force-peaks';

export const CONFIDENCE = 0.95;

/** A test of fit warns at the first p-value, and at the second the choice goes to the reviewer. */
const [SIGNIFICANCE, STRONG_SIGNIFICANCE] = [0.05, 0.01];
const clause = '6.4.8.2';

export interface FittedCondition extends ForcePeaks {
  /** Per hour. */
  eventRate: number;
  fit?: StudiedFit;
  /** The least p-value of each distribution's three tests. */
  pValues: Partial<Record<StudiedFit['name'], number>>;
}

function fitFault({ forces, duration }: ForcePeaks, fit?: StudiedFit): string | undefined {
  if (forces.length === 0)
    return duration < SEA_STATE_HOURS
      ? `no force passes the threshold in ${formatNumber(duration)} h, which is too short to say so of ${SEA_STATE_HOURS} hours.`
      : undefined;
  if (forces.length < FEWEST_FITTED)
    return `a fit needs ${FEWEST_FITTED} peaks, and it has ${forces.length}. Lower the threshold, or run for longer.`;
  if (!fit) return 'the fit did not converge.';
  return fit.intervalAt ? undefined : `${fit.failedFits} of its bootstrap fits did not converge.`;
}

/** Fits each condition's peaks as those of an impact pressure are fitted. */
export async function fitConditions(
  input: DesignForceInput,
  direction: Direction,
  context: RunContext,
): Promise<FittedCondition[]> {
  const method = {
    threshold: input[`${direction}Threshold`],
    replicates: input.replicates,
    seed: input.seed,
    confidence: CONFIDENCE,
    minimumImpacts: FEWEST_FITTED,
    leaveOutSparseAreas: false,
    testReplicates: 499,
  };
  const conditions = forcePeaksOf(input, direction);
  const studied = await studyAreas(
    conditions.map(({ id, forces }) => ({ area: id, sample: sampleOf(forces) })),
    method,
    context,
  );
  return conditions.map((peaks, at) => {
    const area = studied[at];
    const fit = area && fitOf(area, input.distribution);
    const fault = peaks.gaps[0] ?? fitFault(peaks, fit);
    const pValues = Object.fromEntries(
      (area?.fits ?? []).map(({ name, goodness }) => [name, Math.min(...Object.values(goodness.pValues))]),
    );
    const eventRate = peaks.duration > 0 ? peaks.forces.length / peaks.duration : 0;
    return { ...peaks, eventRate, fit, pValues, gaps: fault ? [fault] : [] };
  });
}

function warningsOf({ fit, pValues, duration, forces }: FittedCondition): string[] {
  if (forces.length === 0) return ['no force passes the threshold, so it adds nothing to the long term.'];
  if (!fit) return [];
  const label = distributionLabels[fit.name];
  const end = distributions[fit.name].upperQuantile(0, fit.parameters);
  return [
    duration < SEA_STATE_HOURS &&
      `it lasts ${formatNumber(duration)} h, where 6.4.3.6 has ${SEA_STATE_HOURS}.`,
    (pValues[fit.name] ?? 1) <= SIGNIFICANCE && `a test rejects the ${label} fit.`,
    Number.isFinite(end) && `the ${label} fit allows no force above ${formatNumber(end)} N, however rare.`,
  ].filter((text) => text !== false);
}

export function recordFits(sheet: SheetBuilder, direction: Direction, conditions: FittedCondition[]): void {
  const table = sheet.table(`${direction}Fits`, {
    title: `Short-term fits, ${direction}, with the least p-value of each distribution's tests`,
    columns: {
      id: { label: 'Condition' },
      duration: { label: 'Duration', symbol: 'T', unit: 'h' },
      peaks: { label: 'Peaks', symbol: 'n', unit: '' },
      greatest: { label: 'Greatest', unit: 'N' },
      location: { label: 'Location', symbol: '\\mu', unit: 'N', clause },
      scale: { label: 'Scale', symbol: '\\sigma', unit: 'N', clause },
      shape: { label: 'Shape', symbol: '\\xi', unit: '', clause },
      weibull: { label: 'p, Weibull', unit: '' },
      pareto: { label: 'p, Pareto', unit: '' },
      extremeValue: { label: 'p, GEV', unit: '' },
    },
  });
  for (const condition of conditions) {
    const { id, duration, forces, fit, pValues, gaps } = condition;
    const row = table.row(id, {
      duration,
      peaks: forces.length,
      greatest: forces.length > 0 ? forces.reduce((a, b) => Math.max(a, b)) : undefined,
      ...fit?.parameters,
      weibull: pValues.weibull,
      pareto: pValues['generalized-pareto'],
      extremeValue: pValues['generalized-extreme-value'],
    });
    for (const gap of gaps) row.incomplete(`For the ${direction} force, ${gap}`);
    for (const text of gaps.length > 0 ? [] : warningsOf(condition))
      sheet.note({ kind: 'warning', clause, text: `${id}, ${direction}: ${text}` });
  }
  const doubtful = conditions.filter(
    ({ fit, pValues }) => fit && (pValues[fit.name] ?? 1) <= STRONG_SIGNIFICANCE,
  );
  if (doubtful.length === 0) return;
  sheet.checklist({
    id: `${direction}-distribution`,
    clause,
    question: `The ${direction} peaks of ${doubtful.map(({ id }) => id).join(', ')} speak against the distribution at the ${100 * STRONG_SIGNIFICANCE} % level. Is its use agreed all the same?`,
  });
}
