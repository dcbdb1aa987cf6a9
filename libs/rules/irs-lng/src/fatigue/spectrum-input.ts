import { Quantity } from '@hullmark/checks';

export const WEIBULL_SHAPE = { symbol: 'h', unit: '', min: 0.3, max: 3, plausible: [0.6, 1.3] } as const;

/** The long-term distribution of stress ranges, in the hull (4.2.6) or the pump tower (7.5.6.2.4). */
export class SpectrumInput {
  @Quantity({ label: 'Design life', symbol: 'T_d', unit: 'years', above: 0, plausible: [15, 60] })
  designLife!: number;

  @Quantity({
    label: 'Stress cycles in the design life',
    symbol: 'n',
    unit: '',
    min: 1,
    plausible: [1e7, 1e9],
  })
  cycles!: number;

  @Quantity({
    label: 'Probability of exceedance',
    description: 'The chance that one cycle exceeds the stress ranges given.',
    symbol: 'p',
    unit: '',
    min: 1e-12,
    max: 0.5,
    plausible: [1e-8, 1e-2],
  })
  probability!: number;

  @Quantity({ label: 'Weibull shape', ...WEIBULL_SHAPE })
  weibullShape!: number;
}
