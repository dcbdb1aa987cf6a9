export { areaCurve, isSameArea, repeatsAnArea, spanOf, valueAtArea, type AreaCurve } from './area-curve';
export { withoutBinaryNoise } from './binary-noise';
export { acceleration } from './cargo-loads/accelerations-input';
export { probabilityFactor } from './cargo-loads/accelerations';
export { designVapourPressure } from './cargo-loads/internal-pressure-input';
export { checklistCheck } from './checklist-check';
export { HOURS_A_YEAR, SEA_STATE_HOURS } from './durations';
export { defineExcitationCheck } from './excitation/excitation-check';
export { InterceptInUnit } from './fatigue/curve-rule';
export { heldOffset, misalignedJoints, recalledFormula } from './fatigue/misalignment-figures';
export {
  askAboutAllowances,
  MEASURED_FIT,
  MeasuredFit,
  MISALIGNMENT_FACTOR,
} from './fatigue/misalignment-input';
export { showMisalignment } from './fatigue/misalignment-working';
export {
  cyclesToFailure,
  twoSlopeCurve,
  weibullDamage,
  weibullScale,
  type SnCurve,
} from './fatigue/weibull-damage';
export { Faultless } from './faultless';
export { materialFactor } from './hull-girder/material-factor';
export { recordWaveLoadScope } from './hull-girder/wave-loads-check';
export { waveLoads } from './hull-girder/wave-loads';
export { ImpactsInput } from './impacts/impacts-input';
export { recordImpacts } from './impacts/record-impacts';
export { grouped, listed, sumOf } from './lists';
export { areaLoads, type AreaLoad, type AreaResult } from './long-term/area-loads';
export { atLeastOnce, logShortTermExceedance, type LongTermLaw } from './long-term/long-term-law';
export { recordLongTermLoads } from './long-term/record-loads';
export { ScenarioInput } from './long-term/scenario-input';
export { pressureUnitsOf, type Loading } from './long-term/scenario';
export { MATERIAL_FACTOR } from './material-factor-field';
export {
  MembraneTank,
  sloshingDirections,
  sloshingPeriod,
  sloshingPeriodWorking,
  surfaceSpan,
  type SloshingDirection,
} from './membrane-tank';
export { MODEL_SCALE, modelScalesOf } from './model-scale';
export { modulus, MOTIONS, motionUnit, type Motion } from './motions/rao-curve';
export { HEADING, RaoInput, SPEED } from './motions/rao-input';
export { RaoSet } from './motions/rao-set';
export { readRaos } from './motions/read-raos';
export { doubtsAbout, doubtsAboutAcceleration } from './motions/response-doubts';
export {
  amplitudeTenth,
  amplitudeThousandth,
  SpectralAnalysis,
  zeroCrossingPeriod,
  type MotionResponse,
  type WaveSystem,
} from './motions/response';
export { waveSpectrum, type SpectrumShape } from './motions/spectra';
export { SPECTRUM_FIELDS, SpectrumRules } from './motions/spectrum-input';
export { KNOT, standardHeading } from './motions/waves';
export { common } from './pack';
export { PanelBucklingInput, RECALLED_BUCKLING } from './panel-buckling/buckling-input';
export { judgeBuckling } from './panel-buckling/judge-buckling';
export {
  ElementResult,
  PLATE_STRESSES,
  PlateElementStress,
  STRESS,
  vonMises,
  vonMisesWorking,
} from './plate-stress';
export { givenOrRecalled, recalledFrom } from './recalled';
export { defineSeaStatesCheck } from './sea-states/sea-states-check';
export { angleFromFollowingSeas, speedInWaves, type SpeedTable } from './sea-states/speed-table';
export { HullParticulars } from './ship-particulars';
export { distributionLabels, fitOf, studyAreas, type StudiedFit } from './short-term/area-fits';
export { FEWEST_FITTED, LARGE_SAMPLE, measuredCoverage } from './short-term/sample-size';
export { defineShortTermCheck } from './short-term/short-term-check';
export { GRAVITY, naturalPeriod } from './sloshing-period';
export { recordCriticalConditions } from './test-programme/critical-conditions';
export {
  BARRED_FROM,
  BARRED_TO,
  FILLING_LEVEL,
  inPercent,
  TestProgrammeInput,
} from './test-programme/programme-input';
export { recordDensityRatio, recordRecording, recordTankModel } from './test-programme/record-set-up';
export { recordSteps } from './test-programme/record-steps';
export { fillingsTestedInFull, widestGap, widestHeadingGap } from './test-programme/steps';
export { FlowSample, TowerFlowInput, TowerSegment } from './tower-flow/flow-input';
export {
  loadsIn,
  sloshingHistory,
  withCoefficients,
  worstInstant,
  type Instant,
  type TowerInFlow,
} from './tower-flow/load-history';
export { displacedArea, type MorisonCoefficients } from './tower-flow/morison';
export { recordTowerLoads, towerDirections } from './tower-flow/record-loads';
export { recordTankLimits, TankMaterial } from './type-c/tank-material';
export {
  AXES,
  cross,
  difference,
  dot,
  magnitude,
  normalPart,
  scaled,
  sum,
  vectorOf,
  type Vector,
} from './vector';
