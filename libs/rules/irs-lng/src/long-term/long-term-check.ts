import {
  conversionOf,
  defineCheck,
  Group,
  Quantity,
  Rule,
  term,
  termsOf,
  tex,
  type SheetBuilder,
} from '@hullmark/checks';
import {
  logShortTermExceedance,
  pressureUnitsOf,
  recordLongTermLoads,
  ScenarioInput,
  type AreaLoad,
} from '@hullmark/rules-common';
import { ANNUAL_PROBABILITY, askAboutAnnualProbability } from './annual-probability';
import { annualImpacts, impactExceedance, impactsAYear, lawFor } from './formulas';
import { Pulse, recordPulse } from './pulse';

const clause = '6.4.8.4';

/** The records' unit of pressure, in N/mm². */
function unitSizeOf(input: ScenarioInput): number {
  const [unit] = pressureUnitsOf(input);
  return (unit === undefined ? undefined : conversionOf(unit, 'N/mm²'))?.(1) ?? NaN;
}

@Rule(
  'pressureUnit',
  (input: LongTermInput) => unitSizeOf(input) > 0,
  'a unit of pressure such as kPa or bar, here or on the conditions, since the result is in N/mm²',
)
class LongTermInput extends ScenarioInput {
  @Quantity({
    label: 'Scale factor',
    description: "From the model's pressure to the ship's, by experience and full-scale measurements.",
    symbol: 'k',
    unit: '',
    min: 1,
    plausible: [5, 100],
    clause,
  })
  scaleFactor!: number;

  @Quantity(ANNUAL_PROBABILITY)
  annualProbability!: number;

  @Group(Pulse, { label: 'Triangular pulse', clause: '6.4.9.1', optional: true })
  pulse?: Pulse;
}

function recordContributions({ name, loadings, shares, pressure }: AreaLoad, sheet: SheetBuilder): void {
  const table = sheet.table('contributions', {
    title: `Conditions with impacts on ${name}, at the design pressure`,
    columns: {
      id: { label: 'Condition' },
      probability: { label: 'Probability', symbol: '\\alpha', unit: '' },
      eventRate: { label: 'Event rate', symbol: 'ER', unit: '1/h' },
      impacts: { label: 'Impacts a year', symbol: 'S', unit: '', formula: '8766 \\, \\alpha \\, ER' },
      weight: { label: 'Weight', symbol: 'w', unit: '', clause: '6.4.8.3', formula: 'S / N_{annual}' },
      impactExceedance: { label: 'Exceedance by an impact', symbol: 'F', unit: '' },
      share: { label: 'Share', unit: '', formula: 'w F / F_L' },
    },
  });
  const total = annualImpacts(loadings);
  loadings.forEach((loading, index) => {
    const { id, probability, eventRate } = loading;
    table.row(id, {
      probability,
      eventRate,
      impacts: impactsAYear(loading),
      weight: impactsAYear(loading) / total,
      impactExceedance: Math.exp(logShortTermExceedance(loading, pressure)),
      share: shares[index],
    });
  });
}

function recordDesign(input: LongTermInput, worst: AreaLoad, sheet: SheetBuilder): void {
  const { scaleFactor, annualProbability } = termsOf(input);
  const N = sheet.value('annualImpacts', {
    label: 'Impacts on it in a year',
    symbol: 'N_{annual}',
    unit: '',
    clause,
    value: annualImpacts(worst.loadings),
    working: { formula: '8766 \\sum \\alpha_i \\, ER_i' },
  });
  sheet.value('impactExceedance', {
    label: 'Design exceedance by an impact',
    symbol: 'F_L',
    unit: '',
    clause,
    value: impactExceedance(worst.loadings, worst.pressure),
    working: tex`1 - (1 - ${annualProbability})^{1 / ${N}}`,
  });
  const modelPressure = sheet.value('modelPressure', {
    label: 'Pressure at model scale',
    symbol: 'p_m',
    unit: '',
    clause: '6.4.8.3',
    value: worst.pressure,
    working: { formula: 'F_L^{-1}, \\quad F_L(p) = \\sum w_i \\, F_i(p)' },
  });
  const unitSize = term('c_{unit}', unitSizeOf(input));
  const design = sheet.value('designPressure', {
    label: 'Design pressure, full scale',
    symbol: 'p',
    unit: 'N/mm²',
    clause,
    value: worst.pressure * (input.scaleFactor * unitSize.value),
    working: tex`${scaleFactor} * ${unitSize} * ${modelPressure}`,
  });
  recordContributions(worst, sheet);
  if (input.pulse) recordPulse(input.pulse, design, sheet);
}

export const longTermCheck = defineCheck({
  id: 'irs-lng/long-term',
  title: 'Design sloshing impact pressure',
  clause: '6.4.8.3, 6.4.8.4, 6.4.9',
  revision: 1,
  kind: 'loads',
  long: true,
  input: LongTermInput,
  run(input, sheet, context) {
    const shown = {
      scenarioClause: '6.4.8.3',
      clause,
      exceedanceLabel: 'Annual exceedance',
      returnPeriod: 1 / input.annualProbability,
      toFullScale: input.scaleFactor * unitSizeOf(input),
      recordDesign: (worst: AreaLoad) => {
        recordDesign(input, worst, sheet);
      },
    };
    recordLongTermLoads(input, lawFor(input.annualProbability), shown, sheet, context);
    askAboutAnnualProbability(sheet, input.annualProbability);
    sheet.note({
      kind: 'reading',
      clause: '6.4.8.3',
      text: 'As printed, the weights do not sum to one. Each condition is weighted by its share of all impacts: probability times event rate, normalised. A year has 8,766 h.',
    });
  },
});
