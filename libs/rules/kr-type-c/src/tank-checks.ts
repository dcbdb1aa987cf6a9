import { externalPressureCheck } from './external-pressure/external-pressure-check';
import { tankBucklingCheck } from './tank-buckling/tank-buckling-check';
import { tankFatigueCheck } from './tank-fatigue/fatigue-check';
import { hotSpotStressCheck } from './tank-fatigue/hot-spot-check';
import { tankLoadCasesCheck } from './tank-loads/load-cases-check';
import { tankMeshCheck } from './tank-model/mesh-check';
import { tankModellingCheck } from './tank-model/modelling-check';
import { tankYieldCheck } from './tank-yield/tank-yield-check';

/** Chapters 1 and 2. */
export const tankChecks = [
  tankModellingCheck,
  tankMeshCheck,
  tankLoadCasesCheck,
  tankYieldCheck,
  tankBucklingCheck,
  externalPressureCheck,
  hotSpotStressCheck,
  tankFatigueCheck,
];
