import { declarationOf, type CrossFieldRule, type InputClass } from '../input/declaration';
import { isRequired, type ScalarField } from '../input/field';
import type { Header } from '../input/header';
import type { NumberStyle } from '../input/numbers';
import { getterOf, NOT_PLAIN, PlainColumn } from './plain-column';
import type { TextLines } from './row-source';

const LINE_FEED = 0x0a;
const RETURN = 0x0d;

/** The fast path: reads the plain lines of a text table from its bytes, into one row that it reuses. */
export class PlainLines {
  private readonly cells: PlainColumn[];
  /** Those under no heading, where a value may mean that the row has slipped. The first may number the rows. */
  private readonly unheaded: PlainColumn[];
  private readonly rules: readonly CrossFieldRule[];
  private readonly row: object;
  /** A line with nothing in it is no row, and only a required column tells the two apart here. */
  private readonly isUsable: boolean;

  constructor(
    type: InputClass,
    { columns, headings }: Header,
    style: NumberStyle,
    private readonly lines: TextLines,
    private readonly noteImplausible: (field: ScalarField, value: number, line: number) => void,
  ) {
    this.cells = headings.map(
      (_, at) =>
        new PlainColumn(
          lines,
          style,
          columns.find(({ index }) => index === at),
        ),
    );
    this.unheaded = this.cells.filter((_, at) => at > 0 && headings[at] === '');
    this.rules = declarationOf(type).rules;
    this.isUsable =
      columns.some(({ field }) => isRequired(field)) && /[,;\t|]/.test(String.fromCharCode(lines.delimiter));
    // A prototype of its own gives each file's row a shape of its own, which keeps its getters quick.
    this.row = Object.create(Object.create(type.prototype as object) as object) as object;
    for (const { field, index = -1, constant } of columns) {
      const plain = this.cells[index];
      Object.defineProperty(this.row, field.name, {
        enumerable: true,
        get: plain ? getterOf(plain, field) : () => constant ?? field.default,
      });
    }
  }

  /** Reads on to the end of the bytes or to a line that is not plain. Returns how many rows it gave to `visit`. */
  read(visit: (row: object) => void): number {
    const { lines, row } = this;
    const { bytes } = lines;
    let count = 0;
    while (this.isUsable && lines.at < bytes.length) {
      const next = this.readLine(bytes, lines.at);
      if (next === NOT_PLAIN) break;
      for (const cell of this.cells) {
        if (cell.isImplausible && cell.column)
          this.noteImplausible(cell.column.field, cell.number, lines.line + count);
      }
      visit(row);
      lines.at = next;
      count++;
    }
    lines.line += count;
    return count;
  }

  private readLine(bytes: Uint8Array, from: number): number {
    const { delimiter } = this.lines;
    let at = from;
    let parting: number | undefined = delimiter;
    for (const cell of this.cells) {
      if (parting !== delimiter) return NOT_PLAIN;
      at = cell.isNumeric ? cell.readNumber(bytes, at) : cell.readText(bytes, at);
      if (at === NOT_PLAIN) return NOT_PLAIN;
      parting = bytes[at++];
    }
    if (parting !== LINE_FEED && parting !== RETURN) return NOT_PLAIN;
    for (const cell of this.unheaded) if (!cell.isBlank) return NOT_PLAIN;
    for (const rule of this.rules) if (!rule.holds(this.row)) return NOT_PLAIN;
    return parting === RETURN && bytes[at] === LINE_FEED ? at + 1 : at;
  }
}
