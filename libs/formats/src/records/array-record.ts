import type { BinaryFile } from './binary-file';
import { MOST_CHANNELS, type RecordOptions, type SampledRecord } from './record';
import { blocksOfRuns } from './sample-runs';
import { SAMPLE_TYPE_NAMES, SAMPLE_TYPES, type SampleType } from './sample-types';

export const NPY_MAGIC = '\x93NUMPY';
const LONGEST_NPY_HEADER = 65_535;
const NPY_KINDS: Partial<Record<string, string>> = { f: 'float', i: 'int', u: 'uint' };

interface ArrayLayout {
  start: number;
  samples: number;
  channels: number;
  interleaved: boolean;
  type: SampleType;
  littleEndian: boolean;
}

function arrayRecord(file: BinaryFile, layout: ArrayLayout): SampledRecord {
  const { start, samples, channels, interleaved, type, littleEndian } = layout;
  const runOf = (channel: number) => ({
    position: start + channel * type.bytes * (interleaved ? 1 : samples),
    stride: type.bytes * (interleaved ? channels : 1),
    count: samples,
    type,
    littleEndian,
  });
  return {
    channels: Array.from({ length: channels }, (_, at) => ({ name: String(at + 1), limits: type.limits })),
    blocks: (chosen) =>
      blocksOfRuns(
        file,
        chosen.map((channel) => [runOf(channel)].values()),
        samples,
      ),
  };
}

function npyHeader(file: BinaryFile): { header: string; start: number } {
  const lead = file.bytes(0, 12);
  const version = lead[6] ?? 0;
  if (lead.length < 12 || lead.toString('latin1', 0, 6) !== NPY_MAGIC || version < 1 || version > 3) {
    throw file.refused('corrupt', 'does not begin as a NumPy file of version 1 to 3 does.');
  }
  const [from, length] = version === 1 ? [10, lead.readUInt16LE(8)] : [12, lead.readUInt32LE(8)];
  if (length > LONGEST_NPY_HEADER || from + length > file.size) {
    throw file.refused('corrupt', `is cut short or damaged: its header claims ${length} bytes.`);
  }
  return { header: file.bytes(from, length).toString('latin1'), start: from + length };
}

/** A NumPy array of one or two dimensions. The longer one is time. */
export function npyRecord(file: BinaryFile): SampledRecord {
  const { header, start } = npyHeader(file);
  const [, order, kind = '', bytes] = /["']descr["']: *["']([<>|=]?)(\w)(\d+)["']/.exec(header) ?? [];
  const typeName = SAMPLE_TYPE_NAMES.find((name) => name === `${NPY_KINDS[kind] ?? ''}${8 * Number(bytes)}`);
  const fortran = /["']fortran_order["']: *(True|False)/.exec(header)?.[1];
  const [, first, second = '1'] = /["']shape["']: *\((\d+)L?, *(?:(\d+)L?,? *)?\)/.exec(header) ?? [];
  if (!typeName || !fortran || first === undefined) {
    throw file.refused(
      'unsupported',
      `holds ${JSON.stringify(header.trim().slice(0, 120))}; expected floats or integers of up to 64 bits, in one or two dimensions.`,
    );
  }
  const [rows, columns, type] = [Number(first), Number(second), SAMPLE_TYPES[typeName]];
  const [needed, found] = [rows * columns * type.bytes, file.size - start];
  if (needed !== found) {
    throw file.refused(
      needed > found ? 'truncated' : 'corrupt',
      `${needed > found ? 'is cut short' : 'goes on past its array'}: ${rows} × ${columns} of ${typeName} take ${needed} bytes, and it has ${found}.`,
    );
  }
  const channels = Math.min(rows, columns);
  if (channels > MOST_CHANNELS) throw file.refused('too-large', `has over ${MOST_CHANNELS} channels.`);
  const interleaved = rows >= columns === (fortran === 'False');
  const samples = Math.max(rows, columns);
  return arrayRecord(file, { start, samples, channels, interleaved, type, littleEndian: order !== '>' });
}

/** Bare numbers, of which the file itself says nothing. */
export function rawRecord(file: BinaryFile, options: RecordOptions): SampledRecord {
  const { type: typeName, channelCount: channels, headerBytes: start = 0 } = options;
  if (typeName === undefined || channels === undefined) {
    throw file.refused(
      'unsupported',
      'is not NumPy, TDMS or text. For raw binary, state "type" and "channelCount" beside its "file".',
    );
  }
  const type = SAMPLE_TYPES[typeName];
  const samples = (file.size - start) / (channels * type.bytes);
  if (!Number.isInteger(samples) || samples < 0) {
    throw file.refused(
      'truncated',
      `is cut short or wrongly described: ${file.size} bytes less a header of ${start} are not whole rows of ${channels} ${typeName}.`,
    );
  }
  const [interleaved, littleEndian] = [options.layout !== 'sequential', options.byteOrder !== 'big'];
  return arrayRecord(file, { start, samples, channels, interleaved, type, littleEndian });
}
