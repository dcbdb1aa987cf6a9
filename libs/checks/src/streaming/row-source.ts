import type { TableField } from '../input/field';
import type { TableFile } from '../input/file-rows';
import type { TableLine } from '../input/header';
import type { TableOptions } from '../input/table-reference';
import type { SheetNote } from '../sheet';

export interface SourceRow {
  /** The line of the file, for messages. */
  line: number;
  /** One for each heading. */
  cells: readonly (string | number | undefined)[];
}

/** A table that is read a part at a time. Its batches may throw a `Refusal`, and may be left unfinished. */
export interface RowSource {
  /** Matched to the declared columns as any table's is, with any unit: `sx [Pa]`. Others are left aside. */
  header: string[];
  batches: AsyncIterable<readonly SourceRow[]> | Iterable<readonly SourceRow[]>;
}

/** Whole lines of a text table as valid UTF-8, and a place in them that the reader moves on. */
export interface TextLines {
  readonly bytes: Uint8Array;
  readonly delimiter: number;
  at: number;
  /** The number in the file of the line at `at`. */
  line: number;
  /** The general reading of up to `count` lines, which moves past them and leaves out the empty ones. */
  next(count: number): TableLine[];
  text(start: number, end: number): string;
  /** One character for each byte. */
  spelling(start: number, end: number): string;
}

/** A table as a person saved it, whose header has yet to be found. Every batch of text is the same object. */
export interface TableSource extends Pick<TableFile, 'sheet' | 'style'> {
  batches: AsyncIterable<TextLines> | Iterable<readonly TableLine[]>;
}

/** What a source has to say on the sheet, at any time up to its last batch. */
export interface SourceReport {
  note(note: SheetNote): void;
  /** A value on the sheet, such as the number of elements that were not read. */
  count(name: string, label: string, value: number): void;
  /** Leaves the sheet incomplete. */
  gap(reason: string): void;
  file(name: string, sha256: string): void;
}

export interface SourceRequest {
  /** The file, as the input names it. */
  name: string;
  field: TableField;
  /** The reference's keys other than `file`, such as `unit` and `model`. */
  options: Record<string, unknown>;
  /** Reads `options` as those of a table, for a file that is one. */
  tableOptions: () => TableOptions;
  report: SourceReport;
}

/** Opens the file of a streamed table, or rejects with a `Refusal`. */
export type SourceOpener = (request: SourceRequest) => Promise<RowSource | TableSource>;
