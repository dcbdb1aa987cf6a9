export * from './approval.module';
export { SheetProduction } from './calculations/sheet-production';
export { LetterRendering } from './letters/letter-rendering';
export { projectsReadModel } from './projects/projects-read-model';
export { projectSchemas } from './record/events';
export { ProjectGuard } from './record/project.guard';
export { Projects } from './record/projects.service';
export { settingsSchemas } from './settings/settings';
