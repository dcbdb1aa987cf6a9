/** A stretch of a channel, in samples. */
export interface Stretch {
  at: number;
  length: number;
}

/** Follows a raw channel for the marks of a faulty sensor: missing samples, a flat top, a reading that stands still. */
export class ChannelWatch {
  least = Infinity;
  greatest = -Infinity;
  /** How many samples equal the greatest, and the longest unbroken stretch of them. */
  atGreatest = 0;
  flatTop: Stretch = { at: 0, length: 0 };
  missing = 0;
  firstMissing = 0;
  /** The longest stretch of equal samples. */
  still: Stretch = { at: 0, length: 0 };
  private longestMoving = 0;
  private movingSince = 0;
  private previous = NaN;
  private stillSince = 0;
  private lastRepeat = -2;
  private seen = 0;

  /** This many equal samples are a standstill. */
  constructor(private readonly standstill: number) {}

  /** The most samples from one standstill to the next. */
  get moving(): number {
    return Math.max(this.longestMoving, this.seen - this.movingSince);
  }

  /** Replaces a sample that is not finite by the one before, so that a filter can go on. */
  take(samples: Float64Array): void {
    for (
      let at = this.passOrdinary(samples, 0);
      at < samples.length;
      at = this.passOrdinary(samples, at + 1)
    ) {
      const value = samples[at] ?? NaN;
      if (Number.isFinite(value)) this.note(value, this.seen + at);
      else {
        if (this.missing++ === 0) this.firstMissing = this.seen + at;
        if (Number.isNaN(this.previous)) this.previous = samples.find(Number.isFinite) ?? 0;
        samples[at] = this.previous;
      }
    }
    this.seen += samples.length;
  }

  /** Nearly every sample lies between the extremes and differs from the one before. */
  private passOrdinary(samples: Float64Array, from: number): number {
    const { least, greatest } = this;
    let { previous } = this;
    const length = samples.length | 0;
    let at = from | 0;
    for (; at < length; at++) {
      const value = samples[at] ?? 0;
      if (!(value > least && value < greatest) || value === previous) break;
      previous = value;
    }
    this.previous = previous;
    return at;
  }

  private note(value: number, at: number): void {
    if (value !== this.previous) this.stillSince = at;
    else if (this.lastRepeat !== at - 1) this.stillSince = Math.max(0, at - 1);
    if (value === this.previous) this.lastRepeat = at;
    const length = at - this.stillSince + 1;
    if (length > this.still.length) this.still = { at: this.stillSince, length };
    if (length >= this.standstill) {
      this.longestMoving = Math.max(this.longestMoving, this.stillSince - this.movingSince);
      this.movingSince = at + 1;
    }
    if (value > this.greatest) {
      this.greatest = value;
      this.atGreatest = 1;
      this.flatTop = { at, length: 1 };
    } else if (value === this.greatest) {
      this.atGreatest++;
      if (length > this.flatTop.length) this.flatTop = { at: this.stillSince, length };
    }
    this.least = Math.min(this.least, value);
    this.previous = value;
  }
}
