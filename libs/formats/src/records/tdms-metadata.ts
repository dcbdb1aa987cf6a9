import { SAMPLE_TYPES, type SampleType } from './sample-types';

export type TdmsProperties = Map<string, number | string>;

/** How one chunk of a segment holds a channel. */
export interface RawIndex {
  count: number;
  /** What it takes of a chunk. Nothing for DAQmx, whose channels share buffers. */
  bytes: number;
  /** None for what is not a number. */
  type?: SampleType;
  daqmx?: { buffer: number; offset: number; widths: number[] };
}

export interface TdmsObject {
  path: string;
  index: RawIndex | 'none' | 'as-before';
  properties: TdmsProperties;
}

const { int8, int16, int32, int64, uint8, uint16, uint32, uint64, float32, float64 } = SAMPLE_TYPES;
const NUMBERS = new Map<number, SampleType>([
  ...[int8, int16, int32, int64, uint8, uint16, uint32, uint64, float32, float64].map(
    (type, at) => [at + 1, type] as const,
  ),
  [0x19, float32],
  [0x1a, float64],
]);
const DAQMX_NUMBERS = [uint8, int8, uint16, int16, uint32, int32, uint64, int64, float32, float64];
const [STRING, TIMESTAMP] = [0x20, 0x44];
/** Void, extended floats, booleans, time stamps and complex numbers. */
const OTHER_SIZES = new Map([
  [0, 0],
  [0x0b, 16],
  [0x1b, 16],
  [0x21, 1],
  [TIMESTAMP, 16],
  [0x08000c, 8],
  [0x10000d, 16],
]);
const [NO_DATA, DAQMX_SCALER, DAQMX_DIGITAL] = [0xffffffff, 0x1269, 0x126a];

/** Reads the metadata of one segment. Every count is held to the bytes that are there. */
export class MetadataReader {
  private at = 0;
  private readonly view: DataView;

  constructor(
    private readonly bytes: Buffer,
    private readonly littleEndian: boolean,
    private readonly damaged: (fault: string) => Error,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  objects(): TdmsObject[] {
    return this.list(() => ({
      path: this.text(),
      index: this.index(),
      properties: new Map(this.list(() => [this.text(), this.property()] as const)),
    }));
  }

  private index(): TdmsObject['index'] {
    const lead = this.number(uint32);
    if (lead === NO_DATA) return 'none';
    if (lead === 0) return 'as-before';
    const [code, dimensions, count] = [this.number(uint32), this.number(uint32), this.number(uint64)];
    if (dimensions !== 1) throw this.damaged(`a channel has ${dimensions} dimensions`);
    if (lead === DAQMX_SCALER || lead === DAQMX_DIGITAL)
      return this.daqmxIndex(count, lead === DAQMX_DIGITAL);
    if (code === STRING) return { count, bytes: this.number(uint64) };
    return { count, bytes: count * this.sizeOf(code), type: NUMBERS.get(code) };
  }

  private daqmxIndex(count: number, digital: boolean): RawIndex {
    const [scaler, ...more] = this.list(() => {
      const [code, buffer, offset] = [this.number(uint32), this.number(uint32), this.number(uint32)];
      this.pass(digital ? 5 : 8);
      return { type: digital ? undefined : DAQMX_NUMBERS[code], buffer, offset };
    });
    const widths = this.list(() => this.number(uint32));
    if (!scaler) throw this.damaged('a DAQmx channel has no scaler');
    const { type, buffer, offset } = scaler;
    if (buffer >= widths.length || (type && offset + type.bytes > (widths[buffer] ?? 0))) {
      throw this.damaged('a DAQmx channel lies outside its buffer');
    }
    return { count, bytes: 0, type: more.length > 0 ? undefined : type, daqmx: { buffer, offset, widths } };
  }

  private property(): number | string {
    const code = this.number(uint32);
    const type = NUMBERS.get(code);
    if (type) return this.number(type);
    if (code === STRING) return this.text();
    if (code !== TIMESTAMP) {
      this.pass(this.sizeOf(code));
      return '';
    }
    const [first, second] = [this.number(uint64), this.number(uint64)];
    return this.littleEndian ? second + first / 2 ** 64 : first + second / 2 ** 64;
  }

  private sizeOf(code: number): number {
    const size = NUMBERS.get(code)?.bytes ?? OTHER_SIZES.get(code);
    if (size === undefined) throw this.damaged(`the data type 0x${code.toString(16)} is not known`);
    return size;
  }

  private list<Item>(read: () => Item): Item[] {
    const items = [];
    for (let left = this.number(uint32); left > 0; left--) items.push(read());
    return items;
  }

  private text(): string {
    const start = this.pass(this.number(uint32));
    return this.bytes.toString('utf8', start, this.at);
  }

  private number({ read, bytes }: SampleType): number {
    return read(this.view, this.pass(bytes), this.littleEndian);
  }

  private pass(length: number): number {
    if (this.at + length > this.bytes.length) throw this.damaged('its metadata ends too soon');
    this.at += length;
    return this.at - length;
  }
}
