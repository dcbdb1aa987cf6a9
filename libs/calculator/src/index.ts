export { calculateFile, checkNamed } from './calculate-file';
export { Calculator } from './calculator';
export { CalculationFailed, type CalculationJob } from './job';
