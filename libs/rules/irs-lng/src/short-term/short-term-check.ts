import { defineShortTermCheck } from '@hullmark/rules-common';

export const shortTermCheck = defineShortTermCheck({
  id: 'irs-lng/short-term',
  clause: '6.4.8.1, 6.4.8.2',
  recommended: 'weibull',
  clauses: { fits: '6.4.8.2', intervals: '6.4.8.2', pressure: '6.4.8.2' },
  readings: [
    {
      clause: '6.4.8.2',
      text: 'The text swaps "shape" and "scale": the exponent ξ is the shape, and λ is the scale, σ on this sheet. F is a probability of exceedance.',
    },
    {
      clause: '6.4.8.2',
      text: 'The guideline asks for no 3-hour pressure and no interval. Both are given, to compare the fits by.',
    },
  ],
});
