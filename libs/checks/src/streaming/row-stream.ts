import type { ScalarField } from '../input/field';

/** Gives each valid row to `visit`, and pauses after each batch. A row may be reused once `visit` returns. */
export type Scan<Row> = (visit: (row: Row) => void) => AsyncIterable<unknown> | Iterable<unknown>;

/** The rows of a `@StreamedTable`. They can be read once: by `sheet.judgeRows`, or else by `forEach`. */
export class RowStream<Row extends object = object> {
  isRead = false;
  /** Set once every row has been through `sheet.judgeRows`. */
  isJudged = false;

  constructor(
    private readonly type: new () => Row,
    readonly columns: readonly ScalarField[],
    private readonly scanner: Scan<Row>,
    private readonly asWritten: unknown,
  ) {}

  /** Each row is the caller's to keep. Bad rows reject with a `Refusal` once the reading ends. */
  forEach(visit: (row: Row) => void): Promise<void> {
    return this.scan((row) => {
      visit(this.copyOf(row));
    });
  }

  /** For the framework. `goesOn` is asked after each batch. */
  async scan(visit: (row: Row) => void, goesOn?: () => boolean | Promise<boolean>): Promise<void> {
    if (this.isRead) throw new Error('A streamed table can be read only once.');
    this.isRead = true;
    for await (const _batch of this.scanner(visit)) {
      if (goesOn && !(await goesOn())) return;
    }
  }

  copyOf(row: Row): Row {
    const copy = Object.create(this.type.prototype as object) as Row;
    for (const { name } of this.columns) {
      const value: unknown = Reflect.get(row, name);
      if (value !== undefined) Reflect.set(copy, name, value);
    }
    return copy;
  }

  toJSON(): unknown {
    return this.asWritten;
  }
}
