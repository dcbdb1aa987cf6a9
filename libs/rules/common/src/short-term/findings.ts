import { formatNumber, type SheetBuilder } from '@hullmark/checks';
import { distributionNames, distributions, fitTests } from '@hullmark/numerics';
import { SEA_STATE_HOURS } from '../durations';
import {
  distributionLabels,
  fitOf,
  greatestPeakOf,
  MOST_FAILED,
  type StudiedArea,
  type StudiedFit,
} from './area-fits';
import type { ShortTermInput } from './short-term-input';

/** A test rejects a fit at this p-value. Over many areas that happens by chance, so it is a warning. */
const SIGNIFICANCE = 0.05;
/** At this one, the choice of distribution goes to the reviewer. */
const STRONG_SIGNIFICANCE = 0.01;

export const testLabels = {
  kolmogorovSmirnov: 'Kolmogorov-Smirnov',
  andersonDarling: 'Anderson-Darling',
  cramerVonMises: 'Cramér-von Mises',
};

const leastPValue = ({ goodness }: StudiedFit): number => Math.min(...Object.values(goodness.pValues));

export const isRejected = (fit: StudiedFit): boolean => leastPValue(fit) <= SIGNIFICANCE;

export const isSparse = ({ sample }: StudiedArea, { minimumImpacts }: ShortTermInput): boolean =>
  sample.count > 0 && sample.count < minimumImpacts;

/** That so many impacts from the fit would reach the greatest peak seen. It is 0 where the fit ends under it. */
function chanceOfGreatest(fit: StudiedFit): number {
  const exceedance = Math.exp(distributions[fit.name].logSurvival(greatestPeakOf(fit), fit.parameters));
  return -Math.expm1(fit.sample.count * Math.log1p(-exceedance));
}

function warningsOf(fit: StudiedFit, area: StudiedArea): string[] {
  const { name, parameters, goodness, sample, resampled } = fit;
  const [label, greatest] = [distributionLabels[name], greatestPeakOf(fit)];
  const warnings: string[] = [];
  if (isRejected(fit)) {
    const tests = fitTests
      .filter((test) => goodness.pValues[test] <= SIGNIFICANCE)
      .map((test) => `${testLabels[test]} (p = ${formatNumber(goodness.pValues[test], 2)})`);
    const others = area.fits
      .filter((other) => !isRejected(other))
      .map((other) => distributionLabels[other.name]);
    const advice =
      others.length > 0
        ? `Not rejected: ${others.join(', ')}.`
        : 'No other fit passes; try a higher threshold.';
    warnings.push(`the ${label} fit is rejected by ${tests.join(', ')}. ${advice}`);
  }
  if (chanceOfGreatest(fit) <= SIGNIFICANCE)
    warnings.push(
      `the ${label} fit gives the greatest peak, ${formatNumber(greatest)}, a chance of only ${formatNumber(chanceOfGreatest(fit), 2)} in such a test. Its tail may be too light.`,
    );
  const end = distributions[name].upperQuantile(0, parameters);
  const endingUnder = resampled.filter(
    (each) => distributions[name].upperQuantile(0, each) < greatest,
  ).length;
  if (Number.isFinite(end))
    warnings.push(
      `the ${label} fit allows no pressure above ${formatNumber(end)}, at any return period. The greatest peak is ${formatNumber(greatest)}.`,
    );
  if (endingUnder > 0)
    warnings.push(`${endingUnder} bootstrap fits end under the greatest peak, which their samples lack.`);
  if (sample.values.length < sample.count / 2)
    warnings.push(
      `the ${sample.count} peaks take only ${sample.values.length} values. Rounding so coarse upsets the fits and their tests.`,
    );
  return warnings;
}

