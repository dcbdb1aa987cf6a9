import { Choice, defineCheck, Quantity, termsOf, tex } from '@hullmark/checks';
import { cargoDensity, designVapourPressure } from '../cargo-loads/internal-pressure-input';
import { recalledFrom } from '../recalled';
import { materialFamilies, type MaterialFamily } from './allowable-stress';
import {
  allowableDynamicRange,
  characteristicDimension,
  minimumThickness,
  minimumVapourPressure,
  stressTerm,
} from './minimums';

const clause = 'IGC 4.23.1.2';
const dimension = { unit: 'm', above: 0, plausible: [1, 80] } as const;

class MinimumsInput {
  @Choice({ label: 'Material', options: materialFamilies })
  family!: MaterialFamily;

  @Quantity({
    label: 'Design primary membrane stress',
    symbol: '\\sigma_m',
    unit: 'N/mm²',
    above: 0,
    plausible: [40, 350],
  })
  membraneStress!: number;

  @Quantity({ ...dimension, label: 'Height of the tank', symbol: 'h' })
  height!: number;

  @Quantity({ ...dimension, label: 'Width of the tank', symbol: 'b' })
  width!: number;

  @Quantity({ ...dimension, label: 'Length of the tank', symbol: 'l' })
  length!: number;

  @Quantity(cargoDensity)
  density!: number;

  // A pressure in kPa would pass, so it is refused.
  @Quantity({ ...designVapourPressure, max: 10 })
  designVapourPressure!: number;

  @Quantity({
    label: 'Least thickness of the shell and heads',
    description: 'After forming, with any negative tolerance taken off.',
    symbol: 't',
    unit: 'mm',
    above: 0,
    plausible: [2, 80],
  })
  thickness!: number;

  @Quantity({
    label: 'Constant term of the least vapour pressure',
    symbol: 'P_b',
    unit: 'N/mm²',
    above: 0,
    plausible: [0.19, 0.21],
    default: 0.2,
    unconfirmed: { id: 'igc-base-vapour-pressure', source: recalledFrom(clause) },
  })
  basePressure!: number;
}

export const typeCMinimumsCheck = defineCheck({
  id: 'common/type-c-minimums',
  title: 'IGC Code: least design vapour pressure and thickness of a type C tank',
  clause: 'IGC 4.23.1.2, 4.23.2.1',
  revision: 1,
  kind: 'judging',
  input: MinimumsInput,
  run(input, sheet) {
    const {
      membraneStress,
      height: h,
      width: b,
      length: l,
      density: rho,
      basePressure: Pb,
      ...given
    } = termsOf(input);
    const range = sheet.value('allowableDynamicRange', {
      label: 'Allowable dynamic membrane stress range',
      symbol: '\\Delta\\sigma_A',
      unit: 'N/mm²',
      clause,
      value: allowableDynamicRange(input.family),
    });
    const A = sheet.value('stressTerm', {
      label: 'Stress term',
      symbol: 'A',
      unit: '',
      clause,
      value: stressTerm(membraneStress.value, range.value),
      working: tex`0.00185 * (${membraneStress} / ${range})^2`,
    });
    const C = sheet.value('characteristicDimension', {
      label: 'Characteristic dimension',
      symbol: 'C',
      unit: 'm',
      clause,
      value: characteristicDimension(h.value, b.value, l.value),
      working: tex`\max(${h}, 0.75 * ${b}, 0.45 * ${l})`,
    });
    const least = sheet.value('minimumVapourPressure', {
      label: 'Least design vapour pressure',
      symbol: 'P_{min}',
      unit: 'N/mm²',
      clause,
      value: minimumVapourPressure(Pb.value, A.value, C.value, rho.value),
      working: tex`${Pb} + ${A} * ${C} * ${rho}^{1.5}`,
    });
    sheet.criterion({
      id: 'vapour-pressure',
      label: 'Design vapour pressure',
      clause,
      unit: 'N/mm²',
      demand: input.designVapourPressure,
      relation: '>=',
      limit: least.value,
      working: tex`${given.designVapourPressure} \ge ${least}`,
    });
    sheet.criterion({
      id: 'thickness',
      label: 'Thickness',
      clause: 'IGC 4.23.2.1',
      unit: 'mm',
      demand: input.thickness,
      relation: '>=',
      limit: minimumThickness[input.family],
      working: tex`${given.thickness} \ge ${minimumThickness[input.family]}`,
    });
    sheet.note({
      kind: 'information',
      clause: 'IGC 4.23.2.1',
      text: 'This is the least thickness of any tank. The thickness that the pressure calls for is not worked out here.',
    });
  },
});
