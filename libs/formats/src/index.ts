export { filesBeside, onlyFiles, type Attachments } from './attachments';
export { readCheckFile, type CheckFile } from './check-file';
export { readTableFile } from './table-file';
export type { NamedFile } from './text-file';
export { readXlsx, type XlsxCell, type XlsxLimits, type XlsxRow, type XlsxSheet } from './xlsx-reading';
export { writeXlsx, XLSX_MEDIA_TYPE, type XlsxColumn, type XlsxTable } from './xlsx-writing';
export { dialectOf, type Dialect, type TableOptions } from './dialect';
export { decoderFor, type Decoder } from './encoding';
export { sourcesAmong } from './streaming/open-source';
