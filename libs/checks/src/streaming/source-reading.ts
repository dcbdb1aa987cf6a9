import type { InputClass } from '../input/declaration';
import type { TableField } from '../input/field';
import { rowsBelow } from '../input/file-rows';
import { MOST_FAULTS, type Findings } from '../input/findings';
import { findHeader, HEADER_LINES, type Header, type TableLine } from '../input/header';
import { matchName } from '../input/names';
import { DECIMAL_POINT } from '../input/numbers';
import { validatedRows } from '../input/read-table';
import { PlainLines } from './plain-lines';
import type { RowSource, SourceRow, TableSource, TextLines } from './row-source';

/** Where one line is not plain its neighbours seldom are, and the general reading is quicker on several. */
const LINES_AT_ONCE = 8;

interface StreamedFile {
  type: InputClass;
  field: TableField;
  path: string;
  name: string;
  unit: unknown;
}

/** A reader of results offers all that it has, and the columns that the table does not declare are left aside. */
function offeredHeader({ name, field }: StreamedFile, headings: string[]): Header {
  const cells = headings.map((heading) => (matchName(field.columns, heading) ? heading : ''));
  return { ...findHeader(name, field.columns, [{ line: 1, cells }]), headings };
}

/** Turns a source's batches into valid rows for `visit`. After the first fault it only looks for more. */
export class SourceReading {
  private readonly layout: Omit<TableSource, 'batches'>;
  private readonly words: string;
  private readonly head: TableLine[] = [];
  private header?: Header;
  private plain?: PlainLines;
  private count = 0;

  constructor(
    private readonly file: StreamedFile,
    source: RowSource | TableSource,
    private readonly findings: Findings,
    private readonly visit: (row: object) => void,
  ) {
    this.layout = 'header' in source ? { style: DECIMAL_POINT } : source;
    this.words = this.layout.sheet === undefined ? file.name : `${file.name}, sheet ${this.layout.sheet}`;
    if ('header' in source) this.adopt(offeredHeader(file, source.header));
  }

  take(batch: readonly SourceRow[] | readonly TableLine[] | TextLines): void {
    if (!('bytes' in batch)) {
      this.takeLines(batch as readonly TableLine[]);
      return;
    }
    while (batch.at < batch.bytes.length && this.findings.faultCount <= MOST_FAULTS) {
      if (this.header) {
        this.plain ??= new PlainLines(
          this.file.type,
          this.header,
          this.layout.style,
          batch,
          (field, value, line) => {
            this.findings.take(field, value, (name) => ({
              path: this.file.path,
              words: `${this.words}, line ${line}: ${name}`,
            }));
          },
        );
        this.count += this.plain.read(this.findings.faultCount === 0 ? this.visit : () => undefined);
      }
      this.takeLines(batch.next(LINES_AT_ONCE));
    }
  }

  end(): void {
    if (!this.header) this.readHead();
    if (this.count === 0 && this.findings.faultCount === 0) {
      this.findings.fault(this.file.path, 'missing', `${this.words} has no rows below its header.`);
    }
  }

  private takeLines(lines: readonly TableLine[]): void {
    const { file, findings, header } = this;
    if (!header) {
      for (const line of lines) this.head.push(line);
      if (this.head.length > HEADER_LINES + 1) this.readHead();
      return;
    }
    const raw = rowsBelow(
      { ...header, length: 0 },
      { ...this.layout, lines },
      this.words,
      file.path,
      findings,
    );
    const rows = validatedRows(
      file.type,
      { ...file.field, judged: false },
      file.path,
      raw,
      findings,
      this.count,
    );
    this.count += rows.length;
    if (findings.faultCount === 0) for (const row of rows) this.visit(row);
  }

  private readHead(): void {
    const header = findHeader(this.words, this.file.field.columns, this.head, this.file.unit);
    this.adopt(header);
    this.takeLines(this.head.splice(0).slice(header.length));
  }

  private adopt(header: Header): void {
    this.header = header;
    for (const note of header.notes) this.findings.fileNotes.add(note);
  }
}
