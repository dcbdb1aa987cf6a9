import type { TableField } from '../input/field';
import type { SheetNote } from '../sheet';

export interface SourceRow {
  /** The line of the file, for messages. */
  line: number;
  /** One for each heading. */
  cells: readonly (string | number | undefined)[];
}

/** A table that is read a part at a time. Its batches may throw a `Refusal`, and may be left unfinished. */
export interface RowSource {
  /** Matched to the declared columns as any table's is, with any unit: `sx [Pa]`. */
  header: string[];
  batches: AsyncIterable<readonly SourceRow[]> | Iterable<readonly SourceRow[]>;
  /** Whether columns that the table does not declare are left aside, where otherwise they are refused. */
  hasSpareColumns?: boolean;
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
  report: SourceReport;
}

/** Opens the file of a streamed table, or rejects with a `Refusal`. */
export type SourceOpener = (request: SourceRequest) => Promise<RowSource>;
