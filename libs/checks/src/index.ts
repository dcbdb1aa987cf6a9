export type { CriterionSpec } from './building/criterion';
export type { SheetBuilder } from './building/sheet-builder';
export type { Columns, ColumnSpec, RowBuilder, TableBuilder } from './building/table-builder';
export { term, termsOf, tex, type Term } from './building/working';
export { unpackedCells, type SheetAnimation } from './animation';
export * from './as-built';
export * from './check';
export * from './common-pack';
export * from './coverage';
export * from './drawing';
export {
  Choice,
  DataFile,
  fieldsOf,
  Flag,
  Group,
  Id,
  Quantities,
  Quantity,
  Rule,
  Table,
  Text,
} from './input/declaration';
export { unconfirmedDefaultsIn } from './input/declared-defaults';
export * from './input/field';
export type { TableFile, TableReader } from './input/file-rows';
export type { TableOptions } from './input/table-reference';
export { isLink, isLinkAmongRows, type SheetReader } from './input/link';
export type { FileFinder, InputFile } from './input/data-file';
export { csvHeader, csvLine } from './csv';
export { runPart, type Part, type PartJob, type PartRunner } from './parts';
export type { Progress } from './progress';
export {
  withWrittenTables,
  writtenRowsOf,
  type WrittenColumn,
  type WrittenTableSink,
} from './written-tables';
export { accepts, converted, didYouMean, isBlank, isRecord, squashed, type ValueField } from './input/values';
export * from './requirement';
export * from './run-check';
export * from './sheet';
export * from './format';
export {
  cellText,
  findHeader,
  readCell,
  type HeaderColumn,
  type TableCell,
  type TableLine,
} from './input/header';
export { readNumber, Unreadable } from './input/numbers';
export { conversionOf, unchanged, type Conversion } from './input/units';
export type { BulkCriterion, FullTableWriter, RowJudgement } from './building/bulk/bulk-spec';
export type * from './streaming/row-source';
export type { RowStream } from './streaming/row-stream';
export { StreamedTable } from './streaming/streamed-table';
export { withDeclaredKeys } from './input/keys';
export { matchName } from './input/names';
export { readRows, type ReadRow, type RowFault } from './input/read-rows';
