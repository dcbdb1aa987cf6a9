import type { FilterSection } from './butterworth';

const UNCHANGED: FilterSection = { b0: 1, b1: 0, b2: 0, a1: 0, a2: 0 };

const steadyGain = ({ b0, b1, b2, a1, a2 }: FilterSection): number => (b0 + b1 + b2) / (1 + a1 + a2);

/** Two sections in one loop, so that the processor works on one while the other waits for its last result. */
class SectionPair {
  /** The last two of the input, of the first section's output and of the second's. */
  private readonly past = new Float64Array(6);
  /** In a typed array, so that the loop reads plain doubles. */
  private readonly terms: Float64Array;
  private readonly gains: [number, number];

  constructor(first: FilterSection, second: FilterSection) {
    this.terms = Float64Array.from([first, second].flatMap(({ b0, b1, b2, a1, a2 }) => [b0, b1, b2, a1, a2]));
    this.gains = [steadyGain(first), steadyGain(second)];
  }

  settle(level: number): number {
    const between = level * this.gains[0];
    const output = between * this.gains[1];
    this.past.set([level, level, between, between, output, output]);
    return output;
  }

  run(samples: Float64Array, first: number, count: number, step: number): void {
    const { terms, past } = this;
    const b0 = terms[0] ?? 0,
      b1 = terms[1] ?? 0,
      b2 = terms[2] ?? 0,
      a1 = terms[3] ?? 0,
      a2 = terms[4] ?? 0;
    const d0 = terms[5] ?? 0,
      d1 = terms[6] ?? 0,
      d2 = terms[7] ?? 0,
      c1 = terms[8] ?? 0,
      c2 = terms[9] ?? 0;
    let x1 = past[0] ?? 0,
      x2 = past[1] ?? 0,
      y1 = past[2] ?? 0,
      y2 = past[3] ?? 0,
      z1 = past[4] ?? 0,
      z2 = past[5] ?? 0;
    for (let at = first, left = count; left > 0; left--, at += step) {
      const x = samples[at] ?? 0;
      // The last output comes last in each sum, since all else can be ready before it.
      const y = b0 * x + b1 * x1 + b2 * x2 - a2 * y2 - a1 * y1;
      const z = d0 * y + d1 * y1 + d2 * y2 - c2 * z2 - c1 * z1;
      samples[at] = z;
      x2 = x1;
      x1 = x;
      y2 = y1;
      y1 = y;
      z2 = z1;
      z1 = z;
    }
    past.set([x1, x2, y1, y2, z1, z2]);
  }
}

/** Sections in series, which filter in place and keep their state from one call to the next. */
export class Cascade {
  private readonly pairs: SectionPair[];

  constructor(sections: readonly FilterSection[]) {
    this.pairs = sections.flatMap((section, at) =>
      at % 2 === 0 ? [new SectionPair(section, sections[at + 1] ?? UNCHANGED)] : [],
    );
  }

  /** Takes the state in which an input of `level` for ever would leave it. */
  settle(level: number): void {
    this.pairs.reduce((input, pair) => pair.settle(input), level);
  }

  forward(samples: Float64Array): void {
    for (const pair of this.pairs) pair.run(samples, 0, samples.length, 1);
  }

  backward(samples: Float64Array): void {
    for (const pair of this.pairs) pair.run(samples, samples.length - 1, samples.length, -1);
  }
}
