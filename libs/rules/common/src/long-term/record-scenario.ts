import { formatNumber, type SheetBuilder } from '@hullmark/checks';
import { distributions } from '@hullmark/numerics';
import { listed, sumOf } from '../lists';
import { LARGE_SAMPLE, measuredCoverage } from '../short-term/sample-size';
import { worstOf, type AreaResult } from './area-loads';
import { isQuiet, pressureUnitsOf, probabilitiesOf, ROUNDING } from './scenario';
import type { ScenarioInput } from './scenario-input';

/** How much of the ship's life the conditions stand for, and what is assumed of the rest. */
export function recordScenario(input: ScenarioInput, sheet: SheetBuilder, clause: string): void {
  const probabilities = probabilitiesOf(input);
  const total = sumOf([...probabilities.values()]);
  sheet.value('totalProbability', {
    label: 'Probability of the conditions given',
    symbol: '\\sum \\alpha_i',
    unit: '',
    clause,
    value: total,
  });
  const [unit] = pressureUnitsOf(input);
  if (unit !== undefined) sheet.text('pressureUnit', { label: 'Unit of the model pressures', value: unit });

  const rest = 1 - total;
  if (rest <= ROUNDING) return;
  const assumed = `The conditions leave ${formatNumber(100 * rest)} % of the time, which is taken to have no impacts.`;
  if (rest <= input.screenedOut + ROUNDING) {
    sheet.note({ kind: 'warning', clause, text: `${assumed} The input states that it was screened out.` });
  } else {
    sheet.incomplete(
      `${assumed} The pressures may be too low. Add the missing conditions, or give screenedOut (now ${input.screenedOut}) for those shown to be free of impacts.`,
    );
  }
  const untested = (input.probabilities ?? [])
    .filter(({ id, probability }) => probability > 0 && !probabilities.has(id))
    .sort((a, b) => b.probability - a.probability || (a.id < b.id ? -1 : 1));
  if (untested.length > 0) {
    const text = `Conditions with a probability but no test, the likeliest first: ${listed(untested.map(({ id }) => id))}.`;
    sheet.note({ kind: 'information', clause, text });
  }
}

/** A design pressure this near the upper end of its leading fit is set by that end. */
const NEAR_THE_END = 0.95;

function isAtAnEnd(area: AreaResult): boolean {
  if (area.pressure === undefined) return false;
  const leading = area.loadings[area.shares.indexOf(Math.max(...area.shares))];
  const end = leading ? distributions[leading.distribution].upperQuantile(0, leading) : Infinity;
  return area.pressure > NEAR_THE_END * end;
}

export function recordDoubts(areas: AreaResult[], input: ScenarioInput, sheet: SheetBuilder): void {
  const warn = (text: string) => {
    sheet.note({ kind: 'warning', text });
  };
  const hasBootstrap = (input.bootstrap ?? []).length > 0;
  if (!hasBootstrap)
    warn('No bootstrap replicates are given, so the pressures have no confidence intervals.');
  const fewest = worstOf(areas.filter(({ pressure }) => pressure !== undefined))?.fewestImpacts ?? Infinity;
  if (hasBootstrap && fewest < LARGE_SAMPLE)
    warn(
      `A fit rests on only ${fewest} impacts, so the upper bounds may be too low. ${measuredCoverage(fewest, '40-year')}`,
    );
  const capped = areas.filter(isAtAnEnd).map(({ name }) => name);
  if (capped.length > 0)
    warn(
      `On ${listed(capped)} the pressure is held down by the upper end of a fit, which a short test fixes poorly. Compare it with a Weibull fit, which has no end.`,
    );
  const quiet = areas.filter(isQuiet);
  if (quiet.length > 0)
    warn(
      `No impact passed the threshold on ${listed(quiet.map(({ name }) => name))} in any test, so there is no design pressure there. That is not a load of zero, nor one under the threshold: a ship's life is far longer than the tests. A lower threshold would give one.`,
    );
  for (const area of areas) {
    if (area.pressure === undefined) continue;
    const { name, size, pressure, noInterval } = area;
    const thresholds = [area, ...quiet.filter((other) => other.size === size)].flatMap(
      (each) => each.thresholds,
    );
    if (hasBootstrap && noInterval) warn(`The area ${name} has no interval: ${noInterval}.`);
    if (new Set(area.thresholds.map(({ threshold }) => threshold)).size > 1)
      warn('The conditions were not all picked over the same threshold.');
    const unseen = [
      ...new Set(thresholds.filter(({ threshold }) => threshold > pressure).map(({ id }) => id)),
    ];
    if (unseen.length > 0)
      sheet.incomplete(
        `The pressure on ${name} lies under the threshold of ${listed(unseen)}, whose lesser impacts were not counted.`,
      );
  }
}
