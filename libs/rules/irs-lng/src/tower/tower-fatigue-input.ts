import { Group, Id, Quantity, Rule, Table, Text } from '@hullmark/checks';
import { Faultless, InterceptInUnit, MISALIGNMENT_FACTOR, sumOf } from '@hullmark/rules-common';
import { SpectrumInput } from '../fatigue/spectrum-input';

const SLOPE = { unit: '', min: 1, max: 15, plausible: [3, 7] } as const;
const FACTOR = { unit: '', min: 0, plausible: [0, 30], clause: '7.5.6.2.2' } as const;
const RANGE = { unit: 'N/mm²', min: 0, plausible: [0, 400], clause: '7.5.6.2.1' } as const;

@Rule(
  'lowerSlope',
  ({ kneeCycles, lowerSlope }: TowerCurve) => (kneeCycles === undefined) === (lowerSlope === undefined),
  'both kneeCycles and lowerSlope, or neither',
)
@InterceptInUnit()
class TowerCurve {
  @Quantity({ label: 'Slope', symbol: 'm', ...SLOPE })
  slope!: number;

  @Quantity({
    label: 'Intercept',
    description: 'K in N·S^m = K, with S in N/mm².',
    symbol: 'K',
    unit: '',
    above: 0,
    plausible: [1e10, 1e18],
  })
  intercept!: number;

  @Quantity({ label: 'Cycles at the knee', unit: '', min: 1e4, plausible: [1e6, 1e8], optional: true })
  kneeCycles?: number;

  @Quantity({ label: 'Slope below the knee', symbol: "m'", ...SLOPE, optional: true })
  lowerSlope?: number;
}

export class TowerSpectrum extends SpectrumInput {
  @Group(TowerCurve, { label: 'S-N curve of the material in LNG', clause: '7.5.6.2.5' })
  curve!: TowerCurve;
}

export class Condition {
  @Id({ label: 'Loading condition' })
  id!: string;

  @Quantity({ label: 'Share of the life', symbol: '\\alpha', unit: '', above: 0, max: 1 })
  share!: number;
}

export const sharesAddUp = (conditions: readonly Condition[]): boolean =>
  Math.abs(sumOf(conditions.map(({ share }) => share)) - 1) < 1e-6;

export class HotSpot {
  @Id({ label: 'Hot spot', description: 'A crown or a saddle of one joint, at the toe or the root.' })
  id!: string;

  @Quantity({ label: 'Axial stress concentration', symbol: 'k_a', ...FACTOR, plausible: [1, 30] })
  axialFactor!: number;

  @Quantity({ label: 'In-plane stress concentration', symbol: 'k_i', ...FACTOR })
  inPlaneFactor!: number;

  @Quantity({ label: 'Out-of-plane stress concentration', symbol: 'k_o', ...FACTOR })
  outOfPlaneFactor!: number;

  @Quantity(MISALIGNMENT_FACTOR)
  misalignmentFactor?: number;
}

export class NominalRanges {
  @Text({ label: 'Hot spot' })
  hotSpot!: string;

  @Text({ label: 'Loading condition' })
  condition!: string;

  @Quantity({ label: 'Axial stress range', symbol: 'S_a', ...RANGE })
  axialRange!: number;

  @Quantity({ label: 'In-plane bending stress range', symbol: 'S_i', ...RANGE })
  inPlaneRange!: number;

  @Quantity({ label: 'Out-of-plane bending stress range', symbol: 'S_o', ...RANGE })
  outOfPlaneRange!: number;
}

/** 7.5.4.2. */
export const EVEN_CONDITIONS: Condition[] = [
  { id: 'full-load', share: 0.5 },
  { id: 'ballast', share: 0.5 },
];

export const conditionsOf = ({ conditions = [] }: TowerFatigueInput): Condition[] =>
  conditions.length > 0 ? conditions : EVEN_CONDITIONS;

function rangeFault(input: TowerFatigueInput): string | undefined {
  const hotSpots = new Set(input.hotSpots.map(({ id }) => id));
  const conditions = conditionsOf(input).map(({ id }) => id);
  const seen = new Set<string>();
  for (const { hotSpot, condition } of input.ranges) {
    if (!hotSpots.has(hotSpot)) return `only hot spots that are listed, and "${hotSpot}" is not`;
    if (!conditions.includes(condition))
      return `one of the conditions ${conditions.join(', ')}, not "${condition}"`;
    const key = JSON.stringify([hotSpot, condition]);
    if (seen.has(key)) return `only one row for ${hotSpot} in ${condition}`;
    seen.add(key);
  }
  return undefined;
}

@Rule('conditions', (input: TowerFatigueInput) => sharesAddUp(conditionsOf(input)), 'shares that add up to 1')
@Faultless<TowerFatigueInput>('ranges', rangeFault)
export class TowerFatigueInput extends TowerSpectrum {
  @Table(Condition, {
    label: 'Loading conditions',
    description: 'If left out, full-load and ballast, with half the life each.',
    clause: '7.5.4.2',
    optional: true,
    judged: false,
  })
  conditions?: Condition[];

  @Table(HotSpot, { label: 'Hot spots', keptWhole: true })
  hotSpots!: HotSpot[];

  @Table(NominalRanges, {
    label: 'Nominal stress ranges',
    description: 'One row for each hot spot in each condition.',
    keptWhole: true,
    judged: false,
  })
  ranges!: NominalRanges[];
}
