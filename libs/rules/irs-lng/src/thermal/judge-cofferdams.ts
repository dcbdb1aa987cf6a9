import type { SheetBuilder } from '@hullmark/checks';
import { grouped } from '@hullmark/rules-common';
import { balanceCofferdam, HEATED_TO, type CofferdamBalance } from './cofferdam-balance';
import { gradeColumns, judgeGrade, warnOfMarginalGrades, type Grading } from './judge-grade';
import { judgeStrakes, type JudgedBalance } from './judge-strakes';
import type { ThermalSection } from './regions';
import type { SectionBalance } from './section-balance';
import type { Cofferdam, HullTemperaturesInput, Strake } from './temperatures-input';

export interface CofferdamCase {
  cofferdam: Cofferdam;
  around: SectionBalance;
  heated: CofferdamBalance;
  unheated: CofferdamBalance;
}

export const cofferdamCases = (
  input: HullTemperaturesInput,
  section: ThermalSection,
  balances: SectionBalance[],
): CofferdamCase[] =>
  (input.cofferdams ?? []).flatMap((cofferdam) =>
    balances
      .filter(({ ambient }) => ambient.rules)
      .map((around) => ({
        cofferdam,
        around,
        heated: balanceCofferdam(input, section, around, cofferdam, true),
        unheated: balanceCofferdam(input, section, around, cofferdam, false),
      })),
  );

function showCases(sheet: SheetBuilder, cases: CofferdamCase[]): void {
  const table = sheet.table('cofferdamCases', {
    title: 'Cofferdams, heated and unheated',
    columns: {
      id: { label: 'Cofferdam and case' },
      heating: { label: `Heating for ${HEATED_TO} °C`, unit: 'kW' },
      heatedBulkhead: { label: 'Bulkhead, heated', unit: '°C' },
      convection: { label: 'Convection on it', unit: 'W/(m²·K)' },
      finEfficiency: { label: 'Fin efficiency', unit: '' },
      unheatedAir: { label: 'Air, unheated', unit: '°C' },
      unheatedBulkhead: { label: 'Bulkhead, unheated', unit: '°C' },
    },
  });
  for (const { cofferdam, around, heated, unheated } of cases)
    table.row(`${cofferdam.id}: ${around.ambient.name}, ${around.barrier}`, {
      heating: heated.heating,
      heatedBulkhead: heated.bulkhead,
      convection: heated.film.coefficient,
      finEfficiency: heated.film.finEfficiency,
      unheatedAir: unheated.air,
      unheatedBulkhead: unheated.bulkhead,
    });
}

export function judgeCofferdams(
  sheet: SheetBuilder,
  input: HullTemperaturesInput,
  section: ThermalSection,
  cases: CofferdamCase[],
): Map<Strake, Grading> | undefined {
  if (cases.length === 0) {
    sheet.incomplete('No cofferdam is given, and 2.3.3 asks for the heat balance of each.');
    return undefined;
  }
  const table = sheet.table('cofferdams', {
    title: 'Cofferdam heating and bulkheads',
    columns: {
      id: { label: 'Cofferdam' },
      requiredHeating: { label: 'Heating required', unit: 'kW', clause: '2.3.5' },
      heatingCapacity: { label: 'Capacity', unit: 'kW' },
      ...gradeColumns,
    },
  });
  const bulkheads = new Map<Cofferdam, Grading>();
  const hull: JudgedBalance[] = [];
  for (const [cofferdam, judged] of grouped(cases, (each) => each.cofferdam)) {
    const { id, heatingCapacity, thickness, grade } = cofferdam;
    const requiredHeating = Math.max(...judged.map(({ heated }) => heated.heating));
    const row = table.row(id, { requiredHeating, heatingCapacity });
    if (heatingCapacity === undefined) row.incomplete('The heating capacity is not given.');
    else if (requiredHeating > 0)
      row.criterion({
        id: 'heating',
        label: `Heating capacity, to hold ${HEATED_TO} °C`,
        clause: '2.3.5',
        unit: 'kW',
        demand: heatingCapacity,
        relation: '>=',
        limit: requiredHeating,
      });
    const credited = (heatingCapacity ?? Infinity) >= requiredHeating ? 'heated' : 'unheated';
    const temperatures = judged.map((each) => ({
      rules: each.around.ambient.rules,
      temperature: each[credited].bulkhead,
    }));
    bulkheads.set(cofferdam, judgeGrade(row, { where: 'Bulkhead', thickness, grade, temperatures }));

    for (const { around, ...balances } of judged) {
      // Longitudinal structure gets no credit for heating in the IGC ambient, under either table.
      const isBase = around.ambient.id === 'igc';
      hull.push({ rules: around.ambient.rules, balance: balances[isBase ? 'unheated' : credited] });
      if (isBase && input.service !== 'igc') hull.push({ rules: 'USCG', balance: balances.unheated });
    }
  }
  warnOfMarginalGrades(sheet, 'At the bulkheads', bulkheads);
  const gradings = judgeStrakes(sheet, 'cofferdamStrakes', input, section, hull);
  showCases(sheet, cases);
  return gradings;
}
