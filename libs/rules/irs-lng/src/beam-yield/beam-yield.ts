import {
  Choice,
  defineCheck,
  Quantity,
  StreamedTable,
  Table,
  term,
  termsOf,
  tex,
  type RowStream,
} from '@hullmark/checks';
import { ElementResult, MATERIAL_FACTOR, STRESS } from '@hullmark/rules-common';
import { factorForAll, groupFactors, GroupMaterial, materialFactorsOf, NO_FACTOR } from '../element-results';

/** 3.2.9.1.2.1. Signs are left aside: bending adds to the axial stress on one side of a section or the other. */
const combinedStress = (axial: number, bending: number): number => Math.abs(axial) + Math.abs(bending);

/** 3.2.9.1.2.2, in N/mm². */
export const permissibleNormalStress = (k: number): number => 175 / k;
export const permissibleShearStress = (k: number): number => 100 / k;

class BeamStress extends ElementResult {
  @Choice({
    label: 'Kind',
    description: 'A rod carries no bending or transverse shear, so needs neither.',
    options: ['beam', 'rod'],
    default: 'beam',
  })
  kind!: 'beam' | 'rod';

  @Quantity({ label: 'Axial stress', symbol: '\\sigma_a', ...STRESS })
  axialStress!: number;

  @Quantity({ label: 'Bending stress', symbol: '\\sigma_b', ...STRESS, optional: true })
  bendingStress?: number;

  @Quantity({ label: 'Shear stress', symbol: '\\tau', ...STRESS, optional: true })
  shearStress?: number;

  @Quantity({ ...MATERIAL_FACTOR, optional: true })
  materialFactor?: number;
}

class BeamYieldInput {
  @StreamedTable(BeamStress, {
    label: 'Beam stresses',
    description: 'A row is one element in one load case: its greatest stresses.',
    results: 'beam-stresses',
  })
  stresses!: RowStream<BeamStress>;

  @Table(GroupMaterial, groupFactors)
  groups?: GroupMaterial[];

  @Quantity(factorForAll)
  materialFactor?: number;
}

const criterion = { clause: '3.2.9.1.2.2', unit: 'N/mm²', relation: '<=' } as const;

export const beamYield = defineCheck({
  id: 'irs-lng/beam-yield',
  title: 'Yield of beam elements',
  clause: '3.2.9.1.2',
  revision: 1,
  kind: 'judging',
  input: BeamYieldInput,
  async run(input, sheet) {
    const factors = materialFactorsOf(input);
    await sheet.judgeRows('stresses', input.stresses, {
      title: 'Beam stresses',
      key: ['element', 'loadCase'],
      groupBy: 'group',
      criteria: {
        combined: { label: 'Axial and bending stress', ...criterion },
        shear: {
          label: 'Shear stress',
          ...criterion,
          demand: { label: 'Size of shear stress', symbol: '|\\tau|' },
        },
      },
      judge(row, judgement) {
        const { kind, axialStress, bendingStress, shearStress } = row;
        const k = factors.of(row);
        if (k === undefined) {
          judgement.incomplete(NO_FACTOR);
          return;
        }
        // Without its bending stress a beam can still fail, but it cannot pass.
        judgement.criterion(
          'combined',
          combinedStress(axialStress, bendingStress ?? 0),
          permissibleNormalStress(k),
        );
        if (shearStress !== undefined)
          judgement.criterion('shear', Math.abs(shearStress), permissibleShearStress(k));
        if (kind === 'rod') return;
        if (bendingStress === undefined) {
          const lacking = shearStress === undefined ? 'bending and shear stresses are' : 'bending stress is';
          judgement.incomplete(
            `The ${lacking} missing. Nastran gives bending only where the property has stress recovery points.`,
          );
        } else if (shearStress === undefined) {
          judgement.incomplete(
            'The shear stress is missing. Solvers’ stress listings lack it for beams: give a table with shearStress.',
          );
        }
      },
      working(row) {
        const { axialStress } = termsOf(row);
        const k = term('k', factors.of(row) ?? NaN);
        const bending = term('\\sigma_b', row.bendingStress ?? NaN);
        return {
          combined:
            row.bendingStress === undefined
              ? tex`|${axialStress}| \le \frac{175}{${k}}`
              : tex`|${axialStress}| + |${bending}| \le \frac{175}{${k}}`,
          shear: tex`|${term('\\tau', row.shearStress ?? NaN)}| \le \frac{100}{${k}}`,
        };
      },
    });
    factors.reportUnused(sheet);
    sheet.note({
      kind: 'reading',
      clause: '3.2.9.1.2',
      text: 'The limit of 175/k names axial stress. It is applied to axial and bending stress together, which the clause before it defines as a beam’s greatest stress.',
    });
  },
});
