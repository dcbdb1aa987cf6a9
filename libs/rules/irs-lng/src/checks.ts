import { asBuiltFatigueCheck } from './as-built/as-built-check';
import { asBuiltTowerFatigueCheck } from './as-built/as-built-tower-check';
import { beamYield } from './beam-yield/beam-yield';
import { bucklingCheck } from './buckling/buckling-check';
import { balancingCheck } from './cargo-hold/balancing-check';
import { cargoHoldLoadsCheck } from './cargo-hold/loads-check';
import { slammingCheck } from './combined-stresses/slamming-check';
import { towerBaseCheck } from './combined-stresses/tower-base-check';
import { comparativeReferenceCheck } from './comparative/reference-check';
import { comparativeScantlingsCheck } from './comparative/scantlings-check';
import { containmentCheck } from './containment/containment-check';
import { containmentLevel2Check } from './containment/level-2-check';
import { containmentModellingCheck } from './containment/modelling-check';
import { fatigueDetailsCheck } from './fatigue/details-check';
import { fatigueCheck } from './fatigue/fatigue-check';
import { barredFillingsCheck } from './fillings/barred-fillings-check';
import { sisterWaiverCheck } from './fillings/sister-waiver-check';
import { fineMeshCheck } from './fine-mesh/fine-mesh-check';
import { sectionCheck } from './hull-girder/section-check';
import { shearCheck } from './hull-girder/shear-check';
import { ultimateCheck } from './hull-girder/ultimate-check';
import { impactsCheck } from './impacts/impacts-check';
import { longTermCheck } from './long-term/long-term-check';
import { mesh } from './mesh/mesh';
import { monitoringPlan } from './monitoring-plan/plan-check';
import { plateYield } from './plate-yield/plate-yield';
import { cargoHoldModellingCheck, fineMeshModellingCheck } from './review/direct-strength-checklists';
import {
  hullDesignCheck,
  hullGirderModellingCheck,
  slammingModellingCheck,
  thermalModellingCheck,
  towerBaseModellingCheck,
} from './review/hull-checklists';
import {
  floatingTerminalCheck,
  impactReportCheck,
  seakeepingModelCheck,
  testFacilityCheck,
  towerLoadModellingCheck,
} from './review/sloshing-checklists';
import { corrosionCheck } from './scantlings/corrosion-check';
import { filletWeldsCheck } from './scantlings/fillet-welds-check';
import { longitudinalStressCheck } from './scantlings/longitudinal-stress-check';
import { platingCheck } from './scantlings/plating-check';
import { stiffenersCheck } from './scantlings/stiffeners-check';
import { excitationCheck, seaStatesCheck } from './sea-states/checks';
import { shortTermCheck } from './short-term/short-term-check';
import { testProgrammeCheck } from './test-programme/programme-check';
import { hullTemperaturesCheck } from './thermal/temperatures-check';
import { towerDesignForceCheck } from './tower/design-force/design-force-check';
import { towerFrameCheck } from './tower/frame-check';
import { towerSloshingLoadCheck } from './tower/sloshing-load-check';
import { towerFatigueCheck } from './tower/tower-fatigue-check';
import { towerSubmissionCheck } from './tower/tower-submission-check';
import { towerVibrationCheck } from './tower/vibration-check';

/** In the guideline's order. */
export const checks = [
  // Section 2
  hullDesignCheck,
  hullTemperaturesCheck,
  thermalModellingCheck,
  corrosionCheck,
  sectionCheck,
  shearCheck,
  ultimateCheck,
  hullGirderModellingCheck,
  platingCheck,
  stiffenersCheck,
  longitudinalStressCheck,
  slammingCheck,
  slammingModellingCheck,
  towerBaseCheck,
  towerBaseModellingCheck,
  filletWeldsCheck,
  // Section 3
  cargoHoldModellingCheck,
  mesh,
  cargoHoldLoadsCheck,
  balancingCheck,
  plateYield,
  beamYield,
  bucklingCheck,
  fineMeshCheck,
  fineMeshModellingCheck,
  // Sections 4 and 5
  fatigueCheck,
  fatigueDetailsCheck,
  monitoringPlan,
  asBuiltFatigueCheck,
  asBuiltTowerFatigueCheck,
  // Section 6
  barredFillingsCheck,
  sisterWaiverCheck,
  testProgrammeCheck,
  testFacilityCheck,
  seakeepingModelCheck,
  seaStatesCheck,
  excitationCheck,
  floatingTerminalCheck,
  impactsCheck,
  shortTermCheck,
  longTermCheck,
  impactReportCheck,
  towerSloshingLoadCheck,
  towerDesignForceCheck,
  towerLoadModellingCheck,
  comparativeReferenceCheck,
  comparativeScantlingsCheck,
  // Section 7
  containmentCheck,
  containmentModellingCheck,
  containmentLevel2Check,
  towerSubmissionCheck,
  towerFrameCheck,
  towerFatigueCheck,
  towerVibrationCheck,
];
