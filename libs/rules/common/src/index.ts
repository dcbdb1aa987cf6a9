export { withoutBinaryNoise } from './binary-noise';
export * from './cargo-loads/accelerations';
export { acceleration } from './cargo-loads/accelerations-input';
export { liquidPressure, worstLiquidHead } from './cargo-loads/internal-pressure';
export { designVapourPressure } from './cargo-loads/internal-pressure-input';
export {
  cyclesToFailure,
  twoSlopeCurve,
  weibullDamage,
  weibullScale,
  type SnCurve,
  type SnSlope,
  type WeibullSpectrum,
} from './fatigue/weibull-damage';
export { heldOffset, misalignedJoints, recalledFormula } from './fatigue/misalignment-figures';
export * from './fatigue/misalignment-input';
export { showMisalignment } from './fatigue/misalignment-working';
export {
  ElementResult,
  PLATE_STRESSES,
  PlateElementStress,
  STRESS,
  vonMises,
  vonMisesWorking,
} from './plate-stress';
export { checklistCheck } from './checklist-check';
export { displacedArea, type MorisonCoefficients } from './tower-flow/morison';
export { FlowSample, TowerFlowInput, TowerSegment } from './tower-flow/flow-input';
export {
  loadsIn,
  sloshingHistory,
  withCoefficients,
  worstInstant,
  type Instant,
  type TowerInFlow,
} from './tower-flow/load-history';
export { recordTowerLoads, towerDirections } from './tower-flow/record-loads';
export * from './vector';
export { recordCriticalConditions } from './test-programme/critical-conditions';
export {
  BARRED_FROM,
  BARRED_TO,
  FILLING_LEVEL,
  inPercent,
  TestProgrammeInput,
} from './test-programme/programme-input';
export { recordDensityRatio, recordTankModel, recordRecording } from './test-programme/record-set-up';
export { recordSteps } from './test-programme/record-steps';
export { fillingsTestedInFull, widestGap, widestHeadingGap } from './test-programme/steps';
export { materialFactor } from './hull-girder/material-factor';
export * from './hull-girder/wave-loads';
export { recordWaveLoadScope } from './hull-girder/wave-loads-check';
export { HullParticulars } from './ship-particulars';
export { common } from './pack';
export * from './type-c/allowable-stress';
export * from './type-c/minimums';
export * from './type-c/tank-material';
export { MATERIAL_FACTOR } from './material-factor-field';
export * from './sea-states/speed-table';
export * from './motions';
export { GRAVITY, naturalPeriod } from './sloshing-period';
export * from './area-curve';
export * from './long-term';
export { ImpactsInput } from './impacts/impacts-input';
export { recordImpacts } from './impacts/record-impacts';
export * from './membrane-tank';
export { defineSeaStatesCheck } from './sea-states/sea-states-check';
export { defineExcitationCheck } from './excitation/excitation-check';
export { FEWEST_FITTED, LARGE_SAMPLE, measuredCoverage } from './short-term/sample-size';
export { defineShortTermCheck } from './short-term/short-term-check';
export { distributionLabels, fitOf, studyAreas, type StudiedFit } from './short-term/area-fits';
export { areaLoads } from './long-term/area-loads';
export { MODEL_SCALE, modelScalesOf } from './model-scale';
export { givenOrRecalled, recalledFrom } from './recalled';
export { PanelBucklingInput, RECALLED_BUCKLING } from './panel-buckling/buckling-input';
export { judgeBuckling } from './panel-buckling/judge-buckling';
export * from './durations';
export * from './faultless';
export * from './lists';
