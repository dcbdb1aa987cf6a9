import { definePack } from '@hullmark/checks';
import { coverage } from './coverage';
import { frameCheck } from './frame/frame-check';
import { jointsCheck } from './joints/joints-check';
import { inertialLoadCheck } from './loads/inertial-check';
import { sloshingLoadCheck } from './loads/sloshing-check';
import { thermalLoadCheck } from './loads/thermal-check';
import { membersCheck } from './members/members-check';
import { modellingCheck } from './modelling-check';
import { domeAndBaseCheck } from './plates/dome-and-base-check';
import { requirements } from './requirements';

export { assessTowerFrame } from './frame/frame-check';
export { TowerFrameInput } from './frame/frame-input';
export { FILLING as TOWER_FILLING } from './frame/load-input';
export { towerFreedoms } from './frame/model-input';
export type { RequiredCase, TowerSociety } from './frame/society';
export type { TowerJoint } from './frame/find-joints';
export type { SolvedCase } from './frame/solve-tower';
export type { Tower, Tube } from './frame/tower';
export type { TowerAnalysis } from './frame/tower-analysis';
export { STRESS_FREE_TEMPERATURE } from './stainless-steel';

export const krPumpTower = definePack({
  id: 'kr-pump-tower',
  title: 'KR Guidance for Structural Strength Assessment of Pump Tower of LNG Carriers',
  edition: '2017',
  appliesFrom: '2017-07-01',
  checks: [
    sloshingLoadCheck,
    thermalLoadCheck,
    inertialLoadCheck,
    modellingCheck,
    frameCheck,
    membersCheck,
    jointsCheck,
    domeAndBaseCheck,
  ],
  coverage,
  requirements,
});
