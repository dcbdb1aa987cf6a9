import { Choice, defineCheck, Flag, Id, Quantity, Table, term, termsOf, tex } from '@hullmark/checks';
import { withoutBinaryNoise } from '@hullmark/rules-common';
import {
  type BucklingMethod,
  bucklingMethods,
  requiredRatios,
  type ShellShape,
  shellShapes,
} from './required-ratio';

/** A critical pressure in kPa gives more than this ratio, even for a shell that barely stands. */
const SUSPECT_RATIO = 500;

class ShellPart {
  @Id({ label: 'Part' })
  id!: string;

  @Choice({ label: 'Shape', options: shellShapes })
  shape!: ShellShape;

  @Choice({ label: 'Method', description: 'How the critical pressure was found.', options: bucklingMethods })
  method!: BucklingMethod;

  @Quantity({
    label: 'Critical pressure',
    symbol: 'P_c',
    unit: 'N/mm²',
    above: 0,
    max: 500,
    plausible: [0.02, 20],
  })
  criticalPressure!: number;

  @Flag({ label: 'Influenced by a discontinuity', description: 'Such as a Y-connection.', default: false })
  atDiscontinuity!: boolean;
}

class TankBucklingInput {
  @Quantity({
    label: 'External design pressure',
    symbol: 'P_e',
    unit: 'N/mm²',
    above: 0,
    plausible: [0.01, 0.3],
  })
  externalPressure!: number;

  @Quantity({
    label: 'Agreed ratio for a sphere, by non-linear analysis',
    description: 'In place of 3, where the society has accepted a benchmark study.',
    clause: requiredRatios['non-linear'].clause,
    unit: '',
    min: 2,
    max: 3,
    optional: true,
  })
  agreedSphereRatio?: number;

  @Table(ShellPart, { label: 'Parts of the shell' })
  parts!: ShellPart[];
}

const columns = {
  id: { label: 'Part' },
  shape: { label: 'Shape' },
  method: { label: 'Method' },
  ratio: { label: 'Ratio', symbol: 'r', unit: '' },
  requiredRatio: { label: 'Required', symbol: 'r_{min}', unit: '' },
  utilisation: { label: 'Utilisation', unit: '' },
};

export const tankBucklingCheck = defineCheck({
  id: 'kr-type-c/tank-buckling',
  title: 'Type C tank: buckling under external pressure',
  clause: 'Ch 2 Sec 2, 1',
  revision: 1,
  kind: 'judging',
  input: TankBucklingInput,
  run(input, sheet) {
    const Pe = termsOf(input).externalPressure;
    const table = sheet.table('parts', { title: 'Parts of the shell', columns });
    let restsOnAgreement = false;
    for (const part of input.parts) {
      const { shape, method } = part;
      const { clause, [shape]: usual } = requiredRatios[method];
      const required =
        method === 'non-linear' && shape === 'sphere' ? (input.agreedSphereRatio ?? usual) : usual;
      const row = table.row(part.id, { shape, method, requiredRatio: required });
      const Pc = termsOf(part).criticalPressure;
      const ratio = row.value('ratio', withoutBinaryNoise(Pc.value / Pe.value), tex`\frac{${Pc}}{${Pe}}`);
      row.criterion({
        id: 'ratio',
        label: 'Critical over external pressure',
        clause,
        unit: '',
        demand: ratio.value,
        relation: '>=',
        limit: required,
        working: tex`${ratio} \ge ${term('r_{min}', required)}`,
      });
      restsOnAgreement ||= required < usual && ratio.value < usual;
      if (part.atDiscontinuity && method !== 'non-linear') {
        row.incomplete(
          `${clause} does not cover a part at a discontinuity. A non-linear analysis of the whole tank does.`,
        );
      }
    }
    if (input.parts.some(({ criticalPressure }) => criticalPressure > SUSPECT_RATIO * Pe.value)) {
      const question = `A critical pressure is over ${SUSPECT_RATIO} times the external one. Are both in N/mm²?`;
      sheet.checklist({ id: 'unit-of-pressures', clause: 'Ch 2 Sec 2, 1', question });
    }
    if (restsOnAgreement) {
      sheet.checklist({
        id: 'sphere-ratio',
        clause: requiredRatios['non-linear'].clause,
        question: 'Has the society agreed the ratio under 3 for the spherical shell, on a benchmark study?',
      });
    }
  },
});
