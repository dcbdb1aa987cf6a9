import { readFileSync } from 'node:fs';
import { builtFile } from '@hullmark/installation';
import type { FilterSection } from './butterworth';

type Direction = 'forward' | 'backward';

interface Kernel {
  memory: { buffer: ArrayBuffer; grow: (pages: number) => number };
  run: (first: number, second: number, count: number, step: number, terms: number, past: number) => void;
}

/** Node has it, but only the browser's types describe it. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernel };
};

const UNCHANGED: FilterSection = { b0: 1, b1: 0, b2: 0, a1: 0, a2: 0 };
const PAGE_BYTES = 2 ** 16;
/** The doubles that two sections take: their coefficients, and what they remember of two channels. */
const [TERMS, PAST] = [10, 12];

const steadyGain = ({ b0, b1, b2, a1, a2 }: FilterSection): number => (b0 + b1 + b2) / (1 + a1 + a2);

/** The last of an odd number has `alone` for its second. */
const inTwos = <Item>(items: readonly Item[], alone?: Item): [Item, Item][] =>
  items.flatMap((item, at): [Item, Item][] => (at % 2 === 0 ? [[item, items[at + 1] ?? alone ?? item]] : []));

/**
 * The same sections in series on each of several channels. They filter `lanes` in place, two channels and two
 * sections at once in WebAssembly, and keep their state in each direction from one call to the next.
 */
export class Cascades {
  readonly lanes: Float64Array[];
  private readonly kernel: Kernel;
  /** For each two lanes, each two sections. */
  private readonly stages;

  constructor(sections: readonly FilterSection[], channels: number, length: number) {
    const module = new WebAssembly.Module(readFileSync(builtFile('section-pair.wasm')));
    this.kernel = new WebAssembly.Instance(module).exports;
    const { memory } = this.kernel;
    memory.grow(Math.ceil((8 * channels * (length + sections.length * (TERMS + 2 * PAST))) / PAGE_BYTES));
    let used = 0;
    const take = (doubles: number) =>
      new Float64Array(memory.buffer, 8 * ((used += doubles) - doubles), doubles);
    this.lanes = Array.from({ length: channels }, () => take(length));
    this.stages = inTwos(this.lanes).map((lanes) => ({
      lanes,
      pairs: inTwos(sections, UNCHANGED).map((pair) => {
        const terms = take(TERMS);
        terms.set(pair.flatMap(({ b0, b1, b2, a1, a2 }) => [b0, b1, b2, a1, a2]));
        return { terms, gains: pair.map(steadyGain), forward: take(PAST), backward: take(PAST) };
      }),
    }));
  }

  /** Takes the state in which each lane's sample `at`, held for ever, would leave it. */
  settle(direction: Direction, at: number): void {
    for (const { lanes, pairs } of this.stages) {
      let levels = lanes.map((lane) => lane[at] ?? 0);
      for (const pair of pairs) {
        const past = [levels, levels];
        for (const gain of pair.gains) {
          levels = levels.map((level) => gain * level);
          past.push(levels, levels);
        }
        pair[direction].set(past.flat());
      }
    }
  }

  /** Filters the samples from `from` up to `to`. */
  run(direction: Direction, from: number, to: number): void {
    const [start, step] = direction === 'forward' ? [8 * from, 8] : [8 * (to - 1), -8];
    for (const {
      lanes: [first, second],
      pairs,
    } of this.stages) {
      for (const { terms, [direction]: past } of pairs) {
        this.kernel.run(
          first.byteOffset + start,
          second.byteOffset + start,
          to - from,
          step,
          terms.byteOffset,
          past.byteOffset,
        );
      }
    }
  }
}
