import { defineShortTermCheck } from '@hullmark/rules-common';

export const shortTermCheck = defineShortTermCheck({
  id: 'bv-sloshing/short-term',
  clause: '7.1, 7.2',
  recommended: 'generalized-pareto',
  clauses: { fits: '7.1.1', intervals: '7.1.2', pressure: '7.2' },
  readings: [
    {
      clause: '7.2',
      text: 'This sheet is of one test condition. The design short-term pressure is the greatest over all the conditions.',
    },
  ],
});
