import { definePack } from '@hullmark/checks';
import { appendicesCoverage } from './coverage/appendices';
import { loadsCoverage } from './coverage/loads';
import { scantlingsCoverage } from './coverage/scantlings';
import { directCheck } from './direct/direct-check';
import { loadsCheck } from './loads';
import { requirements } from './requirements';
import { scantlingsCheck } from './scantlings/scantlings-check';
import { sweepCheck } from './sweep/sweep-check';

export const ccsSloshing = definePack({
  id: 'ccs-sloshing',
  title: 'CCS Guidelines for Assessment of Sloshing Loads and Structural Scantling of Tanks',
  edition: 'GD21-2020',
  appliesFrom: '2020-09-01',
  checks: [loadsCheck, directCheck, sweepCheck, scantlingsCheck],
  coverage: [...loadsCoverage, ...scantlingsCoverage, ...appendicesCoverage],
  requirements,
});
