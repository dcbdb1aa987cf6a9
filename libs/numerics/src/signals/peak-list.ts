/** The top of one excursion over the threshold. All but `value` is in samples. */
export interface Peak {
  at: number;
  value: number;
  /** The first and the last sample over the threshold. */
  first: number;
  last: number;
  /** From half the peak to the peak, and back to half. NaN where the signal does not get there within reach. */
  halfRise: number;
  halfDecay: number;
}

const FIELDS = ['at', 'value', 'first', 'last', 'halfRise', 'halfDecay'] as const;
const PEAKS_A_PAGE = 256;

/** Peaks in the order of time, at 48 bytes each: as objects, those of a long record would outweigh all else. */
export class PeakList {
  /** The latest, which may still be changed and added to. */
  readonly recent: Peak[] = [];
  private readonly pages: Float64Array[] = [];
  private packed = 0;

  get length(): number {
    return this.packed + this.recent.length;
  }

  /** Packs all but the last, which the next samples may extend. */
  pack(): void {
    for (const peak of this.recent.splice(0, this.recent.length - 1)) {
      const place = this.packed++ % PEAKS_A_PAGE;
      if (place === 0) this.pages.push(new Float64Array(PEAKS_A_PAGE * FIELDS.length));
      this.pages.at(-1)?.set(
        FIELDS.map((field) => peak[field]),
        place * FIELDS.length,
      );
    }
  }

  figure(index: number, field: keyof Peak): number {
    if (index >= this.packed) return this.recent[index - this.packed]?.[field] ?? NaN;
    const page = this.pages[Math.floor(index / PEAKS_A_PAGE)];
    return page?.[(index % PEAKS_A_PAGE) * FIELDS.length + FIELDS.indexOf(field)] ?? NaN;
  }

  /** The greatest first, and of equals the earliest. */
  greatest(count: number): Peak[] {
    const found: Peak[] = [];
    for (let index = 0; index < this.length; index++) {
      const value = this.figure(index, 'value');
      if (value <= (found[count - 1]?.value ?? -Infinity)) continue;
      found.splice(found.findLastIndex((peak) => peak.value >= value) + 1, 0, this.peakAt(index));
      found.splice(count);
    }
    return found;
  }

  /** The most samples that any one excursion spans. */
  longest(): number {
    let longest = 0;
    for (let index = 0; index < this.length; index++)
      longest = Math.max(longest, this.figure(index, 'last') - this.figure(index, 'first'));
    return longest;
  }

  private peakAt(index: number): Peak {
    const [at = NaN, value = NaN, first = NaN, last = NaN, halfRise = NaN, halfDecay = NaN] = FIELDS.map(
      (field) => this.figure(index, field),
    );
    return { at, value, first, last, halfRise, halfDecay };
  }
}
