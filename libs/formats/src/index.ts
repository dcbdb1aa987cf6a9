export { filesBeside, onlyFiles, type Attachments } from './attachments';
export { readCheckFile, type CheckFile } from './check-file';
export { readTableFile } from './table-file';
export type { NamedFile } from './text-file';
