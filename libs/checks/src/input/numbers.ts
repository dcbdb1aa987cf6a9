import { conversionOf, isKnownUnit, unchanged, type Conversion } from './units';

/** How a file writes its numbers. */
export interface NumberStyle {
  /** Undefined where nothing in the file shows which mark it uses. */
  decimal?: '.' | ',';
  /** The input states the mark, so the other one can only part thousands. */
  decimalStated?: boolean;
}

export const DECIMAL_POINT: NumberStyle = { decimal: '.' };

/** A value that cannot be read, and why, in words that can follow it. */
export class Unreadable {
  constructor(
    readonly written: string,
    readonly code: 'ambiguous' | 'wrong-value' | 'wrong-unit',
    readonly cause: string,
  ) {}
}

/** As East Asian keyboards type them. Not all of NFKC, which would make 102 of 10². */
const FULL_WIDTH = /[\uff01-\uff5e]/g;
const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const MEASURED = /^([+-]?(?:\d{1,3}(?:[ '’]\d{3}(?!\d))+|(?=[.,]?\d))[\d.,]*)(?:[ed]([+-]?\d+))? ?(.*)$/i;
const EITHER_WAY = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;
const WITH_MARK = {
  '.': /^[+-]?(\d*|[1-9]\d{0,2}(,\d{3})+|\d{1,3}([ '’]\d{3})+)(\.\d*)?$/,
  ',': /^[+-]?(\d*|[1-9]\d{0,2}(\.\d{3})+|\d{1,3}([ '’]\d{3})+)(,\d+)?$/,
};

/** Adding zero turns -0 into 0, so that both give one sheet. */
const finite = (value: number) => (Number.isFinite(value) ? value + 0 : undefined);

const digitsOf = (figures: string, mark: '.' | ','): string =>
  figures.replace(mark === '.' ? /[, '’]/g : /[. '’]/g, '').replace(',', '.');

/**
 * Reads a number such as 850, "0,85 m" or "1,250.5 kN" into `unit`. One without a unit of its own goes through
 * `convert`. Gives nothing for what is no number at all.
 */
export function readNumber(
  raw: unknown,
  unit: string,
  { decimal, decimalStated }: NumberStyle = DECIMAL_POINT,
  convert: Conversion = unchanged,
): number | Unreadable | undefined {
  if (typeof raw === 'number') return finite(convert(raw));
  if (typeof raw !== 'string' || raw.length > 400) return undefined;
  if (decimal === '.' && PLAIN.test(raw)) return finite(convert(Number(raw)));

  const text = raw
    .replace(FULL_WIDTH, (each) => each.normalize('NFKC'))
    .trim()
    .replace(/\s+/g, ' ')
    .replace(/[−–]/g, '-');
  const [, figures, exponent, ownUnit = ''] = MEASURED.exec(text) ?? [];
  // A dash after the figures is a minus sign in some ledgers.
  if (figures === undefined || /^(-|\p{N}+$)/u.test(ownUnit)) return undefined;
  const doubtful = exponent === undefined ? EITHER_WAY.exec(figures)?.[1] : undefined;
  if (doubtful && doubtful !== decimal && !decimalStated) {
    const cause = `which may mean ${digitsOf(figures, doubtful === '.' ? '.' : ',')} or ${figures.replace(doubtful, '')}. Write it so that it reads only one way, or state "decimal" beside a table's "file"`;
    return new Unreadable(raw, 'ambiguous', cause);
  }
  const marks =
    decimal && (decimalStated || doubtful) ? [decimal] : (['.', ','] as const).filter(isOwnMark(figures));
  const mark = marks.find((each) => WITH_MARK[each].test(figures));
  if (!mark)
    return decimalStated
      ? new Unreadable(raw, 'wrong-value', `but the decimal mark is stated as "${decimal ?? ''}"`)
      : undefined;
  const value = Number(`${digitsOf(figures, mark)}e${exponent ?? 0}`);
  if (ownUnit === '') return finite(convert(value));
  const conversion = conversionOf(ownUnit.replace(/^\[(.*)\]$/, '$1'), unit);
  if (conversion) return finite(conversion(value));
  if (!isKnownUnit(ownUnit)) return undefined;
  return new Unreadable(
    raw,
    'wrong-unit',
    `and ${ownUnit} cannot be converted to ${unit || 'a plain number'}`,
  );
}

/** A lone comma, as in 1,234e3, marks decimals. */
const isOwnMark = (figures: string) => (mark: string) => mark === ',' || !/^[^.,]*,[^.,]*$/.test(figures);