function judgeFits(sheet: SheetBuilder, area: StudiedArea, input: ShortTermInput, clause: string): void {
  const warn = (text: string) => sheet.note({ kind: 'warning', clause, text: `Area ${area.area}: ${text}` });
  const gap = (text: string) => sheet.incomplete(`Area ${area.area}: ${text}`);
  for (const name of distributionNames) {
    const [fit, label, report] = [
      fitOf(area, name),
      distributionLabels[name],
      name === input.distribution ? gap : warn,
    ];
    if (!fit) report(`the ${label} fit did not converge.`);
    else if (!fit.intervalAt)
      report(
        `${fit.failedFits} of ${input.replicates} bootstrap fits of the ${label} distribution did not converge. That is over ${100 * MOST_FAILED} %, so it has no interval.`,
      );
    else if (fit.goodness.failed / input.testReplicates > MOST_FAILED)
      report(
        `${fit.goodness.failed} of ${input.testReplicates} fits for the ${label} distribution's tests did not converge, so its p-values are unsure.`,
      );
  }
  if (area.eventRate !== undefined && area.exceedance3h === undefined)
    gap(
      `no more than one impact is expected in ${SEA_STATE_HOURS} hours, so the 3-hour pressure is not above the threshold. Lower the threshold.`,
    );
  const chosen = fitOf(area, input.distribution);
  if (chosen) warningsOf(chosen, area).forEach(warn);
}

const namesOf = (areas: StudiedArea[]): string => areas.map(({ area }) => area).join(', ');

function judgeQuietAreas(sheet: SheetBuilder, quiet: StudiedArea[], { duration }: ShortTermInput): void {
  if (quiet.length === 0 || duration === undefined) return;
  const seen = `No impact passed the threshold in ${formatNumber(duration)} h on ${namesOf(quiet)}`;
  if (duration < SEA_STATE_HOURS) {
    sheet.incomplete(`${seen}, which is too short a test to say so of ${SEA_STATE_HOURS} hours.`);
    return;
  }
  // A Poisson process of this rate gives no event in 5 % of such tests.
  const rate = formatNumber(-Math.log(0.05) / duration, 2);
  sheet.note({
    kind: 'warning',
    text: `${seen}. The event rate there is taken as 0, with no fit and no pressure. That is not a load of zero: the test shows only a rate under ${rate} an hour, at 95 % confidence.`,
  });
}

/** Says what stands in the way of a result, and what a reviewer should know about the results that there are. */
export function recordFindings(
  sheet: SheetBuilder,
  areas: StudiedArea[],
  input: ShortTermInput,
  clause: string,
): void {
  const { minimumImpacts, distribution } = input;
  if (input.duration === undefined)
    sheet.incomplete('The duration is not given, so there is no event rate and no 3-hour pressure.');
  judgeQuietAreas(
    sheet,
    areas.filter(({ sample }) => sample.count === 0),
    input,
  );

  const enough = areas.filter(({ sample }) => sample.count >= minimumImpacts);
  const sparse = areas.filter((area) => isSparse(area, input));
  const counts = sparse.map(({ area, sample }) => `${area} (${sample.count})`).join(', ');
  const tooFew = `A fit needs ${minimumImpacts} impacts, and these areas have fewer: ${counts}.`;
  if (sparse.length > 0 && input.leaveOutSparseAreas && enough.length > 0)
    sheet.checklist({
      id: 'sparse-areas',
      clause,
      question: `${tooFew} Can the design loads do without them?`,
    });
  else if (sparse.length > 0)
    sheet.incomplete(
      `${tooFew} Lower the threshold, or test for longer. The long term can go on meanwhile, with a bound in their place.`,
      { usableTables: ['fits', 'bootstrap'] },
    );

  for (const area of enough) judgeFits(sheet, area, input, clause);
  const doubtful = enough.filter((area) => {
    const fit = fitOf(area, distribution);
    return fit && Math.min(leastPValue(fit), chanceOfGreatest(fit)) <= STRONG_SIGNIFICANCE;
  });
  if (doubtful.length > 0)
    sheet.checklist({
      id: 'distribution',
      clause,
      question: `The peaks speak against the ${distributionLabels[distribution]} distribution at the ${100 * STRONG_SIGNIFICANCE} % level, on ${namesOf(doubtful)}. Is its use agreed all the same?`,
    });
}
