import { term, type SheetBuilder } from '@hullmark/checks';
import type { LoadsInput } from '../input/sloshing-input';
import { level3Angle, level3Periods } from '../level-3-excitation';
import { interpolatedCondition, partialCondition } from '../loading-conditions';
import { isUsableAngle, rollAngle } from '../ship-motion';
import { fillingsFrom, type SloshingLoads } from '../sloshing-loads';
import { fillColumn, notation } from './notation';
import { rollAngleWorking } from './ship-values';

/** LC2 or LC4, and the loading manual's other partial conditions (Table 2.2.1, notes 3 and 6). */
export function writePartialConditions(sheet: SheetBuilder, input: LoadsInput): void {
  const { ship, tank, partialConditions = [] } = input;
  const table = sheet.table('partialConditions', {
    title: 'Partial conditions, for level 3',
    columns: {
      name: { label: 'Condition' },
      basis: { label: 'Draught, k_r and GM', clause: 'Table 2.2.1' },
      draught: { label: 'Draught', symbol: 'd_i', unit: 'm' },
      gyrationRadius: { label: 'Roll radius of gyration', symbol: 'k_r', unit: 'm' },
      metacentricHeight: { label: 'Metacentric height', symbol: 'GM', unit: 'm' },
      rollPeriod: { label: 'Roll period', symbol: 'T_r', unit: 's', clause: '2.3.1' },
      pitchPeriod: { label: 'Pitch period', symbol: 'T_p', unit: 's', clause: '2.3.2' },
      rollAngle: { label: 'Roll angle', symbol: '\\theta', unit: 'deg', clause: '2.3.3' },
    },
  });
  const standard = partialCondition(ship, tank.use);
  const [name, basis] =
    tank.use === 'cargo' ? ['LC2', '0.67 d, 0.39 B, 0.24 B'] : ['LC4', '0.6 d, 0.40 B, 0.25 B'];
  table
    .row(name, { basis, ...standard })
    .value(
      'rollAngle',
      rollAngle(ship, standard.rollPeriod),
      rollAngleWorking(ship, term('T_r', standard.rollPeriod)),
    );

  for (const { name, use, draught } of partialConditions) {
    const ends = use === 'cargo' ? 'LC1 and LC2' : 'LC3 and LC4';
    const condition = interpolatedCondition(ship, use, draught);
    const row = table.row(name, { basis: `between ${ends}`, ...(condition ?? { draught }) });
    if (!condition) {
      row.incomplete(`its draught is not between those of ${ends}, so Table 2.2.1 gives it no k_r or GM.`);
      continue;
    }
    const angle = rollAngle(ship, condition.rollPeriod);
    if (isUsableAngle(angle)) row.set({ rollAngle: angle });
    else row.incomplete('its roll period is 50 s or more, where 2.3.3 gives no angle.');
  }
}

/** 2.5.4: what to put into the direct calculation of each level 3 filling. */
export function writeLevel3Excitation(
  sheet: SheetBuilder,
  { ship, tank }: LoadsInput,
  loads: SloshingLoads,
): void {
  const fillings = fillingsFrom(loads, 3);
  if (fillings.length === 0) return;
  const names = notation[loads.direction];
  const period = (label: string, factor: number) => ({
    label,
    unit: 's',
    clause: '2.5.4(3)',
    formula: `${factor}\\,${names.period}`,
  });
  const table = sheet.table(`${loads.direction}Level3`, {
    title: `${names.title}: excitation for the direct calculation of level 3`,
    columns: {
      fill: fillColumn,
      angle: { label: 'Amplitude', symbol: names.angle, unit: 'deg', clause: '2.5.4' },
      shortestPeriod: period('Shortest period', 0.7),
      longestPeriod: period('Longest period', 1.2),
      exemption: { label: 'Exemption', clause: '2.5.5' },
    },
  });
  const angle = level3Angle(ship, loads.direction, tank.use);
  for (const { fill, motion, exemption } of fillings) {
    const [shortestPeriod, longestPeriod] = motion ? level3Periods(motion.period) : [];
    table.row(fill, { angle, shortestPeriod, longestPeriod, exemption });
  }
}
