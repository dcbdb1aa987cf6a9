import { Id, Quantity, Rule, Table, Text } from '@hullmark/checks';
import { InterceptInUnit, MISALIGNMENT_FACTOR } from '@hullmark/rules-common';

@Rule(
  'lowerSlope',
  (detail: HullDetail) => (detail.kneeCycles === undefined) === (detail.lowerSlope === undefined),
  'both kneeCycles and lowerSlope, or neither',
)
@InterceptInUnit()
export class HullDetail {
  @Id({ label: 'Detail' })
  id!: string;

  @Quantity({ label: 'Slope of the S-N curve', symbol: 'm', unit: '', min: 1, max: 12, plausible: [3, 5] })
  slope!: number;

  @Quantity({
    label: 'Intercept of the S-N curve',
    symbol: 'K',
    unit: '',
    above: 0,
    plausible: [1e10, 1e17],
    description: 'N × S^m, with S in N/mm².',
  })
  intercept!: number;

  @Quantity({ label: 'Cycles at the knee', unit: '', min: 1000, plausible: [1e6, 1e8], optional: true })
  kneeCycles?: number;

  @Quantity({ label: 'Slope below the knee', unit: '', min: 1, max: 25, plausible: [3, 7], optional: true })
  lowerSlope?: number;

  @Quantity(MISALIGNMENT_FACTOR)
  misalignmentFactor?: number;
}

export class StressRange {
  @Text({ label: 'Detail' })
  detail!: string;

  @Text({ label: 'Loading condition' })
  condition!: string;

  @Quantity({ label: 'Share of the cycles', symbol: '\\alpha', unit: '', above: 0, max: 1 })
  share!: number;

  @Quantity({
    label: 'Stress range',
    symbol: 'S',
    unit: 'N/mm²',
    min: 0,
    plausible: [1, 1500],
    description: 'At the hot spot, with every correction for mean stress and thickness.',
  })
  stressRange!: number;

  @Quantity({ label: 'Weibull shape', symbol: 'h', unit: '', min: 0.3, max: 3, plausible: [0.7, 1.3] })
  shape!: number;
}

export class HullSpectrumInput {
  @Quantity({
    label: 'Wave cycles in the design life',
    symbol: 'n',
    unit: '',
    min: 1000,
    plausible: [4e7, 3e8],
  })
  cycles!: number;

  @Quantity({
    label: 'Probability that a stress range is exceeded',
    symbol: 'p',
    unit: '',
    above: 0,
    below: 1,
    plausible: [1e-8, 1e-2],
  })
  probability!: number;

  @Quantity({ label: 'Permissible damage', symbol: 'D_{perm}', unit: '', above: 0, max: 1, default: 1 })
  permissibleDamage!: number;
}

const stray = ({ details, stressRanges }: HullFatigueInput): StressRange | undefined =>
  stressRanges.find(({ detail }) => !details.some(({ id }) => id === detail));

@Rule(
  'stressRanges',
  (input: HullFatigueInput) => !stray(input),
  (input: HullFatigueInput) => `only details that are listed, which ${stray(input)?.detail ?? ''} is not`,
)
@Rule(
  'stressRanges',
  ({ stressRanges }: HullFatigueInput) =>
    new Set(stressRanges.map(({ detail, condition }) => `${detail} / ${condition}`)).size ===
    stressRanges.length,
  'one row for each detail and loading condition',
)
export class HullFatigueInput extends HullSpectrumInput {
  @Table(HullDetail, { label: 'Details', keptWhole: true })
  details!: HullDetail[];

  @Table(StressRange, { label: 'Stress ranges', judged: false, keptWhole: true })
  stressRanges!: StressRange[];
}
