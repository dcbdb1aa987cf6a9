import { term, termsOf, tex, type Term } from '@hullmark/checks';
import { topOf } from './beam-input';
import type { Assessment } from './member-table';
import {
  hullGirderStress,
  impactCoefficients,
  stressCoefficient,
  stressFactors,
  type FactorTable,
  type StrengthRow,
} from './permissible-stress';
import type { Orientation, PlacedMember } from './placed-member';
import { structures } from './structure';

export const impactCoefficientsOf = ({ input }: Assessment) => impactCoefficients(input.csr === 'oil-tanker');

function showHullGirderStress(
  member: PlacedMember,
  { input: { hullGirder }, row }: Assessment,
): Term | undefined {
  if (!hullGirder) {
    row.incomplete('A longitudinal strength member needs the hullGirder, for its stress at levels 1 and 2.');
    return undefined;
  }
  const { tankBottom, neutralAxis, inertia, hoggingMoment, saggingMoment } = termsOf(hullGirder);
  const lever = (height: number) => Math.abs(tankBottom.value + height - neutralAxis.value);
  const z = term('z', lever(topOf(member)) > lever(member.height) ? topOf(member) : member.height);
  const moment = term('M_{sw}', Math.max(Math.abs(hoggingMoment.value), Math.abs(saggingMoment.value)));
  return row.step({
    label: 'Hull girder stress',
    symbol: '\\sigma_{hg}',
    unit: 'N/mm²',
    clause: '3.2.1(1)',
    value: hullGirderStress(tankBottom.value + z.value, neutralAxis.value, moment.value, inertia.value),
    working: tex`\frac{(${tankBottom} + ${z} - ${neutralAxis}) * ${moment}}{1000 * ${inertia}}`,
  });
}

function strengthRow(
  member: PlacedMember,
  { input }: Assessment,
  orientation?: Orientation,
): StrengthRow | undefined {
  if (!input.inCargoRegion || !structures[member.partOf].longitudinal) return 'other';
  return orientation === 'vertical' ? 'transverse' : orientation;
}

/** Gives C_a or C_s from a table, with its working, or nothing where the row is left incomplete. */
export function tabulatedCoefficients(
  member: PlacedMember,
  assessment: Assessment,
  symbol: 'C_a' | 'C_s',
  orientation: Orientation | undefined,
): (table: FactorTable) => Term | undefined {
  const { row } = assessment;
  const strength = strengthRow(member, assessment, orientation);
  let stress: Term | undefined;
  return (table) => {
    if (!strength) {
      const column = symbol === 'C_a' ? 'stiffening' : 'orientation';
      row.incomplete(
        `A longitudinal strength member needs its ${column}: longitudinal, transverse or vertical.`,
      );
      return undefined;
    }
    const factors = stressFactors[table][strength];
    const { yieldStress } = termsOf(member);
    const step = { label: 'Permissible stress coefficient', symbol, unit: '', clause: table };
    if (factors.alpha === 0)
      return row.step({ ...step, value: stressCoefficient(factors, 0, yieldStress.value) });
    stress ??= showHullGirderStress(member, assessment);
    if (!stress) return undefined;
    return row.step({
      ...step,
      value: stressCoefficient(factors, stress.value, yieldStress.value),
      working: tex`\min(${factors.beta} - ${factors.alpha} * \frac{|${stress}|}{${yieldStress}}, ${factors.max})`,
    });
  };
}
