import { term, termsOf, tex, type SheetBuilder, type Working } from '@hullmark/checks';
import type { LoadsInput } from '../input/sloshing-input';
import type { TankInput } from '../input/tank-input';
import { leastLevel1Pressure } from '../level-1-load';
import { excessPressure } from '../load-application';
import { pressuresAt, type Envelope } from '../pressure-envelope';
import type { SloshingLoads } from '../sloshing-loads';
import { g, notation, percent } from './notation';

type Found = Extract<Envelope, { status: 'found' }>;

const pressureUnit = 'kN/m²';

export const foundOnly = (envelope: Envelope): Found | undefined =>
  envelope.status === 'found' ? envelope : undefined;

/** From the bottom to the top in equal `parts`. A height names its row, so it is freed of binary noise. */
export const evenHeights = (tankHeight: number, parts: number): number[] =>
  Array.from({ length: parts + 1 }, (_, index) => Number(((index * tankHeight) / parts).toPrecision(12)));

export function pressureWorking(
  loads: SloshingLoads,
  level: 1 | 2,
  { governing, head }: Found,
  height: number,
): Working {
  const names = notation[loads.direction];
  const weight = tex`${term('\\rho', loads.density)} * ${g}`;
  const depth = tex`${term('h_f', governing.height)} - ${term('z', height)}`;
  const sloshing =
    level === 1
      ? tex`\max(${weight} * (${depth} + ${term(names.level1Head, head)}), ${leastLevel1Pressure})`
      : tex`\max(${weight} * (${depth}), 0) + ${weight} * ${term(names.level2Head, head)}`;
  return loads.excessPressure > 0 ? tex`${sloshing} + ${term('\\Delta p', loads.excessPressure)}` : sloshing;
}

export const dynamicWorking = (loads: SloshingLoads, { head }: Found): Working =>
  tex`${term('\\rho', loads.density)} * ${g} * ${term(notation[loads.direction].level2Head, head)}`;

export const mayBeInBar = ({ designPressure }: TankInput): boolean =>
  designPressure > 0 && designPressure < 10;

export function writeExcessPressure(sheet: SheetBuilder, tank: TankInput): void {
  sheet.value('excessPressure', {
    label: 'Design pressure added to levels 1 and 2',
    symbol: '\\Delta p',
    unit: pressureUnit,
    clause: '2.5.5(1)',
    value: excessPressure(tank),
    working: tex`\max(${termsOf(tank).designPressure} - 25, 0)`,
  });
  if (mayBeInBar(tank)) {
    sheet.note({
      kind: 'warning',
      clause: '2.5.5(1)',
      text: `The design pressure is only ${tank.designPressure} ${pressureUnit}, and adds nothing to the loads. Check that it is not in bar or MPa: 1 bar is 100 ${pressureUnit}.`,
    });
  }
}

/** The highest level, and the greatest pressure of each kind. */
export function writeGreatestLoads(sheet: SheetBuilder, loads: SloshingLoads): void {
  const { direction } = loads;
  const { title, item, level2Clause } = notation[direction];
  sheet.value(`${direction}Level`, {
    label: `${title}: highest level`,
    unit: '',
    clause: `2.2.3${item}`,
    value: Math.max(...loads.fillings.map(({ motion }) => motion?.level ?? 1)),
  });
  const pressures = pressuresAt(loads, 0);
  for (const level of [1, 2] as const) {
    const found = foundOnly(pressures[`level${level}`]);
    if (!found) continue;
    sheet.value(`${direction}Level${level}Pressure`, {
      label: `${title}: level ${level} pressure at the bottom, ${percent(found.governing.fill)} % full`,
      symbol: `p_${level}`,
      unit: pressureUnit,
      clause: `2.5.${level}`,
      value: found.pressure,
      working: pressureWorking(loads, level, found, 0),
    });
  }
  const dynamic = foundOnly(pressures.dynamic);
  if (!dynamic) return;
  sheet.value(`${direction}DynamicPressure`, {
    label: `${title}: greatest dynamic pressure, ${percent(dynamic.governing.fill)} % full`,
    symbol: 'p_s',
    unit: pressureUnit,
    clause: level2Clause,
    value: dynamic.pressure,
    working: dynamicWorking(loads, dynamic),
  });
}

/** The pressures over the height, with working at the heights that the input asks for. */
export function writePressures(
  sheet: SheetBuilder,
  { tank, heights = [] }: LoadsInput,
  loads: SloshingLoads,
): void {
  const governing = { label: 'Governing filling', symbol: 'h_f / h', unit: '' };
  const table = sheet.table(`${loads.direction}Pressures`, {
    title: `${notation[loads.direction].title}: greatest pressures over the fillings`,
    columns: {
      height: { label: 'Above the bottom', symbol: 'z', unit: 'm' },
      level1Pressure: { label: 'Level 1 pressure', symbol: 'p_1', unit: pressureUnit, clause: '2.5.1' },
      level1Fill: governing,
      level2Pressure: { label: 'Level 2 pressure', symbol: 'p_2', unit: pressureUnit, clause: '2.5.2' },
      level2Fill: governing,
    },
  });
  for (const z of [...new Set([...evenHeights(tank.height, 10), ...heights])].sort((a, b) => a - b)) {
    const row = table.row(z);
    const pressures = pressuresAt(loads, z);
    for (const level of [1, 2] as const) {
      const found = foundOnly(pressures[`level${level}`]);
      if (!found) continue;
      const column = `level${level}Pressure` as const;
      row.set({ [`level${level}Fill`]: found.governing.fill });
      if (heights.includes(z)) row.value(column, found.pressure, pressureWorking(loads, level, found, z));
      else row.set({ [column]: found.pressure });
    }
  }
}
