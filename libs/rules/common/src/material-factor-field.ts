/** The declaration of k, which runs from 1.0 for mild steel down to about 0.62. */
export const MATERIAL_FACTOR = {
  label: 'Material factor',
  symbol: 'k',
  unit: '',
  min: 0.5,
  max: 1.5,
  plausible: [0.62, 1],
} as const;
