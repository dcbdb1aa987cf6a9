import {
  Choice,
  defineCheck,
  Quantity,
  type RowBuilder,
  Table,
  type Term,
  termsOf,
  tex,
  Text,
} from '@hullmark/checks';
import { fatigueCases } from '../tank-loads/load-cases';
import { extrapolatedStress, stressRange } from './stress-range';

const clause = 'Ch 2 Sec 3, 4.1';
const unit = 'N/mm²';

/** Those of Table 7, and the two ends of the loading cycle of 3.2. */
const readCases = [...fatigueCases, 'full', 'empty'] as const;

export const principalStress = { unit, plausible: [-2000, 2000] } as const;

class Reading {
  @Text({ label: 'Hot spot' })
  hotSpot!: string;

  @Choice({ label: 'Load case', options: readCases })
  loadCase!: (typeof readCases)[number];

  @Quantity({ ...principalStress, label: 'Surface principal stress at t/2', symbol: '\\sigma_{t/2}' })
  nearStress!: number;

  @Quantity({
    ...principalStress,
    label: 'Surface principal stress at 3t/2',
    symbol: '\\sigma_{3t/2}',
    optional: true,
  })
  farStress?: number;
}

class HotSpotInput {
  @Quantity({
    label: 'Factor on a stress read at t/2 alone',
    description: 'Any other than 1.12 has to be documented.',
    symbol: 'K',
    unit: '',
    clause,
    min: 1,
    plausible: [1.12, 1.5],
    default: 1.12,
  })
  readOutFactor!: number;

  @Table(Reading, { label: 'Stresses at the read-out points' })
  readings!: Reading[];
}

const stressIn = (label: string) => ({ label, symbol: `\\sigma_{${label}}`, unit, clause });
const columns = {
  id: { label: 'Hot spot' },
  LD1: stressIn('LD1'),
  LD2: stressIn('LD2'),
  TD1: stressIn('TD1'),
  TD2: stressIn('TD2'),
  VD1: stressIn('VD1'),
  VD2: stressIn('VD2'),
  full: stressIn('full'),
  empty: stressIn('empty'),
  loadingRange: { label: 'Loading range', symbol: '\\Delta\\sigma_L', unit, clause: 'Ch 2 Sec 3, 3.2' },
};

function gapIn(readings: readonly Reading[]): string | undefined {
  const times = (id: string) => readings.filter(({ loadCase }) => loadCase === id).length;
  const missing = readCases.filter((id) => times(id) === 0);
  if (missing.length > 0) return `It has no stress for ${missing.join(', ')}.`;
  const repeated = readCases.filter((id) => times(id) > 1);
  if (repeated.length > 0) return `It has more than one stress for ${repeated.join(', ')}.`;
  const methods = new Set(readings.map(({ farStress }) => farStress === undefined));
  return methods.size > 1
    ? 'Give the stress at 3t/2 in every load case or in none: a range needs one method.'
    : undefined;
}

/** A large static stress can hide a range that falls, so the ranges are compared as well as the stresses. */
function fallsTowardsHotSpot(readings: readonly Reading[]): boolean {
  const of = (id: string) => readings.find(({ loadCase }) => loadCase === id);
  const rangeFalls = (first?: Reading, second?: Reading) =>
    first?.farStress !== undefined &&
    second?.farStress !== undefined &&
    stressRange(first.farStress, second.farStress) > stressRange(first.nearStress, second.nearStress);
  return (
    readings.some(({ nearStress, farStress = 0 }) => Math.abs(farStress) > Math.abs(nearStress)) ||
    ['LD', 'TD', 'VD'].some((pair) => rangeFalls(of(`${pair}1`), of(`${pair}2`))) ||
    rangeFalls(of('full'), of('empty'))
  );
}

function recordStress(row: RowBuilder<typeof columns>, reading: Reading, K: Term): Term {
  const { nearStress: near, farStress: far } = termsOf(reading);
  return far === undefined
    ? row.value(reading.loadCase, K.value * near.value, tex`${K} * ${near}`)
    : row.value(
        reading.loadCase,
        extrapolatedStress(near.value, far.value),
        tex`1.5 * ${near} - 0.5 * ${far}`,
      );
}

export const hotSpotStressCheck = defineCheck({
  id: 'kr-type-c/hot-spot-stress',
  title: 'Type C tank: hot spot stresses',
  clause: 'Ch 2 Sec 3, 4',
  revision: 1,
  kind: 'loads',
  input: HotSpotInput,
  run(input, sheet) {
    const table = sheet.table('hotSpots', { title: 'Hot spot stresses', columns });
    for (const id of new Set(input.readings.map(({ hotSpot }) => hotSpot))) {
      const readings = input.readings.filter(({ hotSpot }) => hotSpot === id);
      const row = table.row(id);
      const gap = gapIn(readings);
      if (gap) {
        row.incomplete(gap);
        continue;
      }
      const K = termsOf(input).readOutFactor;
      const stresses = new Map(readings.map((reading) => [reading.loadCase, recordStress(row, reading, K)]));
      const [full, empty] = [stresses.get('full'), stresses.get('empty')];
      if (full && empty)
        row.value('loadingRange', stressRange(full.value, empty.value), tex`|${full} - ${empty}|`);
      if (fallsTowardsHotSpot(readings)) {
        sheet.note({
          kind: 'warning',
          clause: 'Ch 2 Sec 3, 4.2',
          text: `At ${id} a stress or its range falls towards the hot spot, so the extrapolation may understate it.`,
        });
      }
    }
  },
});
