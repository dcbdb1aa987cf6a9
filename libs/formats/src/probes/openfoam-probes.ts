import { linesOfFile } from '../file-lines';
import { fileRefused } from '../refuse';
import type { NamedFile } from '../text-file';

export interface Probe {
  number: number;
  /** In the case's own axes and length unit. */
  position: readonly [number, number, number];
  /** One history for a scalar, and three for a vector. The file states no unit. */
  components: number[][];
}

export interface Probes {
  kind: 'scalar' | 'vector';
  /** Strictly rising. */
  times: number[];
  probes: Probe[];
  /** Those that lay outside the mesh at some time, and so have no history. */
  outside: Omit<Probe, 'components'>[];
  /** Where the run went back in time. Its later rows replace the earlier ones. */
  restarts: { line: number; time: number; replaced: number }[];
}

/** OpenFOAM writes its most negative number for a point that is in no cell: −1e300, or −1e37 in single precision. */
const OUTSIDE = -1e30;
const MOST_NUMBERS = 20e6;
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const PROBE = /^#\s*Probe\s+(\d+)\s*\(([^()]*)\)(.*)/;
const COLUMNS = /^#\s*(?:Probe|Time)((?:\s+\d+)+)$/;
const VECTORS = /^\S+(\s+\(\s*[^\s()]+\s+[^\s()]+\s+[^\s()]+\s*\))+$/;

class ProbesReader {
  private readonly positions = new Map<number, Probe['position']>();
  private readonly notFound = new Set<number>();
  private readonly times: number[] = [];
  private readonly restarts: Probes['restarts'] = [];
  private columns?: number[];
  private histories: number[][] = [];
  private width = 0;
  private latest = -Infinity;
  private line = 0;

  constructor(private readonly name: string) {}

  read(written: string): void {
    this.line++;
    const text = written.trim();
    if (text.startsWith('#')) this.readHeader(text);
    else if (text !== '') this.readRow(text);
  }

  finish(): Probes {
    const { name, times, columns = [], width, restarts, latest } = this;
    const last = times.at(-1);
    if (last === undefined) throw fileRefused(name, 'empty', `${name} has no row of probe values.`);
    if (last < latest) {
      const message = `${name} reaches ${latest} s, but its last run ends at ${last} s. Join the runs in order of time, or remove the one that was abandoned.`;
      throw fileRefused(name, 'probes-file', message);
    }
    const result: Probes = {
      kind: width === 3 ? 'vector' : 'scalar',
      times,
      probes: [],
      outside: [],
      restarts,
    };
    for (const [number, position] of this.positions) {
      const column = columns.indexOf(number);
      const components = column < 0 ? [] : this.histories.slice(column * width, (column + 1) * width);
      const lost = components.some((history) => history.some((value) => value < OUTSIDE));
      if (column < 0 || lost || this.notFound.has(number)) result.outside.push({ number, position });
      else result.probes.push({ number, position, components });
    }
    return result;
  }

  private refuse(problem: string) {
    return fileRefused(this.name, 'probes-file', `${this.name}, line ${this.line}: ${problem}`);
  }

  private numbers(text: string): number[] {
    return text
      .trim()
      .split(/[\s()]+/)
      .filter((word) => word !== '')
      .map((word) => {
        if (NUMBER.test(word) && Number.isFinite(Number(word))) return Number(word);
        throw this.refuse(`${JSON.stringify(word.slice(0, 40))} is not a finite number.`);
      });
  }

  private readHeader(text: string): void {
    const [, number, place = '', remark = ''] = PROBE.exec(text) ?? [];
    const listed = COLUMNS.exec(text)?.[1];
    if (number !== undefined) {
      const [x, y, z, extra] = this.numbers(place);
      if (x === undefined || y === undefined || z === undefined || extra !== undefined)
        throw this.refuse(`probe ${number} is at (${place}); expected three coordinates.`);
      const known = this.positions.get(Number(number));
      if (known ? known.join() !== [x, y, z].join() : this.times.length > 0)
        throw this.refuse(`probe ${number} is not where it was in the run before.`);
      this.positions.set(Number(number), [x, y, z]);
      if (/not found/i.test(remark)) this.notFound.add(Number(number));
    } else if (listed !== undefined) {
      const columns = this.numbers(listed);
      const unknown = columns.find((each, at) => !this.positions.has(each) || columns.indexOf(each) < at);
      if (unknown !== undefined) throw this.refuse(`probe ${unknown} has no position, or two columns.`);
      if (this.columns && this.columns.join() !== columns.join())
        throw this.refuse('the columns are not those of the run before.');
      this.columns = columns;
    }
  }

  private readRow(text: string): void {
    if (this.positions.size === 0)
      throw this.refuse('expected the header of an OpenFOAM probes file, "# Probe 0 (x y z)".');
    const { length } = (this.columns ??= [...this.positions.keys()].filter(
      (number) => !this.notFound.has(number) || this.countIn(text) === this.positions.size,
    ));
    const width = text.includes('(') ? 3 : 1;
    if (width === 3 && !VECTORS.test(text))
      throw this.refuse('expected a time and whole vectors "(x y z)". Tensors are not read.');
    const [time = NaN, ...values] = this.numbers(text);
    if (this.width === 0) [this.width, this.histories] = [width, values.map(() => [])];
    if (width !== this.width || values.length !== length * width) {
      const kind = this.width === 3 ? 'vector' : 'number';
      throw this.refuse(`expected a ${kind} for each of ${length} probes. The file may be cut short.`);
    }
    if (this.times.length * values.length > MOST_NUMBERS)
      throw this.refuse(`more than ${MOST_NUMBERS} numbers. Keep only the probes and times needed.`);
    const kept = this.times.findLastIndex((earlier) => earlier < time) + 1;
    if (kept < this.times.length) {
      this.restarts.push({ line: this.line, time, replaced: this.times.length - kept });
      for (const history of [this.times, ...this.histories]) history.length = kept;
    }
    this.latest = Math.max(this.latest, time);
    this.times.push(time);
    values.forEach((value, index) => this.histories[index]?.push(value));
  }

  private countIn(row: string): number {
    return row.includes('(') ? row.split('(').length - 1 : row.split(/\s+/).length - 1;
  }
}

/** Reads a file of OpenFOAM's `probes` function, or several runs' files joined end to end. */
export async function readProbes(file: NamedFile): Promise<Probes> {
  const reader = new ProbesReader(file.name);
  for await (const lines of linesOfFile(file)) for (const line of lines) reader.read(line);
  return reader.finish();
}
