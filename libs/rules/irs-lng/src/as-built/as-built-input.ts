import { Choice, Group, Quantity, Rule } from '@hullmark/checks';
import { FatigueDetail, HullSpectrumInput } from '../fatigue/fatigue-input';

const PLATE = { unit: 'mm', min: 1, plausible: [5, 100] } as const;

@Rule(
  'detail.timeUnprotected',
  ({ detail, designLife }: AsBuiltFatigueInput) => (detail.timeUnprotected ?? 0) <= designLife,
  'no more than the design life',
)
@Rule(
  'throughThickness',
  ({ joint, throughThickness }: AsBuiltFatigueInput) =>
    joint === 'cruciform' || throughThickness === undefined,
  'no value for a butt joint',
)
export class AsBuiltFatigueInput extends HullSpectrumInput {
  @Group(FatigueDetail, { label: 'Detail as designed', description: 'One row of irs-lng/fatigue.' })
  detail!: FatigueDetail;

  @Choice({ label: 'Joint', options: ['butt', 'cruciform'] })
  joint!: 'butt' | 'cruciform';

  @Quantity({ label: 'Thickness of one plate', symbol: 't_1', ...PLATE })
  thickness!: number;

  @Quantity({ label: 'Thickness of the plate in line with it', symbol: 't_2', ...PLATE })
  otherThickness!: number;

  @Quantity({
    label: 'Thickness of the through plate',
    description: 'Of a cruciform joint. If left out, that plate takes none of the bending.',
    symbol: 't_3',
    ...PLATE,
    optional: true,
  })
  throughThickness?: number;

  @Quantity({
    label: 'Measured offset of the median lines',
    symbol: 'e',
    unit: 'mm',
    min: 0,
    plausible: [0, 25],
    clause: '5.2.4',
  })
  offset!: number;

  @Quantity({
    label: 'Offset held by the S-N curve',
    description:
      'As a share of the thinner plate. If left out, an unconfirmed 0.016, or for a nominal stress 0.1 (butt) or 0.15 (cruciform).',
    symbol: '\\rho',
    unit: '',
    min: 0,
    max: 0.3,
    optional: true,
  })
  offsetInCurve?: number;
}
