import { Choice, Quantity, Rule, Table, Text } from '@hullmark/checks';
import { MODEL_SCALE, repeatsAnArea } from '@hullmark/rules-common';

const POSITIVE = { unit: '', above: 0 } as const;
const DATA = { optional: true, judged: false } as const;
const CURVES = ['referenceLoads', 'referenceCapacities', 'targetLoads', 'targetCapacities'] as const;

class AtArea {
  @Quantity({
    label: 'Loaded area',
    description: 'At full scale.',
    symbol: 'A',
    unit: 'm²',
    above: 0,
    plausible: [0.005, 25],
  })
  area!: number;
}

class ComparedArea extends AtArea {
  @Quantity({ label: 'Reference load', symbol: 'P_{ref}', ...POSITIVE })
  referenceLoad!: number;

  @Quantity({ label: 'Reference capacity', symbol: 'C_{ref}', ...POSITIVE })
  referenceCapacity!: number;

  @Quantity({ label: 'Target load', symbol: 'P_{target}', ...POSITIVE })
  targetLoad!: number;

  @Quantity({ label: 'Target capacity', symbol: 'C_{target}', ...POSITIVE })
  targetCapacity!: number;
}

class Load extends AtArea {
  @Quantity({
    label: 'Design pressure',
    description: 'At model scale.',
    symbol: 'P',
    ...POSITIVE,
    optional: true,
  })
  designPressure?: number;

  @Quantity({ label: 'Upper bound', description: 'Of its confidence interval.', ...POSITIVE, optional: true })
  upper?: number;

  @Text({ label: 'Unit of pressure', optional: true })
  pressureUnit?: string;

  @Quantity({ label: 'Return period', unit: 'years', above: 0, optional: true })
  returnPeriod?: number;

  @Quantity({
    label: 'At most',
    description: 'In place of a design pressure, for a size that had no impact in any test.',
    ...POSITIVE,
    optional: true,
  })
  atMost?: number;

  @Quantity({
    label: 'At least',
    description:
      'Where the design pressure includes bounds for too few impacts. A reference is taken at this.',
    unit: '',
    min: 0,
    optional: true,
  })
  atLeast?: number;

  @Quantity({
    label: 'Fewest impacts',
    description: 'In any fit behind the load.',
    unit: '',
    min: 0,
    optional: true,
  })
  fewestImpacts?: number;

  @Quantity(MODEL_SCALE)
  modelScale?: number;
}

export const isQuiet = ({ designPressure, atMost }: Load): boolean =>
  designPressure === undefined && atMost !== undefined;

/** A load that is too high would lower λ, and so flatter the target: a reference counts only what was fitted. */
export const referenceLoadsOf = ({ referenceLoads = [] }: ComparativeInput): Load[] =>
  referenceLoads.flatMap((row) => {
    const { atLeast, designPressure } = row;
    if (atLeast === undefined || designPressure === undefined) return row;
    return atLeast > 0 ? { ...row, designPressure: Math.min(atLeast, designPressure) } : [];
  });

class Capacity extends AtArea {
  @Quantity({ label: 'Capacity', description: 'At full scale.', symbol: 'C', ...POSITIVE })
  capacity!: number;
}

const loadUnitsOf = ({ referenceLoads = [], targetLoads = [] }: ComparativeInput) => [
  ...new Set([...referenceLoads, ...targetLoads].map(({ pressureUnit }) => pressureUnit)),
];

const loadedSomewhere = (table: 'referenceLoads' | 'targetLoads') =>
  Rule(
    table,
    ({ [table]: loads = [] }: ComparativeInput) => loads.length === 0 || !loads.every(isQuiet),
    'a design pressure on at least one area',
  );

const eachAreaOnce = (table: 'areas' | (typeof CURVES)[number]) =>
  Rule(table, (input: ComparativeInput) => !repeatsAnArea(input[table]), 'each loaded area once');

@Rule(
  'areas',
  (input: ComparativeInput) => CURVES.every((curve) => !input[curve]?.length !== !input.areas?.length),
  `either areas, or all of ${CURVES.join(', ')}`,
)
@Rule(
  'targetLoads',
  (input: ComparativeInput) => loadUnitsOf(input).length <= 1,
  (input: ComparativeInput) =>
    `one unit of pressure for both ships, not ${loadUnitsOf(input)
      .map((unit) => unit ?? 'none')
      .join(' and ')}`,
)
@loadedSomewhere('referenceLoads')
@Rule(
  'referenceLoads',
  (input: ComparativeInput) => !input.referenceLoads?.length || referenceLoadsOf(input).length > 0,
  'a design pressure from fitted impacts on at least one area',
)
@loadedSomewhere('targetLoads')
@eachAreaOnce('areas')
@eachAreaOnce('referenceLoads')
@eachAreaOnce('referenceCapacities')
@eachAreaOnce('targetLoads')
@eachAreaOnce('targetCapacities')
export class ComparativeInput {
  @Table(ComparedArea, {
    label: 'Loads and capacities',
    description:
      'Loads at model scale in one unit, and capacities at full scale in one unit. Or give the four curves.',
    ...DATA,
  })
  areas?: ComparedArea[];

  @Table(Load, { label: 'Loads of the reference ship', ...DATA })
  referenceLoads?: Load[];

  @Table(Capacity, { label: 'Capacities of the reference ship', ...DATA })
  referenceCapacities?: Capacity[];

  @Table(Load, { label: 'Loads of the target ship', description: 'From a model of the same scale.', ...DATA })
  targetLoads?: Load[];

  @Table(Capacity, { label: 'Capacities of the target ship', ...DATA })
  targetCapacities?: Capacity[];

  @Choice({
    label: 'Unit of the capacities',
    description: 'With it, the sheet gives full-scale pressures for other checks.',
    options: ['kPa', 'bar', 'MPa', 'N/mm²', 'kN/m²'],
    optional: true,
  })
  capacityUnit?: string;

  @Quantity({
    label: 'Safety factor',
    description: 'It allows for the confidence intervals of the long-term loads.',
    symbol: 'SF',
    unit: '',
    min: 1,
    plausible: [1, 3],
    clause: '7.5',
  })
  safetyFactor!: number;
}
