import type { SheetBuilder } from '@hullmark/checks';
import { YIELD_STRESS } from '../stainless-steel';
import type { TowerFrameInput } from './frame-input';
import type { MemberResult } from './judge-members';
import { finderOf, refusedTower } from './refusal';
import { byId, type Tower } from './tower';

/** A yard's figure is remarked under this share of ours, unless the shortfall is a slight stress. */
const LEAST_SHARE = 0.9;
const SLIGHT_STRESS = 0.02 * YIELD_STRESS;

const columns = {
  id: { label: 'Member and load case' },
  yardAxialForce: { label: "The yard's axial force", unit: 'N' },
  axialForce: { label: 'Axial force found', unit: 'N' },
  axialDifference: { label: 'Difference in force', unit: '%' },
  yardBendingMoment: { label: "The yard's moment", unit: 'N·mm' },
  bendingMoment: { label: 'Moment found', unit: 'N·mm' },
  momentDifference: { label: 'Difference in moment', unit: '%' },
  remark: { label: 'Remark' },
} as const;

/** `perStress` is the force or moment that gives 1 N/mm². */
function compared(theirs: number | undefined, ours: number, perStress: number) {
  if (theirs === undefined) return { difference: undefined, isLow: false };
  const [given, found] = [Math.abs(theirs), Math.abs(ours)];
  return {
    difference: found > 1e-6 * perStress ? (100 * (given - found)) / found : undefined,
    isLow: given < LEAST_SHARE * found && found - given > SLIGHT_STRESS * perStress,
  };
}

/** Sets the yard's forces beside those found here, which alone are judged. */
export function recordYardForces(
  sheet: SheetBuilder,
  { yardForces = [], loadCases }: Pick<TowerFrameInput, 'yardForces' | 'loadCases'>,
  tower: Tower,
  members: MemberResult[][],
): void {
  if (yardForces.length === 0) return;
  const [tubeOf, caseOf] = [finderOf(tower.tubes, 'member'), finderOf(loadCases, 'load case')];
  const seen = new Set<string>();
  const rows = yardForces.map(({ member, loadCase, axialForce, bendingMoment }, at) => {
    const { index, section } = tubeOf(member, `yardForces[${at}].member`);
    const row = loadCase === undefined ? undefined : caseOf(loadCase, `yardForces[${at}].loadCase`);
    const id = row ? `${member} / ${row.id}` : member;
    if (seen.size === seen.add(id).size)
      throw refusedTower(`yardForces[${at}]`, `${id} has two rows. Expected one.`);
    const found = (members[index] ?? [])
      .filter((each) => !row || each.loadCase.row === row)
      .map(({ forces }) => forces);
    const least = Math.min(...found.map(({ leastAxial }) => leastAxial));
    const greatest = Math.max(...found.map(({ greatestAxial }) => greatestAxial));
    const ours = {
      axialForce: -least > greatest ? least : greatest,
      bendingMoment: Math.max(...found.map((each) => each.bendingMoment)),
    };
    const axial = compared(axialForce, ours.axialForce, section.area);
    const moment = compared(bendingMoment, ours.bendingMoment, section.elasticSectionModulus);
    const missesCompression =
      axialForce !== undefined && axialForce > 0 && greatest < 0 && -least > SLIGHT_STRESS * section.area;
    const remarks = [
      ...(axial.isLow ? ['Force well under'] : []),
      ...(missesCompression ? ['Tension, where compression is found'] : []),
      ...(moment.isLow ? ['Moment well under'] : []),
    ];
    return {
      id,
      ...ours,
      yardAxialForce: axialForce,
      axialDifference: axial.difference,
      yardBendingMoment: bendingMoment,
      momentDifference: moment.difference,
      remark: remarks.join('. ') || undefined,
    };
  });
  const table = sheet.table('yardForces', { title: "The yard's forces against those found here", columns });
  for (const { id, ...cells } of rows.sort(byId)) table.row(id, cells);
  const remarked = rows.filter(({ remark }) => remark).map(({ id }) => id);
  if (remarked.length === 0) return;
  sheet.note({
    kind: 'warning',
    text: `The yard's figures are under ${100 * LEAST_SHARE} % of those found here, or of the other sign, in ${remarked.length} of ${rows.length} rows: ${remarked.slice(0, 5).join('; ')}${remarked.length > 5 ? '; …' : '.'} The forces found here are the ones judged.`,
  });
}
