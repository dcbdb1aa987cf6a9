import { defineCheck, termsOf, tex, type SheetBuilder, type Term } from '@hullmark/checks';
import { requiredRatios } from '../tank-buckling/required-ratio';
import { judgeBays } from './bays';
import { judgeEnds } from './ends';
import { ExternalPressureInput, IGC_CLAUSE } from './input';
import { judgeRings } from './rings';
import { tankOf } from './tank';
import { tankDrawing } from './tank-drawing';

const { clause } = requiredRatios.formula;

const readings = [
  'The guideline prints no formula for P_c. It is taken as the classical elastic pressure, lowered by Johnson’s parabola where that is over half the pressure at yield.',
  'A bay is simply supported, by von Mises’s formula. A ring carries half of each bay beside it, by Bresse’s formula, with no help from the ends, and is held to the ratio of a cylinder.',
  'A perfect sphere needs a ratio of 15 in 1.2, where 1.1 asks for 3. So an end is taken to keep 3/15 of Zoelly’s pressure, for its imperfections.',
  'A bay or ring that is out of round must not yield before twice P_e, the ratio of 1.3. One that does is left incomplete.',
];

function designPressure({ pressure }: ExternalPressureInput, sheet: SheetBuilder): Term {
  const { vacuum: P1, enclosure: P2, compression: P3, waterHead } = termsOf(pressure);
  const P4 = sheet.value('waterPressure', {
    label: 'Pressure of water on an exposed deck',
    symbol: 'P_4',
    unit: 'N/mm²',
    clause: IGC_CLAUSE,
    value: (1.025 * 9.81 * waterHead.value) / 1000,
    working: tex`1.025 \times 9.81 * ${waterHead} / 1000`,
  });
  return sheet.value('externalPressure', {
    label: 'External design pressure',
    symbol: 'P_e',
    unit: 'N/mm²',
    clause: IGC_CLAUSE,
    value: P1.value + P2.value + P3.value + P4.value,
    working: tex`${P1} + ${P2} + ${P3} + ${P4}`,
  });
}

export const externalPressureCheck = defineCheck({
  id: 'kr-type-c/external-pressure',
  title: 'Type C tank: collapse under external pressure',
  clause,
  revision: 1,
  kind: 'judging',
  input: ExternalPressureInput,
  run(input, sheet) {
    const Pe = designPressure(input, sheet);
    const { diameter: D, thickness: t } = termsOf(input.shell);
    const R = sheet.value('meanRadius', {
      label: 'Mean radius of the cylinder',
      symbol: 'R',
      unit: 'mm',
      value: (D.value + t.value) / 2,
      working: tex`\frac{${D} + ${t}}{2}`,
    });
    const tank = tankOf(input, Pe, R);
    const isSphere = input.shell.length === 0 && input.ends.shape === 'hemispherical';
    const bays = isSphere ? [] : judgeBays(tank, sheet);
    sheet.drawing(tankDrawing(tank, bays, judgeRings(tank, sheet), judgeEnds(tank, sheet)));
    if (input.shell.form === 'multi-lobe') {
      sheet.incomplete(
        `The formulas do not cover the Y-connections, the bulkhead or the rings of a multi-lobe tank. They need the non-linear analysis of ${requiredRatios['non-linear'].clause}.`,
      );
    }
    sheet.unconfirmed({
      id: 'shell-buckling-formulas',
      label: 'Formulas for the critical pressure',
      value: 'Von Mises, Bresse, Zoelly, Johnson, Perry and ring tripping',
      unit: '',
      source:
        'Classical theory, recalled. They are not the formulas of the society’s Rules or of a pressure vessel code',
    });
    for (const text of readings) sheet.note({ kind: 'reading', clause, text });
    sheet.note({
      kind: 'information',
      text: 'The pressure is uniform. Saddle loads, bending of the tank as a beam, openings and the knuckle of a dished end are not assessed.',
    });
  },
});
