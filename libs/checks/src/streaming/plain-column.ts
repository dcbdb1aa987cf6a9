import type { ScalarField } from '../input/field';
import { readCell, type HeaderColumn } from '../input/header';
import type { NumberStyle } from '../input/numbers';
import { unchanged } from '../input/units';
import { accepts } from '../input/values';
import type { TextLines } from './row-source';

const SPACE = 0x20;
const QUOTE = 0x22;
const PLUS = 0x2b;
const MINUS = 0x2d;
const ZERO = 0x30;
const LAST_PRINTABLE = 0x7e;
const LONGEST_CELL = 100;
const REMEMBERED = 2 ** 12;

/** The powers of ten that a double holds exactly. */
const POWERS = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** Returned in place of a position: the cell needs the general reading. */
export const NOT_PLAIN = -1;

/**
 * Reads one column's cells straight from a file's bytes. It takes a cell only where the general reading would give
 * the same value and find no fault. Each `read…` returns the position after the cell.
 */
export class PlainColumn {
  readonly isNumeric: boolean;
  /** NaN for a blank cell. */
  number = NaN;
  /** False where a blank cell is a fault, or has to be noted. */
  takesBlank = true;
  private start = 0;
  private end = 0;
  private readonly mark: number;
  private readonly low: number = -Infinity;
  private readonly high: number = Infinity;
  private readonly isRangeEnough: boolean = true;
  private readonly isAnyText: boolean;
  private readonly spellings = new Array<string>(REMEMBERED).fill('');
  private readonly meanings = new Array<unknown>(REMEMBERED).fill('');

  /** Without a `column`, its cells are only passed over. */
  constructor(
    private readonly lines: TextLines,
    private readonly style: NumberStyle,
    readonly column?: HeaderColumn,
  ) {
    const field = column?.field;
    const mark = style.decimal?.charCodeAt(0);
    this.mark = mark === undefined || mark === lines.delimiter ? -1 : mark;
    this.isNumeric = field?.kind === 'quantity';
    this.isAnyText = !field || field.kind === 'text';
    if (field) this.takesBlank = !field.unconfirmed && accepts(field, field.default);
    if (field?.kind !== 'quantity') return;
    const { min = -Infinity, max = Infinity, above = -Infinity, below = Infinity } = field;
    const [least, most] = field.plausible ?? [-Number.MAX_VALUE, Number.MAX_VALUE];
    this.low = Math.max(min, least);
    this.high = Math.min(max, most);
    this.isRangeEnough = !field.integer && above < this.low && below > this.high;
  }

  get isBlank(): boolean {
    return this.isNumeric ? Number.isNaN(this.number) : this.start === this.end;
  }

  get isImplausible(): boolean {
    return this.number < this.low || this.number > this.high;
  }

  readNumber(bytes: Uint8Array, from: number): number {
    let at = from;
    let byte = bytes[at] ?? 0;
    while (byte === SPACE) byte = bytes[++at] ?? 0;
    const start = at;
    const isNegative = byte === MINUS;
    if (isNegative || byte === PLUS) byte = bytes[++at] ?? 0;

    const first = at;
    let digits = 0;
    let power = 0;
    for (; (byte - ZERO) >>> 0 < 10; byte = bytes[++at] ?? 0) digits = digits * 10 + (byte - ZERO);
    if (at === first) {
      this.number = NaN;
      return at === start && this.takesBlank ? at : NOT_PLAIN;
    }
    if (byte === this.mark) {
      const point = at;
      byte = bytes[++at] ?? 0;
      for (; (byte - ZERO) >>> 0 < 10; byte = bytes[++at] ?? 0) digits = digits * 10 + (byte - ZERO);
      power = point + 1 - at;
      if (power === 0) return NOT_PLAIN;
    }
    if (byte === 0x45 || byte === 0x65) {
      byte = bytes[++at] ?? 0;
      const sign = byte === MINUS ? -1 : 1;
      if (byte === MINUS || byte === PLUS) byte = bytes[++at] ?? 0;
      const after = at;
      let exponent = 0;
      for (; (byte - ZERO) >>> 0 < 10; byte = bytes[++at] ?? 0) exponent = exponent * 10 + (byte - ZERO);
      if (at === after) return NOT_PLAIN;
      power += sign * exponent;
    }
    if (at - start > LONGEST_CELL) return NOT_PLAIN;

    let value: number;
    if (digits < 2 ** 53 && power >= -22 && power <= 22) {
      // Both operands are exact, so the one operation rounds correctly (Clinger, 1990).
      const size = power < 0 ? digits / (POWERS[-power] ?? NaN) : digits * (POWERS[power] ?? NaN);
      value = isNegative ? -size : size;
    } else {
      value = Number(this.lines.spelling(start, at).replace(',', '.'));
    }
    while (byte === SPACE) byte = bytes[++at] ?? 0;
    return this.admits(value) ? at : NOT_PLAIN;
  }

  readText(bytes: Uint8Array, from: number): number {
    let at = from;
    let byte = bytes[at] ?? 0;
    while (byte === SPACE) byte = bytes[++at] ?? 0;
    const isQuoted = byte === QUOTE;
    if (isQuoted) byte = bytes[++at] ?? 0;
    const delimiter = isQuoted ? QUOTE : this.lines.delimiter;
    const start = at;
    let isSure = this.isAnyText && byte !== SPACE;
    for (; byte >= SPACE && byte !== delimiter && byte !== QUOTE; byte = bytes[++at] ?? 0) {
      if (byte > LAST_PRINTABLE) isSure = false;
    }
    this.start = start;
    this.end = at;
    if (at - start > LONGEST_CELL || (isQuoted && byte !== QUOTE)) return NOT_PLAIN;
    const isValid = at === start ? this.takesBlank : isSure || this.isValidText();
    if (!isValid) return NOT_PLAIN;
    return isQuoted ? at + 1 : at;
  }

  /** The text cell last read. It is decoded only when asked for, and once for a spelling that recurs. */
  meaning(): unknown {
    const { start, end, lines, column } = this;
    if (start === end || !column) return undefined;
    const { bytes } = lines;
    let hash = 0;
    for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + (bytes[at] ?? 0)) | 0;
    const slot = hash & (REMEMBERED - 1);
    const known = this.spellings[slot] ?? '';
    let alike = known.length === end - start ? 0 : -1;
    while (alike >= 0 && alike < known.length && known.charCodeAt(alike) === bytes[start + alike]) alike++;
    if (alike !== known.length) {
      this.spellings[slot] = lines.spelling(start, end);
      this.meanings[slot] = readCell(column, lines.text(start, end).trim(), this.style);
    }
    return this.meanings[slot];
  }

  private isValidText(): boolean {
    if (!this.column) return true;
    const value = this.meaning();
    return value !== undefined && accepts(this.column.field, value);
  }

  private admits(written: number): boolean {
    const { column } = this;
    if (!column) return false;
    // Adding zero turns -0 into 0, as the general reading does.
    const value = (column.convert === unchanged ? written : column.convert(written)) + 0;
    this.number = value;
    return (this.isRangeEnough && value >= this.low && value <= this.high) || accepts(column.field, value);
  }
}

/** Gives the column's cell of the line last read, or else its default. */
export function getterOf(plain: PlainColumn, { default: fallback }: ScalarField): () => unknown {
  if (!plain.isNumeric) return () => plain.meaning() ?? fallback;
  return () => (Number.isNaN(plain.number) ? fallback : plain.number);
}
