import { definePack } from '@hullmark/checks';
import { comparativeCheck } from './comparative/comparative-check';
import { coverage } from './coverage';
import { longTermCheck } from './long-term/long-term-check';
import { motions } from './motions/motions-check';
import { impactsCheck } from './impacts/impacts-check';
import { requirements } from './requirements';
import { shortTermCheck } from './short-term/short-term-check';
import { excitationCheck, seaStatesCheck } from './sea-states/checks';
import { studyChecks } from './review';

export const bvSloshing = definePack({
  id: 'bv-sloshing',
  title: 'BV Design Sloshing Loads for LNG Membrane Tanks',
  edition: 'NI 554 DT R00 E, 2011',
  // It names no first contract date, so the month of issue serves.
  appliesFrom: '2011-05-01',
  checks: [
    ...studyChecks,
    motions,
    seaStatesCheck,
    excitationCheck,
    impactsCheck,
    shortTermCheck,
    longTermCheck,
    comparativeCheck,
  ],
  requirements,
  coverage,
});
