export { inspectPdf } from './inspect-pdf';
export type { Stamp } from './stamp-face';
export { stampPdf } from './stamp-pdf';
