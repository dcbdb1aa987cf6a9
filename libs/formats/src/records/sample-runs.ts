import { endianness } from 'node:os';
import type { BinaryFile } from './binary-file';
import { BLOCK_SAMPLES, type RecordBlock } from './record';
import type { SampleType } from './sample-types';

/** Samples of one channel that lie evenly through part of a file, `stride` bytes apart. */
export interface SampleRun {
  position: number;
  stride: number;
  count: number;
  type: SampleType;
  littleEndian: boolean;
}

const LONGEST_READ = 2 ** 21;
const LITTLE_ENDIAN = endianness() === 'LE';

function gather(source: ArrayLike<number>, every: number, into: Float64Array): void {
  // Held as small integers, the indexes need no conversion in the loop.
  const [step, length] = [every | 0, into.length | 0];
  for (let at = 0; at < length; at++) into[at] = source[Math.imul(at, step)] ?? 0;
}

function decode(view: DataView, { type, stride, littleEndian }: SampleRun, into: Float64Array): void {
  const { array, bytes, read } = type;
  if (array && littleEndian === LITTLE_ENDIAN && view.byteOffset % bytes === 0 && stride % bytes === 0) {
    gather(new array(view.buffer, view.byteOffset, view.byteLength / bytes), stride / bytes, into);
  } else for (let at = 0; at < into.length; at++) into[at] = read(view, at * stride, littleEndian);
}

/** Gives a function that fills each array with the next samples of a channel. */
function readerOf(file: BinaryFile, runs: Iterator<SampleRun, unknown>): (samples: Float64Array) => void {
  let run: SampleRun | undefined;
  let used = 0;
  return (samples) => {
    for (let filled = 0; filled < samples.length;) {
      while (!run || used === run.count) {
        const next = runs.next();
        if (next.done) throw file.refused('truncated', 'has fewer samples than it says.');
        [run, used] = [next.value, 0];
      }
      const { position, stride, type } = run;
      const count = Math.min(samples.length - filled, run.count - used, Math.ceil(LONGEST_READ / stride));
      const slack = Math.min(stride - type.bytes, LONGEST_READ);
      const view = file.view(position + used * stride, (count - 1) * stride + type.bytes, slack);
      decode(view, run, samples.subarray(filled, filled + count));
      filled += count;
      used += count;
    }
  };
}

/** Reads `length` samples of each channel side by side, wherever in the file each one's runs lie. */
export function* blocksOfRuns(
  file: BinaryFile,
  channels: readonly Iterator<SampleRun, unknown>[],
  length: number,
): Generator<RecordBlock> {
  const lanes = channels.map((runs) => ({
    read: readerOf(file, runs),
    held: new Float64Array(BLOCK_SAMPLES),
  }));
  for (let done = 0; done < length; done += BLOCK_SAMPLES) {
    const count = Math.min(BLOCK_SAMPLES, length - done);
    for (const { read, held } of lanes) read(held.subarray(0, count));
    yield { channels: lanes.map(({ held }) => held.subarray(0, count)), fraction: (done + count) / length };
  }
}
