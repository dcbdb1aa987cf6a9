import { decoderFor, encodingOf } from './encoding';

/** What a table's reference may state about its file. */
export interface TableOptions {
  sheet?: string;
  encoding?: string;
  decimal?: '.' | ',';
}

export interface Dialect {
  /** For `decoderFor`. */
  encoding: string;
  delimiter: string;
  /** Undefined where nothing shows it, so that 1.234 and 1,234 cannot be read. */
  decimal?: '.' | ',';
  decimalStated: boolean;
}

const DELIMITERS = ['\t', ';', '|', ','];
const LINES_SAMPLED = 200;

/** The one that parts most lines alike. A comma comes last, since it may also be a decimal mark. */
function delimiterOf(lines: readonly string[]): string {
  const unquoted = lines.slice(0, LINES_SAMPLED).map((line) => line.replace(/"[^"]*"/g, ''));
  const isLastIn = (delimiter: string) => unquoted.slice(-2).every((line) => line.trim().includes(delimiter));
  const agreeing = (delimiter: string) => {
    const tally = new Map<number, number>();
    for (const line of unquoted) {
      const count = line.split(delimiter).length;
      if (count > 1) tally.set(count, (tally.get(count) ?? 0) + 1);
    }
    return Math.max(0, ...tally.values());
  };
  const scores = DELIMITERS.map((delimiter) => agreeing(delimiter) + (isLastIn(delimiter) ? 0.5 : 0));
  const best = Math.max(...scores);
  if (best > 0 && best > (scores.at(-1) ?? 0)) return DELIMITERS[scores.indexOf(best)] ?? ',';
  if (best === 0) return ',';
  // One column of decimal commas has none in its header.
  if (
    !unquoted.some((line) => /[^\d\s],|,[^\d]|,$/.test(line)) &&
    unquoted.every((line) => line.split(',').length < 3) &&
    !unquoted[0]?.includes(',')
  )
    return ';';
  return DELIMITERS[scores.indexOf(best)] ?? ',';
}

/** Whether a cell holds a number in which `mark` can only be the decimal mark. */
export function showsDecimalMark(mark: '.' | ',', cell: string): boolean {
  const [, figures] =
    /^"?\s*[+\-−]?(\d[\d.,]*)(?:e[+-]?\d+)?\s*(?:[\p{L}%°][^,]*)?"?$/iu.exec(cell.trim().slice(0, 60)) ?? [];
  if (figures === undefined || /^[1-9]\d{0,2}[.,]\d{3}$/.test(figures)) return false;
  return (mark === '.' ? /^[\d,]+\.\d+$/ : /^[\d.]+,\d+$/).test(figures);
}

function decimalOf(lines: readonly string[], delimiter: string): Dialect['decimal'] {
  if (delimiter === ',') {
    return lines.some((line) => line.match(/"[^"]*"/g)?.some((cell) => showsDecimalMark(',', cell)))
      ? undefined
      : '.';
  }
  const rows = lines.map((line) => line.split(delimiter));
  if (rows.some((cells) => cells.some((cell) => showsDecimalMark(',', cell)))) return ',';
  // Where spreadsheets separate with semicolons they write a thousand as 1.000, and the first column may name rows 1.1, 1.2.
  return delimiter !== ';' || rows.some((cells) => cells.slice(1).some((cell) => showsDecimalMark('.', cell)))
    ? '.'
    : undefined;
}

/** Works out how a text table is written from its first bytes, or from all of them. */
export async function dialectOf(name: string, head: Uint8Array, stated: TableOptions = {}): Promise<Dialect> {
  const encoding = await encodingOf(name, head, stated.encoding);
  const lines = (await decoderFor(encoding))
    .write(head)
    .split(/[\r\n]+/, 20_000)
    .filter((line) => line.trim() !== '');
  const delimiter = /^sep=(.)\s*$/i.exec(lines[0] ?? '')?.[1] ?? delimiterOf(lines);
  return {
    encoding,
    delimiter,
    decimal: stated.decimal ?? decimalOf(lines, delimiter),
    decimalStated: stated.decimal !== undefined,
  };
}
