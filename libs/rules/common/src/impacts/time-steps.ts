import { RATE_TOLERANCE, rounded } from './acquisition';

/** A step may differ by this share, as times that are written to few decimals do. */
const STEP_TOLERANCE = 0.1;

/** Follows the times that a record gives its samples. */
export class TimeSteps {
  private first = NaN;
  private last = NaN;
  private count = 0;
  private uneven = 0;
  private example = '';

  /** `step` is in seconds, as the file has it. */
  constructor(private readonly step: number) {}

  take(times: Float64Array): void {
    for (const time of times) {
      if (this.count++ === 0) this.first = time;
      else if (!(Math.abs((time - this.last) / this.step - 1) <= STEP_TOLERANCE) && this.uneven++ === 0) {
        this.example = `from ${this.last} s to ${time} s, at sample ${this.count}`;
      }
      this.last = time;
    }
  }

  fault(): string | undefined {
    const step = rounded(this.step);
    if (this.uneven > 0) {
      return `Uneven time steps: ${this.uneven} not of ${step} s, the first ${this.example}. Samples may be lost.`;
    }
    const mean = (this.last - this.first) / (this.count - 1);
    return Math.abs(mean / this.step - 1) > RATE_TOLERANCE
      ? `Uneven time steps: they begin at ${step} s, and average ${rounded(mean)} s.`
      : undefined;
  }
}
