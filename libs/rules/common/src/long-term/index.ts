export type { AreaLoad, AreaResult } from './area-loads';
export { atLeastOnce, logShortTermExceedance, type LongTermLaw } from './long-term-law';
export { recordLongTermLoads } from './record-loads';
export { pressureUnitsOf, type Loading } from './scenario';
export { ScenarioInput } from './scenario-input';
