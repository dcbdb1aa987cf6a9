import { Quantity, Rule, Table, Text } from '@hullmark/checks';
import { recalledFrom } from '@hullmark/rules-common';
import { Condition, sharesAddUp, TowerSpectrum } from './tower-fatigue-input';

@Rule(
  'trough',
  ({ trough, mean }: FrameCondition) => trough === undefined || mean === undefined,
  'a trough or a mean, and not both',
)
export class FrameCondition extends Condition {
  @Text({
    label: 'Peak',
    description:
      'The load case at one end of the range. One with a flow has both signs, and may stand alone.',
  })
  peak!: string;

  @Text({ label: 'Trough', description: 'The load case at its other end.', optional: true })
  trough?: string;

  @Text({
    label: 'Mean',
    description: 'The load case at its middle, where the loads reverse.',
    optional: true,
  })
  mean?: string;
}

const source = recalledFrom('offshore practice for tubular joints');

@Rule('conditions', ({ conditions }: JointFatigueInput) => sharesAddUp(conditions), 'shares that add up to 1')
export class JointFatigueInput extends TowerSpectrum {
  @Table(FrameCondition, { label: 'Loading conditions', clause: '7.5.4.2', judged: false })
  conditions!: FrameCondition[];

  @Quantity({
    label: 'Chord end fixity',
    symbol: 'C',
    unit: '',
    min: 0.5,
    max: 1,
    default: 0.7,
    unconfirmed: { id: 'chord-end-fixity', source },
  })
  chordFixity!: number;

  @Quantity({
    label: 'Least stress concentration',
    unit: '',
    min: 1,
    plausible: [1, 3],
    default: 1.5,
    unconfirmed: { id: 'least-joint-concentration', source },
  })
  leastFactor!: number;

  @Quantity({
    label: "Concentration of the chord's own stress",
    symbol: 'k_c',
    unit: '',
    min: 1,
    plausible: [1, 2],
    default: 1.27,
    unconfirmed: { id: 'chord-stress-concentration', source },
  })
  chordFactor!: number;

  @Quantity({
    label: 'Reference thickness of the curve',
    unit: 'mm',
    above: 0,
    plausible: [16, 32],
    default: 16,
  })
  referenceThickness!: number;

  @Quantity({ label: 'Thickness exponent', unit: '', min: 0, max: 0.5, default: 0.25 })
  thicknessExponent!: number;
}
