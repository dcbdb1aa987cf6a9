import { defineCheck, type SheetBuilder, termsOf, tex } from '@hullmark/checks';
import { recalledFrom } from '../recalled';
import {
  baseAcceleration,
  IGC_PROBABILITY,
  longitudinalAcceleration,
  pitchTerm,
  probabilityFactor,
  stabilityFactor,
  transverseAcceleration,
  verticalAcceleration,
} from './accelerations';
import { AccelerationsInput } from './accelerations-input';

const clause = 'IGC 4.28.2.1';
const ratio = { unit: '', clause };

function byFormula({ ship, tank }: AccelerationsInput, sheet: SheetBuilder) {
  const { length: L, breadth: B, blockCoefficient: CB, speed: V, metacentricHeight: GM } = termsOf(ship);
  const { x, y, z } = termsOf(tank);
  const a0 = sheet.value('baseAcceleration', {
    ...ratio,
    label: 'Base acceleration, in g',
    symbol: 'a_0',
    value: baseAcceleration(ship.length, ship.speed),
    working: tex`\frac{0.2 * ${V}}{\sqrt{${L}}} + \frac{34 - 600 / ${L}}{${L}}`,
  });
  const K = sheet.value('stabilityFactor', {
    ...ratio,
    label: 'Stability factor',
    symbol: 'K',
    ...(GM === undefined
      ? { value: 1 }
      : { value: stabilityFactor(GM.value, B.value), working: tex`\max(1, 13 * ${GM} / ${B})` }),
  });
  const terms = { L: L.value, B: B.value, CB: CB.value, K: K.value, a0: a0.value, ...tank };
  const A = sheet.value('pitchTerm', {
    ...ratio,
    label: 'Pitch term',
    symbol: 'A',
    value: pitchTerm(terms),
    working: tex`(0.7 - ${L} / 1200 + 5 * ${z} / ${L}) * \frac{0.6}{${CB}}`,
  });
  const lever = tex`(${x} / ${L} + 0.05)^2`;
  return [
    {
      direction: 'longitudinal',
      symbol: 'a_x',
      value: longitudinalAcceleration(a0.value, A.value),
      working: tex`${a0} * \sqrt{0.06 + ${A}^2 - 0.25 * ${A}}`,
      recalled: 'a0 √(0.06 + A² − 0.25 A), A = (0.7 − L/1200 + 5 z/L)(0.6/CB)',
    },
    {
      direction: 'transverse',
      symbol: 'a_y',
      value: transverseAcceleration(terms),
      working: tex`${a0} * \sqrt{0.6 + 2.5 * ${lever} + ${K} * (1 + 0.6 * ${K} * ${z} / ${B})^2}`,
      recalled: 'a0 √(0.6 + 2.5 (x/L + 0.05)² + K (1 + 0.6 K z/B)²)',
    },
    {
      direction: 'vertical',
      symbol: 'a_z',
      value: verticalAcceleration(terms),
      working: tex`${a0} * \sqrt{1 + (5.3 - 45 / ${L})^2 * ${lever} * (0.6 / ${CB})^{1.5} + (0.6 * ${y} * ${K}^{1.5} / ${B})^2}`,
      recalled: tank.y === 0 ? undefined : '(0.6 y K^1.5/B)² added under the root',
    },
  ] as const;
}

export const accelerationsCheck = defineCheck({
  id: 'common/accelerations',
  title: 'IGC Code: accelerations of a cargo tank',
  clause,
  revision: 1,
  kind: 'loads',
  input: AccelerationsInput,
  run(input, sheet) {
    if (input.ship.length <= 50) {
      sheet.incomplete(`The formulas are for ships over 50 m long, and this one is ${input.ship.length} m.`);
      return;
    }
    sheet.value('probability', { ...ratio, label: 'Probability of exceedance', value: IGC_PROBABILITY });
    const toFatigue = probabilityFactor(IGC_PROBABILITY, 1e-4);
    for (const { direction, symbol, recalled, ...formula } of byFormula(input, sheet)) {
      const name = `${direction}Acceleration` as const;
      const given = input[name];
      const words = `Greatest ${direction} acceleration`;
      const result = given === undefined ? formula : { value: given };
      const a = sheet.value(name, { ...ratio, label: `${words} at 10⁻⁸, in g`, symbol, ...result });
      sheet.value(`${direction}FatigueAcceleration`, {
        label: `${words} at 10⁻⁴, in g`,
        unit: '',
        value: toFatigue * a.value,
        working: tex`${toFatigue} * ${a}`,
      });
      if (given === undefined && recalled) {
        sheet.unconfirmed({
          id: `igc-${direction}-acceleration`,
          label: `Formula for the ${direction} acceleration`,
          value: recalled,
          unit: '',
          source: recalledFrom(clause),
        });
      }
    }
    sheet.note({
      kind: 'information',
      clause,
      text: 'For the North Atlantic. a_z leaves out the static weight; a_x and a_y include the part of gravity that pitch and roll bring in. The figures at 10⁻⁴ assume a Weibull shape of 1.',
    });
  },
});
