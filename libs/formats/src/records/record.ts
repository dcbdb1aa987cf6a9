import { fileRefused } from '../refuse';
import type { SampleTypeName } from './sample-types';

export const RECORD_FORMATS = ['npy', 'raw', 'csv', 'lvm', 'tdms'] as const;

/** What the input may state about a record's file. */
export interface RecordOptions {
  format?: (typeof RECORD_FORMATS)[number];
  /** Of raw binary. */
  type?: SampleTypeName;
  byteOrder?: 'little' | 'big';
  channelCount?: number;
  layout?: 'interleaved' | 'sequential';
  headerBytes?: number;
  /** Of text. */
  timeColumn?: string;
  encoding?: string;
  decimal?: '.' | ',';
}

export interface RecordChannel {
  name: string;
  group?: string;
  unit?: string;
  /** Seconds between samples, and the share of that by which the file's rounding may have changed it. */
  step?: { seconds: number; rounding: number };
  /** When its first sample was taken, in seconds from any one instant. */
  start?: number;
  /** The first place at which the file's own clock leaps forward or back, as when recording was paused. */
  jump?: { afterSamples: number; seconds: number };
  /** The readings at the two ends of the integers that it is stored as. */
  limits?: readonly [number, number];
}

/** The next samples of the chosen channels. The arrays are the reader's own, and are used again. */
export interface RecordBlock {
  channels: Float64Array[];
  /** In seconds, where the file gives each sample's time. */
  times?: Float64Array;
  /** The share of the file read so far. */
  fraction: number;
}

/** An open file of samples. */
export interface SampledRecord {
  channels: RecordChannel[];
  /** Reads the channels at these places in `channels`, in this order, from start to end. */
  blocks(chosen: readonly number[]): Iterable<RecordBlock>;
}

export const BLOCK_SAMPLES = 8192;
export const MOST_CHANNELS = 4096;

export function listOfChannels(channels: readonly RecordChannel[]): string {
  const names = channels.slice(0, 20).map(({ name }) => JSON.stringify(name.slice(0, 40)));
  return names.join(', ') + (channels.length > names.length ? ', …' : '');
}

/** The place of the channel that is called `wanted` or `GROUP/wanted`, or else has that number, counted from 1. */
export function channelCalled(file: string, channels: readonly RecordChannel[], wanted: string): number {
  const named = channels.flatMap(({ name, group }, at) =>
    name === wanted || (group !== undefined && `${group}/${name}` === wanted) ? [at] : [],
  );
  const [place = /^\d+$/.test(wanted) ? Number(wanted) - 1 : -1] = named;
  if (named.length < 2 && place >= 0 && place < channels.length) return place;
  throw fileRefused(
    file,
    'channel',
    named.length > 1
      ? `${file} has ${named.length} channels called ${JSON.stringify(wanted)}. Give its number, or GROUP/NAME.`
      : `${file} has no channel ${JSON.stringify(wanted)}; it has ${listOfChannels(channels)}.`,
  );
}
