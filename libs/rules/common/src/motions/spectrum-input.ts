import { Choice, Quantity, Rule } from '@hullmark/checks';
import { SPECTRA, type SpectrumShape } from './spectra';

/** A spectrum's kind and spreading, without its height and period. */
@Rule(
  'gamma',
  (form: SpectrumForm) => (form.gamma !== undefined) === (form.spectrum === 'jonswap'),
  'given for a JONSWAP spectrum, and for no other',
)
@Rule(
  'sigma',
  (form: SpectrumForm) => (form.sigma !== undefined) === (form.spectrum === 'gauss'),
  'given for a Gauss spectrum, and for no other',
)
export class SpectrumForm {
  @Choice({ label: 'Spectrum', options: SPECTRA })
  spectrum!: SpectrumShape['spectrum'];

  @Quantity({
    label: 'Peak enhancement',
    symbol: '\\gamma',
    unit: '',
    min: 1,
    max: 20,
    plausible: [1, 10],
    optional: true,
  })
  gamma?: number;

  @Quantity({
    label: 'Standard deviation',
    symbol: '\\sigma',
    unit: 'rad/s',
    min: 0.01,
    max: 0.5,
    plausible: [0.02, 0.2],
    optional: true,
  })
  sigma?: number;

  @Quantity({
    label: 'Spreading exponent',
    description: 'n of cosⁿ, over ±90°. Long-crested if left out.',
    symbol: 'n',
    unit: '',
    min: 1,
    max: 200,
    optional: true,
  })
  spreading?: number;
}
