import { bucklingCheck } from './buckling/buckling-check';
import { balancingCheck } from './cargo-hold/balancing-check';
import { cargoHoldLoadsCheck } from './cargo-hold/loads-check';
import { slammingCheck } from './combined-stresses/slamming-check';
import { towerBaseCheck } from './combined-stresses/tower-base-check';
import { fineMeshCheck } from './fine-mesh/fine-mesh-check';
import { cargoHoldModellingCheck, fineMeshModellingCheck } from './review/direct-strength-checklists';
import {
  hullDesignCheck,
  slammingModellingCheck,
  thermalModellingCheck,
  towerBaseModellingCheck,
} from './review/hull-checklists';
import { corrosionCheck } from './scantlings/corrosion-check';
import { filletWeldsCheck } from './scantlings/fillet-welds-check';
import { longitudinalStressCheck } from './scantlings/longitudinal-stress-check';
import { platingCheck } from './scantlings/plating-check';
import { stiffenersCheck } from './scantlings/stiffeners-check';
import { hullTemperaturesCheck } from './thermal/temperatures-check';

/** Sections 2 and 3. */
export const hullChecks = [
  hullDesignCheck,
  thermalModellingCheck,
  hullTemperaturesCheck,
  corrosionCheck,
  platingCheck,
  stiffenersCheck,
  longitudinalStressCheck,
  slammingModellingCheck,
  slammingCheck,
  towerBaseModellingCheck,
  towerBaseCheck,
  filletWeldsCheck,
  cargoHoldModellingCheck,
  cargoHoldLoadsCheck,
  balancingCheck,
  bucklingCheck,
  fineMeshModellingCheck,
  fineMeshCheck,
];
