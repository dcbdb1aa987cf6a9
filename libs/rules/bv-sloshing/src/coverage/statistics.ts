import { covered } from '@hullmark/checks';

export const statisticsCoverage = [
  covered.not('7.1.1', 'Fitted distributions'),
  covered.not('7.1.2', 'Confidence intervals'),
  covered.descriptive('7.1.3', 'An example'),
  covered.not('7.2', 'Short-term approach'),
  covered.not('7.3.1', 'Operating scenario'),
  covered.not('7.3.2', 'Long-term exceedance per sea state'),
  covered.not('7.3.3', 'Long-term exceedance for a return period'),
  covered.not('7.4', 'Rise time'),
  covered.not('7.5', 'Comparative assessment'),
];
