import { covered } from '@hullmark/checks';

export const statisticsCoverage = [
  covered.check('7.1.1', 'Fitted distributions', 'bv-sloshing/short-term'),
  covered.check('7.1.2', 'Confidence intervals', 'bv-sloshing/short-term'),
  covered.descriptive('7.1.3', 'An example'),
  covered.check('7.2', 'Short-term approach', ['bv-sloshing/short-term', 'bv-sloshing/long-term']),
  covered.check(
    '7.3.1',
    'Operating scenario',
    ['bv-sloshing/sea-states', 'bv-sloshing/long-term'],
    'The scenario is an input, to be agreed with the society.',
  ),
  covered.check('7.3.2', 'Long-term exceedance per sea state', 'bv-sloshing/long-term'),
  covered.check('7.3.3', 'Long-term exceedance for a return period', 'bv-sloshing/long-term'),
  covered.check('7.4', 'Rise time', 'bv-sloshing/impacts'),
  covered.check('7.5', 'Comparative assessment', 'bv-sloshing/comparative', 'The capacities are inputs.'),
];
