import type { RecordChannel } from './record';
import type { TdmsProperties } from './tdms-metadata';

/** Seconds since 1904 are held to no better than this. */
const TIME_STAMP_ROUNDING = 1e-6;

export function statedStart(properties?: TdmsProperties): number | undefined {
  const [time, offset] = [properties?.get('wf_start_time'), properties?.get('wf_start_offset')];
  return time === undefined && offset === undefined ? undefined : Number(time ?? 0) + Number(offset ?? 0);
}

/** Holds the start times of one channel's segments against the samples that came before each. */
export class TdmsClock {
  /** Of the first sample. */
  start?: number;
  jump: RecordChannel['jump'];
  private stated?: number;

  /** A segment that repeats the last start time, as most do, says nothing of its own. */
  segment(properties: TdmsProperties | undefined, samplesBefore: number): void {
    const stated = statedStart(properties);
    if (stated === undefined || stated === this.stated) return;
    this.stated = stated;
    this.start ??= stated;
    const step = Number(properties?.get('wf_increment') ?? 0);
    const seconds = stated - this.start - samplesBefore * step;
    if (stated !== this.start && step > 0 && Math.abs(seconds) > step / 2 + TIME_STAMP_ROUNDING)
      this.jump ??= { afterSamples: samplesBefore, seconds };
  }
}
