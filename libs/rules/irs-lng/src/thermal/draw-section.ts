import type { SheetBuilder } from '@hullmark/checks';
import type { Grading } from './judge-grade';
import type { ThermalSection } from './regions';
import { between, endsOf } from './section';
import type { SectionBalance } from './section-balance';
import { caseName } from './show-balances';
import { gradeOf, toughness } from './steel-grades';
import type { HullTemperaturesInput, Strake } from './temperatures-input';

const width = 4;

export function drawTemperatures(
  sheet: SheetBuilder,
  { draught }: HullTemperaturesInput,
  { regions }: ThermalSection,
  balances: SectionBalance[],
): void {
  const all = balances.flatMap((balance) => regions.map((region) => balance.temperature(region)));
  const scale = {
    label: 'Steel temperature',
    unit: '°C',
    min: Math.floor(Math.min(...all)),
    max: Math.ceil(Math.max(...all)),
  };
  const side = Math.max(...regions.map(({ from }) => from[0]));
  balances.forEach((balance, index) => {
    sheet.drawing({
      title: `Temperatures: ${caseName(balance)}`,
      unit: 'm',
      scale,
      beside: index > 0,
      lines: regions.map((region) => ({
        from: region.from,
        to: region.to,
        width,
        value: balance.temperature(region),
      })),
      marks: [{ at: [side, draught], label: 'WL', symbol: 'triangle' }],
    });
  });
}

export function drawGrades(
  sheet: SheetBuilder,
  byTank: Map<Strake, Grading>,
  byCofferdams?: Map<Strake, Grading>,
): void {
  const scale = { label: 'Grade (A = 1, B = 2, D = 3, E = 4, F = 5)', unit: '', min: 1, max: 5 };
  const strakes = [...byTank.keys()];
  const drawing = (title: string, gradeFor: (strake: Strake) => string | undefined) => ({
    title,
    unit: 'm',
    scale,
    lines: strakes.map((strake) => {
      const [[from, to], grade] = [endsOf(strake), gradeFor(strake)];
      return grade === undefined
        ? { from, to, dashed: true, label: '?' }
        : { from, to, width, value: toughness(grade), label: grade };
    }),
  });
  sheet.drawing(drawing('Least grades beside the tank', (strake) => byTank.get(strake)?.leastGrade));
  if (byCofferdams)
    sheet.drawing({
      ...drawing('Least grades round the cofferdams', (strake) => byCofferdams.get(strake)?.leastGrade),
      beside: true,
    });
  sheet.drawing({
    ...drawing('Grades proposed (× not shown to suffice)', ({ grade }) => gradeOf(grade)),
    beside: true,
    marks: strakes
      .filter((strake) => [byTank, byCofferdams].some((gradings) => gradings?.get(strake)?.isMet === false))
      .map((strake) => ({ at: between(...endsOf(strake), 0.5), label: strake.id, symbol: 'cross' })),
  });
}
