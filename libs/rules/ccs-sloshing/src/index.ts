import { definePack } from '@hullmark/checks';
import { loadsCheck } from './loads';
import { requirements } from './requirements';

export const ccsSloshing = definePack({
  id: 'ccs-sloshing',
  title: 'CCS Guidelines for Assessment of Sloshing Loads and Structural Scantling of Tanks',
  edition: 'GD21-2020',
  appliesFrom: '2020-09-01',
  checks: [loadsCheck],
  requirements,
});
