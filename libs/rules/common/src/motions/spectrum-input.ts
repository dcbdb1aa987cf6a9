import { Choice, Quantity, Rule } from '@hullmark/checks';
import { SPECTRA, type SpectrumShape } from './spectra';

/** For a row that begins with an id, and so cannot extend `SpectrumForm`. */
export const SPECTRUM_FIELDS = {
  spectrum: { label: 'Spectrum', options: SPECTRA },
  gamma: {
    label: 'Peak enhancement',
    symbol: '\\gamma',
    unit: '',
    min: 1,
    max: 20,
    plausible: [1, 10],
    optional: true,
  },
  sigma: {
    label: 'Standard deviation',
    symbol: '\\sigma',
    unit: 'rad/s',
    min: 0.01,
    max: 0.5,
    plausible: [0.02, 0.2],
    optional: true,
  },
  spreading: {
    label: 'Spreading exponent',
    description: 'n of cosⁿ, over ±90°. Long-crested if left out.',
    symbol: 'n',
    unit: '',
    min: 1,
    max: 200,
    optional: true,
  },
} as const;

export function SpectrumRules(type: new () => SpectrumShape): void {
  Rule<SpectrumShape>(
    'gamma',
    ({ gamma, spectrum }) => (gamma !== undefined) === (spectrum === 'jonswap'),
    'given for a JONSWAP spectrum, and for no other',
  )(type);
  Rule<SpectrumShape>(
    'sigma',
    ({ sigma, spectrum }) => (sigma !== undefined) === (spectrum === 'gauss'),
    'given for a Gauss spectrum, and for no other',
  )(type);
}

/** A spectrum's kind and spreading, without its height and period. */
@SpectrumRules
export class SpectrumForm {
  @Choice(SPECTRUM_FIELDS.spectrum)
  spectrum!: SpectrumShape['spectrum'];

  @Quantity(SPECTRUM_FIELDS.gamma)
  gamma?: number;

  @Quantity(SPECTRUM_FIELDS.sigma)
  sigma?: number;

  @Quantity(SPECTRUM_FIELDS.spreading)
  spreading?: number;
}
