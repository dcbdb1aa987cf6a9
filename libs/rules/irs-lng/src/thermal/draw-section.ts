import type { SheetBuilder } from '@hullmark/checks';
import type { Grading } from './judge-grade';
import type { ThermalSection } from './regions';
import { between, endsOf, type Point } from './section';
import type { SectionBalance } from './section-balance';
import { caseName } from './show-balances';
import { gradeOf, toughness } from './steel-grades';
import type { HullTemperaturesInput, Strake } from './temperatures-input';

const width = 4;

export function drawTemperatures(
  sheet: SheetBuilder,
  { draught, half }: HullTemperaturesInput,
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
  const waterline: { from: Point; to: Point } = {
    from: [side, draught],
    to: [side * (half ? 1.1 : 1.05), draught],
  };
  balances.forEach((balance, index) => {
    sheet.drawing({
      title: `Temperatures: ${caseName(balance)}`,
      unit: 'm',
      scale,
      beside: index > 0,
      lines: [
        { ...waterline, dashed: true },
        ...regions.map((region) => ({
          from: region.from,
          to: region.to,
          width,
          value: balance.temperature(region),
        })),
      ],
    });
  });
}

export function drawGrades(sheet: SheetBuilder, gradings: Map<Strake, Grading>): void {
  const scale = { label: 'Grade (A = 1, B = 2, D = 3, E = 4, F = 5)', unit: '', min: 1, max: 5 };
  const draw = (
    title: string,
    beside: boolean,
    gradeFor: (strake: Strake, grading: Grading) => string | undefined,
  ) => {
    const strakes = [...gradings].map(([strake, grading]) => {
      const [from, to] = endsOf(strake);
      return { from, to, grade: gradeFor(strake, grading), isMet: grading.isMet, id: strake.id };
    });
    sheet.drawing({
      title,
      unit: 'm',
      scale,
      beside,
      lines: strakes.map(({ from, to, grade }) =>
        grade === undefined
          ? { from, to, dashed: true, label: '?' }
          : { from, to, width, value: toughness(grade), label: grade },
      ),
      marks: strakes
        .filter(({ isMet }) => beside && !isMet)
        .map(({ from, to, id }) => ({ at: between(from, to, 0.5), label: id, symbol: 'cross' })),
    });
  };
  draw('Least grades beside the tank', false, (_, { leastGrade }) => leastGrade);
  draw('Grades proposed, with a cross where not shown to suffice', true, ({ grade }) => gradeOf(grade));
}
