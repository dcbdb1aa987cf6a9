import type { BinaryFile } from './binary-file';
import { MOST_CHANNELS } from './record';
import type { SampleRun } from './sample-runs';
import { MetadataReader, type RawIndex, type TdmsObject } from './tdms-metadata';

export const TDMS_MAGIC = 'TDSm';
const LEAD_IN = 28;
const LONGEST_METADATA = 2 ** 22;
const HAS = { metadata: 2, newList: 4, data: 8, interleaved: 0x20, bigEndian: 0x40 };

type Damaged = (fault: string) => Error;

export interface Segment {
  /** Those that this segment's metadata names. */
  objects: TdmsObject[];
  /** Each numeric channel's samples in the first chunk. The next chunk lies `chunkBytes` on. */
  runs: Map<string, SampleRun>;
  chunks: number;
  chunkBytes: number;
}

const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);

/** Where each channel starts in a chunk, how far apart its samples are, and how long the chunk is. */
function chunkOf(indexes: RawIndex[], interleaved: boolean, damaged: Damaged) {
  const widths = indexes[0]?.daqmx?.widths;
  if (indexes.some(({ daqmx }) => daqmx?.widths.join() !== widths?.join())) {
    throw damaged('its channels disagree about the DAQmx buffers');
  }
  if (widths) {
    const rows = widths.map(() => 0);
    for (const { daqmx, count } of indexes)
      if (daqmx) rows[daqmx.buffer] = Math.max(rows[daqmx.buffer] ?? 0, count);
    const sizes = widths.map((width, buffer) => width * (rows[buffer] ?? 0));
    const places = indexes.map(({ daqmx: { buffer, offset } = { buffer: 0, offset: 0 } }) => ({
      offset: sum(sizes.slice(0, buffer)) + offset,
      stride: widths[buffer] ?? 0,
    }));
    return { places, bytes: sum(sizes) };
  }
  const bytes = sum(indexes.map((index) => index.bytes));
  if (interleaved && indexes.some(({ count }) => count !== indexes[0]?.count)) {
    throw damaged('its interleaved channels differ in length');
  }
  let next = 0;
  const places = indexes.map((index) => {
    const offset = next;
    next += interleaved ? index.bytes / index.count : index.bytes;
    return { offset, stride: (interleaved ? bytes : index.bytes) / index.count };
  });
  return { places, bytes };
}

function leadInAt(file: BinaryFile, position: number, damaged: Damaged) {
  const lead = file.bytes(position, LEAD_IN);
  if (lead.length < LEAD_IN)
    throw file.refused('truncated', `is cut short in the segment at byte ${position}.`);
  if (lead.toString('latin1', 0, 4) !== TDMS_MAGIC) throw damaged(`it does not begin with ${TDMS_MAGIC}`);
  const flags = lead.readUInt32LE(4);
  const littleEndian = !(flags & HAS.bigEndian);
  const lengthAt = (at: number) => Number(littleEndian ? lead.readBigUInt64LE(at) : lead.readBigUInt64BE(at));
  const [length, metadata] = [lengthAt(12), lengthAt(20)];
  if (position + LEAD_IN + length > file.size) {
    throw file.refused(
      'truncated',
      `is cut short, or was not closed by its writer: the segment at byte ${position} runs past its end.`,
    );
  }
  if (metadata > Math.min(length, LONGEST_METADATA)) throw damaged(`its metadata claims ${metadata} bytes`);
  return { flags, littleEndian, length, metadata };
}

/** Walks a TDMS file. A segment's metadata holds only what changed since the one before. */
export function* segmentsOf(file: BinaryFile): Generator<Segment> {
  const lastIndex = new Map<string, RawIndex>();
  const listed = new Map<string, RawIndex | undefined>();
  for (let position = 0; position < file.size;) {
    const damaged = (fault: string) =>
      file.refused('corrupt', `is damaged in the segment at byte ${position}: ${fault}.`);
    const { flags, littleEndian, length, metadata } = leadInAt(file, position, damaged);
    let objects: TdmsObject[] = [];
    if (flags & HAS.metadata) {
      objects = new MetadataReader(file.bytes(position + LEAD_IN, metadata), littleEndian, damaged).objects();
      if (flags & HAS.newList) listed.clear();
    }
    for (const { path, index } of objects) {
      if (typeof index === 'object') lastIndex.set(path, index);
      if (index === 'as-before' && !lastIndex.has(path))
        throw damaged('it refers to a layout that was never given');
      listed.set(path, index === 'none' ? undefined : lastIndex.get(path));
    }
    if (Math.max(listed.size, lastIndex.size) > MOST_CHANNELS)
      throw damaged(`it has over ${MOST_CHANNELS} channels`);
    const present = [...listed].flatMap(([path, index]) => (index?.count ? [{ path, ...index }] : []));
    const { places, bytes } = chunkOf(present, Boolean(flags & HAS.interleaved), damaged);
    const data = length - metadata;
    if (data > 0 && (!(flags & HAS.data) || data % bytes !== 0)) {
      throw damaged(`its ${data} bytes of data are not whole chunks of ${bytes}`);
    }
    const runs = new Map<string, SampleRun>();
    present.forEach(({ path, type, count }, at) => {
      const { offset = 0, stride = 0 } = places[at] ?? {};
      if (type)
        runs.set(path, {
          position: position + LEAD_IN + metadata + offset,
          stride,
          count,
          type,
          littleEndian,
        });
    });
    yield { objects, runs, chunks: data > 0 ? data / bytes : 0, chunkBytes: bytes };
    position += LEAD_IN + length;
  }
}
