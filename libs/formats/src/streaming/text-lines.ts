import { isUtf8 } from 'node:buffer';
import type { TextLines } from '@hullmark/checks';
import type { Dialect } from '../dialect';
import { fileRefused } from '../refuse';
import { linesOf, type Line } from '../table-file';

export const LINE_FEED = 0x0a;
export const RETURN = 0x0d;

/** A heading may be broken over this many lines within its quotation marks. */
const MOST_LINES_IN_A_CELL = 20;

/** A place in a text table, and the general reading of the lines from there on. */
export class LineCursor implements TextLines {
  bytes: Buffer = Buffer.alloc(0);
  at = 0;
  line = 1;
  readonly delimiter: number;
  private readonly closedCell: RegExp;
  private readonly openCell: RegExp;

  constructor(
    private readonly name: string,
    private readonly dialect: Dialect,
  ) {
    this.delimiter = dialect.delimiter.charCodeAt(0);
    const opening = `(^|\\u${this.delimiter.toString(16).padStart(4, '0')}) *"`;
    this.closedCell = new RegExp(`${opening}[^"]*(?:""[^"]*)*"(?!")`, 'g');
    this.openCell = new RegExp(opening);
  }

  /** Moves on to the next whole lines of the file. */
  load(bytes: Buffer): this {
    this.bytes = bytes;
    this.at = 0;
    if (isUtf8(bytes) && !bytes.includes(0) && !bytes.includes('\ufffd')) return this;
    const before = bytes
      .toString()
      .split(/[\0\ufffd]/, 1)
      .join('');
    const line = this.line + before.split(/\r\n?|\n/).length - 1;
    const message = `${this.name}, line ${line}: this is not valid ${this.dialect.encoding.toUpperCase()}. Save the file as UTF-8, or state "encoding" beside its "file".`;
    throw fileRefused(this.name, 'encoding', message);
  }

  spelling(start: number, end: number): string {
    return this.bytes.toString('latin1', start, end);
  }

  text(start: number, end: number): string {
    return this.bytes.toString('utf8', start, end);
  }

  next(count: number): Line[] {
    const lines: Line[] = [];
    for (let left = count; left > 0 && this.at < this.bytes.length; left--) lines.push(...this.record());
    return lines;
  }

  private record(): Line[] {
    const { at: start, line, dialect } = this;
    let text = this.text(start, this.passLine());
    if (line > 1 && !text.includes('"')) {
      const cells = text.split(dialect.delimiter).map((cell) => cell.trim());
      return cells.some((cell) => cell !== '') ? [{ line, cells }] : [];
    }
    const isOpen = () => this.openCell.test(text.replace(this.closedCell, '$1'));
    while (this.at < this.bytes.length && this.line - line < MOST_LINES_IN_A_CELL && isOpen()) {
      text = this.text(start, this.passLine());
    }
    return linesOf(this.name, `${text}\n`, dialect.delimiter, line);
  }

  /** Moves past one line, and returns where its text ends. */
  private passLine(): number {
    const { bytes } = this;
    let end = this.at;
    while (end < bytes.length && bytes[end] !== LINE_FEED && bytes[end] !== RETURN) end++;
    this.at = end + (bytes[end] === RETURN && bytes[end + 1] === LINE_FEED ? 2 : 1);
    this.line++;
    return end;
  }
}
