import { defineCheck, formatNumber, type RunContext, type SheetBuilder } from '@hullmark/checks';
import { withoutBinaryNoise } from '@hullmark/rules-common';
import { askAboutAnnualProbability } from '../../long-term/annual-probability';
import { DesignForceInput, DIRECTIONS, totalProbability } from './design-force-input';
import { fitConditions, recordFits } from './force-fits';
import { recordDesignForce } from './long-term-force';

const clause = '6.6.2.5';

function recordScenario(sheet: SheetBuilder, input: DesignForceInput): void {
  const { value: total } = sheet.value('totalProbability', {
    label: 'Probability of the conditions given',
    symbol: '\\sum \\alpha_i',
    unit: '',
    clause: '6.4.8.3',
    value: withoutBinaryNoise(totalProbability(input)),
  });
  const rest = `The conditions leave ${formatNumber(100 * (1 - total))} % of the time, in which the forces are taken to stay under the thresholds.`;
  if (withoutBinaryNoise(total + input.screenedOut) < 1)
    sheet.incomplete(`${rest} Add the missing conditions, or give screenedOut (now ${input.screenedOut}).`);
  else if (total < 1)
    sheet.note({ kind: 'warning', text: `${rest} The input states that it was screened out.` });
  askAboutAnnualProbability(sheet, input.annualProbability);
}

/** A context whose whole progress is the stretch from `from`, of this length. */
const stretchOf = (context: RunContext, from: number, length: number, stage: string): RunContext => ({
  ...context,
  progress: (fraction) => {
    context.progress(from + length * fraction, stage);
  },
});

export const towerDesignForceCheck = defineCheck({
  id: 'irs-lng/tower-design-force',
  title: 'Pump tower: design sloshing force',
  clause,
  revision: 1,
  kind: 'loads',
  long: true,
  input: DesignForceInput,
  async run(input, sheet, context) {
    sheet.seed(input.seed);
    sheet.text('distribution', { label: 'Distribution', value: input.distribution });
    recordScenario(sheet, input);
    for (const [at, direction] of DIRECTIONS.entries()) {
      const fitting = stretchOf(context, at / 2, 0.45, `Fitting the ${direction} peaks`);
      const fitted = await fitConditions(input, direction, fitting);
      recordFits(sheet, direction, fitted);
      const summing = stretchOf(context, at / 2 + 0.45, 0.05, `The long-term ${direction} force`);
      recordDesignForce(sheet, input, direction, fitted, summing);
    }
    sheet.note({
      kind: 'reading',
      clause,
      text: 'The total force is treated as 6.4.8 treats a pressure, in each direction apart and without its sign: peaks over a threshold, a fit to each condition by maximum likelihood, and a sum weighted by probability times event rate. Forces are at full scale, so there is no scale factor.',
    });
    sheet.note({
      kind: 'information',
      text: 'The bootstrap percentile interval is too narrow on its upper side, above all with few peaks. It allows for neither a wrong distribution nor chance in the event rates.',
    });
  },
});
