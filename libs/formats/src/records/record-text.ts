import { readNumber } from '@hullmark/checks';
import type { Dialect } from '../dialect';
import type { Decoder } from '../encoding';
import { linesOf } from '../table-file';
import { LINE_END } from '../text-file';
import type { BinaryFile } from './binary-file';

/** No line may be longer. */
const TEXT_BLOCK = 2 ** 18;
/** The delimiter of columns that are lined up with blanks. */
export const BLANKS = ' ';

const MISSING = /^([+-]?(nan|inf|infinity)|n\/?a|#n\/a|null|)$/i;
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const [ZERO, MINUS] = [0x30, 0x2d];
const WITH_POINT = /^[+-]?\d+(\.\d+)?(e[+-]?\d+)?$/i;

/** Up to 15 digits and a decimal mark, which one division rounds correctly. NaN for any other spelling. */
function shortNumber(cell: string, mark: number): number {
  const negative = cell.charCodeAt(0) === MINUS;
  let [digits, whole, before] = [0, 0, -1];
  for (let at = negative ? 1 : 0; at < cell.length; at++) {
    const code = cell.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) {
      whole = whole * 10 + (code - ZERO);
      digits++;
    } else if (code === mark && before < 0) before = digits;
    else return NaN;
  }
  if (digits === 0 || digits > 15) return NaN;
  return (negative ? -whole : whole) / (POWERS_OF_TEN[before < 0 ? 0 : digits - before] ?? NaN);
}

/** The cells of a line, unless one is quoted in a way that needs the CSV library, which takes 80 µs to start on each line. */
function plainlyQuoted(text: string, delimiter: string): string[] | undefined {
  const cells: string[] = [];
  for (let at = 0; at <= text.length; at++) {
    const closing = text[at] === '"' ? text.indexOf('"', at + 1) : -1;
    const next = text.indexOf(delimiter, Math.max(at, closing));
    const end = next < 0 ? text.length : next;
    const cell = text.slice(at, end).trim();
    if (closing >= 0 && closing === end - 1) cells.push(cell.slice(1, -1));
    else if (cell.startsWith('"')) return undefined;
    else cells.push(cell);
    at = end;
  }
  return cells;
}

/** The lines, cells and numbers of a record that is text. */
export class RecordText {
  /** The share of the file that `lines` has read. */
  fraction = 0;
  private readonly mark: number;

  constructor(
    readonly file: BinaryFile,
    readonly dialect: Dialect,
    private readonly decoder: Decoder,
  ) {
    this.mark = dialect.decimal?.charCodeAt(0) ?? -1;
  }

  *lines(): Generator<string> {
    const { file, decoder } = this;
    let rest = '';
    decoder.end();
    for (let position = 0; position < file.size; position += TEXT_BLOCK) {
      const lines = (rest + decoder.write(file.bytes(position, TEXT_BLOCK))).split(LINE_END);
      rest = lines.pop() ?? '';
      if (rest.length > TEXT_BLOCK)
        throw file.refused('too-large', `has a line of over ${TEXT_BLOCK / 1024} kB.`);
      this.fraction = Math.min(1, (position + TEXT_BLOCK) / file.size);
      yield* lines;
    }
    // DOS programs end a file with Ctrl-Z.
    yield (rest + decoder.end()).replace('\x1a', '').replaceAll('\r', '');
  }

  cells(text: string, line: number): string[] {
    const { delimiter } = this.dialect;
    if (delimiter === BLANKS) return text.replace(/^#/, '').trim().split(/\s+/);
    if (!text.includes('"')) return text.split(delimiter);
    // A comment may hold a lone quotation mark.
    if (text.split('"').length % 2 === 0) return text.split(delimiter);
    return (
      plainlyQuoted(text, delimiter) ??
      linesOf(this.file.name, `${text}\n`, delimiter, line)[0]?.cells.map(String) ??
      []
    );
  }

  /** NaN for a sample that is missing, and nothing for what is no number. */
  number(cell: string): number | undefined {
    const short = shortNumber(cell, this.mark);
    if (!Number.isNaN(short)) return short;
    if (this.dialect.decimal === '.' && WITH_POINT.test(cell)) return Number(cell);
    if (MISSING.test(cell.trim())) return NaN;
    const read = readNumber(cell, '', this.dialect);
    return typeof read === 'number' ? read : undefined;
  }

  sample(cell: string | undefined, line: number, column: number): number {
    const value = cell === undefined ? undefined : this.number(cell);
    if (value !== undefined) return value;
    if (cell === undefined)
      throw this.file.refused(
        'truncated',
        `is cut short at line ${line}, which has no column ${column + 1}.`,
      );
    const read = readNumber(cell, '', this.dialect);
    const cause = typeof read === 'object' ? `, ${read.cause}` : '; expected a number';
    throw this.file.refused(
      'wrong-value',
      `has ${JSON.stringify(cell.slice(0, 40))} at line ${line}, column ${column + 1}${cause}.`,
    );
  }
}
