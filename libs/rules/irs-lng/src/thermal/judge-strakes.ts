import type { SheetBuilder } from '@hullmark/checks';
import { grouped } from '@hullmark/rules-common';
import type { Ambient } from './ambients';
import { gradeColumns, judgeGrade, warnOfMarginalGrades, type Grading } from './judge-grade';
import type { Region, ThermalSection } from './regions';
import { distance, endsOf, isInnerHull, isShell, WELDED } from './section';
import type { Temperatures } from './section-balance';
import { CRACK_ARRESTERS } from './steel-grades';
import type { HullTemperaturesInput, Strake } from './temperatures-input';

/** Whether a strake has one end on the inner hull and the other on the shell, and is part of neither. */
function joinsHulls(strake: Strake, own: Region[], all: Region[]): boolean {
  if (own.some((region) => isInnerHull(region) || isShell(region))) return false;
  const [first, last] = endsOf(strake).map((end) =>
    all.filter(({ from, to }) => Math.min(distance(from, end), distance(to, end)) <= 2 * WELDED),
  );
  const runs = (inner: Region[] = [], outer: Region[] = []) => inner.some(isInnerHull) && outer.some(isShell);
  return runs(first, last) || runs(last, first);
}

const coldestOf = (own: Region[], balance: Temperatures): number =>
  Math.min(...own.flatMap((region) => [region, region.from, region.to]).map((at) => balance.temperature(at)));

export const meanOf = (own: Region[], balance: Temperatures): number =>
  own.reduce((sum, region) => sum + region.width * balance.temperature(region), 0) /
  own.reduce((sum, { width }) => sum + width, 0);

export interface JudgedBalance {
  rules: Ambient['rules'];
  balance: Temperatures;
}

const places = { strakes: 'Beside the tank', cofferdamStrakes: 'Round the cofferdams' };

export function judgeStrakes(
  sheet: SheetBuilder,
  name: keyof typeof places,
  { service, strakes }: HullTemperaturesInput,
  { regions }: ThermalSection,
  cases: JudgedBalance[],
): Map<Strake, Grading> {
  const table = sheet.table(name, {
    title: `Steel grades ${places[name].toLowerCase()}`,
    columns: { id: { label: 'Strake' }, basis: { label: 'Taken at its' }, ...gradeColumns },
  });
  const byStrake = grouped(regions, ({ strake }) => strake);
  const gradings = new Map<Strake, Grading>();
  for (const strake of strakes) {
    const own = byStrake.get(strake) ?? [];
    const isMean = joinsHulls(strake, own, regions);
    const row = table.row(strake.id, { basis: isMean ? 'mean' : 'coldest' });
    const grading = judgeGrade(row, {
      where: places[name],
      thickness: strake.thickness,
      grade: name === 'strakes' ? strake.grade : (strake.cofferdamGrade ?? strake.grade),
      isShell: own.every(isShell) && !own.some(isInnerHull),
      role: service === 'igc' ? undefined : strake.role,
      temperatures: cases.map(({ rules, balance }) => ({
        rules,
        temperature: (isMean ? meanOf : coldestOf)(own, balance),
      })),
    });
    gradings.set(strake, grading);
  }
  warnOfMarginalGrades(sheet, places[name], gradings);
  const unmarked = Object.keys(CRACK_ARRESTERS).filter((role) => !strakes.some((each) => each.role === role));
  if (service !== 'igc' && unmarked.length > 0)
    sheet.incomplete(`The USCG sets the grade of these, but no strake has the role: ${unmarked.join(', ')}.`);
  return gradings;
}
