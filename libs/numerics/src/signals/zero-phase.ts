import { paddingLength, settlingLength, type FilterSection } from './butterworth';
import { Cascades } from './cascades';

/** Filtered samples, valid until the visit ends. Those from `from` up to `to` are new; the rest are the margins. */
export interface FilteredBlock {
  channels: readonly Float64Array[];
  /** The place in the record of each channel's first sample. */
  origin: number;
  from: number;
  to: number;
}

export interface ZeroPhaseOptions {
  channels: number;
  /** How many samples a block shows before and after its new ones, where the record has them. */
  margin: number;
  /** About how many values to hold, over all channels. More means less overlap to filter twice. */
  budget?: number;
}

const BUDGET = 2 ** 22;

/** The fewest samples of a channel that the filter must hold. */
export const leastHeld = (sections: readonly FilterSection[], margin: number): number =>
  2 * (settlingLength(sections) + paddingLength(sections) + margin);

/** The signal continued past `edge` by turning it about that point, from the nearest sample outward. */
const turnedAbout = (samples: Float64Array, edge: number, inward: 1 | -1, length: number): Float64Array =>
  Float64Array.from(
    { length },
    (_, at) => 2 * (samples[edge] ?? 0) - (samples[edge + inward * (at + 1)] ?? 0),
  );

/**
 * Filters forward and backward a record of any length, as `sosfiltfilt` does one that is held whole. The forward
 * pass is continuous. Each backward pass starts far enough ahead to have forgotten its start.
 */
export class ZeroPhaseFilter {
  /** A record must be longer than this. */
  readonly padding: number;
  private readonly overlap: number;
  private readonly capacity: number;
  private readonly margin: number;
  private readonly cascades: Cascades;
  private readonly lanes: Float64Array[];
  /** Where each lane has room for samples that are filtered only to settle a pass. */
  private readonly spare: number;
  /** A lane holds finished samples, then those filtered forward only, then raw ones up to `held`. */
  private finished = 0;
  private forwarded = 0;
  private held = 0;
  private shown = 0;
  private origin = 0;

  constructor(
    sections: readonly FilterSection[],
    { channels, margin, budget = BUDGET }: ZeroPhaseOptions,
    private readonly visit: (block: FilteredBlock) => void,
  ) {
    this.padding = paddingLength(sections);
    this.overlap = settlingLength(sections);
    this.margin = margin;
    this.capacity = Math.max(leastHeld(sections, margin), Math.floor(budget / channels));
    this.spare = this.capacity + this.padding;
    this.cascades = new Cascades(sections, channels, this.spare + Math.max(this.overlap, this.padding));
    this.lanes = this.cascades.lanes;
  }

  /** Takes the next samples, the same number of each channel. */
  push(channels: readonly Float64Array[]): void {
    const length = channels[0]?.length ?? 0;
    for (let taken = 0; taken < length;) {
      const count = Math.min(length - taken, this.capacity - this.held);
      channels.forEach((channel, at) =>
        this.lanes[at]?.set(channel.subarray(taken, taken + count), this.held),
      );
      this.held += count;
      taken += count;
      // The last samples stay raw, since the end's padding is made from them.
      if (this.held > 2 * this.padding + 1) this.forwardTo(this.held - this.padding - 1);
      if (this.held === this.capacity) this.release();
    }
  }

  end(): void {
    const { held, padding, cascades } = this;
    if (this.origin + held <= padding) throw new RangeError(`A record needs more than ${padding} samples.`);
    for (const samples of this.lanes) samples.set(turnedAbout(samples, held - 1, -1, padding), held);
    this.forwardTo(held + padding);
    cascades.settle('backward', held + padding - 1);
    cascades.run('backward', this.finished, held + padding);
    this.show(held, held);
  }

  private forwardTo(end: number): void {
    const { cascades, spare, padding } = this;
    if (this.origin + this.forwarded === 0) {
      for (const samples of this.lanes) samples.set(turnedAbout(samples, 0, 1, padding).reverse(), spare);
      cascades.settle('forward', spare);
      cascades.run('forward', spare, spare + padding);
    }
    cascades.run('forward', this.forwarded, end);
    this.forwarded = end;
  }

  private release(): void {
    const { cascades, spare, overlap, margin } = this;
    const end = this.forwarded - overlap;
    for (const samples of this.lanes) samples.copyWithin(spare, end, this.forwarded);
    cascades.settle('backward', spare + overlap - 1);
    cascades.run('backward', spare, spare + overlap);
    cascades.run('backward', this.finished, end);
    this.show(end - margin, end);
    const dropped = end - 2 * margin;
    for (const samples of this.lanes) samples.copyWithin(0, dropped, this.held);
    this.origin += dropped;
    this.forwarded -= dropped;
    this.held -= dropped;
    this.finished = 2 * margin;
    this.shown = margin;
  }

  private show(to: number, valid: number): void {
    const channels = this.lanes.map((samples) => samples.subarray(0, valid));
    this.visit({ channels, origin: this.origin, from: this.shown, to });
  }
}
