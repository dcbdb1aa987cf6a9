import { comparativeReferenceCheck } from './comparative/reference-check';
import { comparativeScantlingsCheck } from './comparative/scantlings-check';
import { containmentCheck } from './containment/containment-check';
import { containmentLevel2Check } from './containment/level-2-check';
import { containmentModellingCheck } from './containment/modelling-check';
import { fatigueDetailsCheck } from './fatigue/details-check';
import { fatigueCheck } from './fatigue/fatigue-check';
import { barredFillingsCheck } from './fillings/barred-fillings-check';
import { sisterWaiverCheck } from './fillings/sister-waiver-check';
import { longTermCheck } from './long-term/long-term-check';
import { shortTermCheck } from './short-term/short-term-check';
import { towerFrameCheck } from './tower/frame-check';
import { towerFatigueCheck } from './tower/tower-fatigue-check';
import { towerSubmissionCheck } from './tower/tower-submission-check';
import { towerVibrationCheck } from './tower/vibration-check';

/** Sections 4, 6 and 7, in the guideline's order. */
export const fatigueAndSloshingChecks = [
  fatigueCheck,
  fatigueDetailsCheck,
  barredFillingsCheck,
  sisterWaiverCheck,
  shortTermCheck,
  longTermCheck,
  comparativeReferenceCheck,
  comparativeScantlingsCheck,
  containmentModellingCheck,
  containmentCheck,
  containmentLevel2Check,
  towerSubmissionCheck,
  towerFrameCheck,
  towerFatigueCheck,
  towerVibrationCheck,
];
