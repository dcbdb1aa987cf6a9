export { checkNamed } from './check-named';
export { calculateOnDisk } from './linked-sheets';
export { Calculator } from './calculator';
export { CalculationFailed, type CalculationJob } from './job';
export { withFullTables } from './full-tables';
export { templateFormats, templateOf, type TemplateFormat } from './templates/template';
