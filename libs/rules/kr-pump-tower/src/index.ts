import { definePack } from '@hullmark/checks';
import { jointsCheck } from './joints/joints-check';
import { membersCheck } from './members/members-check';
import { requirements } from './requirements';

export const krPumpTower = definePack({
  id: 'kr-pump-tower',
  title: 'KR Guidance for Structural Strength Assessment of Pump Tower of LNG Carriers',
  edition: '2017',
  appliesFrom: '2017-07-01',
  checks: [membersCheck, jointsCheck],
  requirements,
});
