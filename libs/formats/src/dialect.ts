import type { TableOptions } from '@hullmark/checks';
import { decoderFor, encodingOf } from './encoding';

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
const BYTES_SAMPLED = 2 ** 21;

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

const FIGURES =
  /^"?\s*[+\-−]?([\d.,](?:[\d.,]|[ '’\u00a0\u202f](?=\d{3}))*)(?:e[+-]?\d+)?\s*(?:[\p{L}%°][^,]*)?"?$/iu;
/** The mark before decimals, or the other mark twice between thousands. */
const WRITTEN_WITH = { '.': /^[^.]*\.\d+$|^\d{1,3}(,\d{3}){2,}$/, ',': /^[^,]*,\d+$|^\d{1,3}(\.\d{3}){2,}$/ };

/** Whether a cell holds a number that can be read only with `mark` as the decimal mark. */
export function showsDecimalMark(mark: '.' | ',', cell: string): boolean {
  if (!/[.,]/.test(cell)) return false;
  const [, figures] = FIGURES.exec(cell.trim().slice(0, 60)) ?? [];
  return (
    figures !== undefined && !/^[1-9]\d{0,2}[.,]\d{3}$/.test(figures) && WRITTEN_WITH[mark].test(figures)
  );
}

/** A first column may name its rows 1.1, 1.2, whatever the decimal mark. */
const ROW_NUMBER = /^\W*[1-9]\d?\.\d\d?(?![\de])/i;

/** The mark that the cells show, unless they show both or neither. Between commas, it is the point unless they show a comma. */
function decimalOf(lines: readonly string[], delimiter: string): Dialect['decimal'] {
  if (delimiter === ',') {
    const hasComma = (line: string) =>
      line
        .match(/"[^"]*"|(?<![^,])-?\d{1,3}(\.\d{3}){2,}(?![^,])/g)
        ?.some((cell) => showsDecimalMark(',', cell));
    return lines.some(hasComma) ? undefined : '.';
  }
  const [mark, other] = (['.', ','] as const).filter((each) =>
    lines.some((line) =>
      line
        .split(delimiter)
        .some(
          (cell, column) =>
            showsDecimalMark(each, cell) && !(column === 0 && each === '.' && ROW_NUMBER.test(cell)),
        ),
    ),
  );
  return other ? undefined : mark;
}

/** Works out how a text table is written from its first bytes, or from all of them. */
export async function dialectOf(name: string, head: Uint8Array, stated: TableOptions = {}): Promise<Dialect> {
  const encoding = await encodingOf(name, head, stated.encoding);
  const lines = (await decoderFor(encoding))
    .write(head.subarray(0, BYTES_SAMPLED))
    .split(/[\r\n]+/, 20_000)
    // A number that is cut short could show the wrong decimal mark.
    .slice(0, head.length > BYTES_SAMPLED ? -1 : undefined)
    .filter((line) => line.trim() !== '');
  const delimiter = /^sep=(.)\s*$/i.exec(lines[0] ?? '')?.[1] ?? delimiterOf(lines);
  return {
    encoding,
    delimiter,
    decimal: stated.decimal ?? decimalOf(lines, delimiter),
    decimalStated: stated.decimal !== undefined,
  };
}
