export { checkNamed } from './check-named';
export { calculateOnDisk } from './linked-sheets';
export { calculateOnThread, Calculator, LONG_RUNS } from './calculator';
export { CalculationFailed, type CalculationJob, type ProgressListener } from './job';
export { withFullTables } from './full-tables';
export { templateFormats, templateOf, type TemplateFormat } from './templates/template';
export type { PartSpreader } from './part-channel';
export { PartThreads, withLocalParts } from './part-threads';
