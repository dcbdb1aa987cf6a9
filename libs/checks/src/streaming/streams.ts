import { addOnce, type Ledger } from '../building/ledger';
import type { TableField } from '../input/field';
import type { Findings } from '../input/findings';
import type { SheetNote, SheetValue } from '../sheet';
import type { SourceOpener, SourceReport } from './row-source';
import type { RowStream } from './row-stream';

/** Enough to find a fault that runs through a file, and few enough for a person to wait for. */
const ROWS_SAMPLED = 20_000;

/** The streamed tables of one input, which are read while its check runs. */
export class Streams {
  readonly tables: { field: TableField; rows: RowStream }[] = [];
  readonly fileHashes: string[] = [];
  private readonly notes: SheetNote[] = [];
  private readonly counts: [name: string, SheetValue][] = [];
  private readonly gaps: string[] = [];

  constructor(
    readonly open?: SourceOpener,
    readonly signal?: AbortSignal,
  ) {}

  reportOn({ name: table }: TableField, findings: Findings): SourceReport {
    return {
      note: (note) => this.notes.push(note),
      count: (name, label, value) => {
        const isShared = this.tables.length > 1;
        this.counts.push([isShared ? `${table}.${name}` : name, { value, unit: '', label }]);
      },
      gap: (reason) => this.gaps.push(reason),
      file: (name, sha256) => {
        findings.fileHashes.set(name, sha256);
        this.fileHashes.push(sha256);
      },
    };
  }

  /** Validates the beginning of each table. */
  async sample(): Promise<void> {
    for (const { rows } of this.tables) {
      let count = 0;
      await rows.scan(
        () => count++,
        () => count < ROWS_SAMPLED,
      );
    }
  }

  /** Reads what the check left unread, so that no sheet rests on a file that was not validated. */
  async settle(ledger: Ledger): Promise<void> {
    for (const { field, rows } of this.tables) {
      if (!rows.isRead) await rows.scan(() => undefined);
      if (field.judged && !rows.isJudged) ledger.unjudgedTables.push(field.label);
    }
    for (const note of this.notes) ledger.note(note);
    for (const [name, count] of this.counts) addOnce(ledger.values, 'value', name, count);
    for (const gap of this.gaps) ledger.gaps.add(gap);
  }
}
