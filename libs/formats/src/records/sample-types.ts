export interface SampleType {
  bytes: number;
  read: (view: DataView, at: number, littleEndian: boolean) => number;
  /** Reads it many times faster, where the bytes are aligned and in this machine's order. */
  array?: new (buffer: ArrayBufferLike, byteOffset: number, length: number) => ArrayLike<number>;
  /** Of an integer. */
  limits?: readonly [number, number];
}

/** IEEE half precision, which Node 20 cannot read itself. */
function half(bits: number): number {
  const [sign, exponent, fraction] = [bits & 0x8000 ? -1 : 1, (bits >> 10) & 0x1f, (bits & 0x3ff) / 1024];
  if (exponent === 0x1f) return fraction === 0 ? sign * Infinity : NaN;
  return sign * (exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15));
}

const signed = (bytes: number, read: SampleType['read'], array?: SampleType['array']): SampleType => ({
  bytes,
  read,
  array,
  limits: [-(2 ** (8 * bytes - 1)), 2 ** (8 * bytes - 1) - 1],
});
const unsigned = (bytes: number, read: SampleType['read'], array?: SampleType['array']): SampleType => ({
  bytes,
  read,
  array,
  limits: [0, 2 ** (8 * bytes) - 1],
});
const float = (bytes: number, read: SampleType['read'], array?: SampleType['array']): SampleType => ({
  bytes,
  read,
  array,
});

export const SAMPLE_TYPES = {
  float16: float(2, (view, at, little) => half(view.getUint16(at, little))),
  float32: float(4, (view, at, little) => view.getFloat32(at, little), Float32Array),
  float64: float(8, (view, at, little) => view.getFloat64(at, little), Float64Array),
  int8: signed(1, (view, at) => view.getInt8(at), Int8Array),
  int16: signed(2, (view, at, little) => view.getInt16(at, little), Int16Array),
  int32: signed(4, (view, at, little) => view.getInt32(at, little), Int32Array),
  int64: signed(8, (view, at, little) => Number(view.getBigInt64(at, little))),
  uint8: unsigned(1, (view, at) => view.getUint8(at), Uint8Array),
  uint16: unsigned(2, (view, at, little) => view.getUint16(at, little), Uint16Array),
  uint32: unsigned(4, (view, at, little) => view.getUint32(at, little), Uint32Array),
  uint64: unsigned(8, (view, at, little) => Number(view.getBigUint64(at, little))),
};

export type SampleTypeName = keyof typeof SAMPLE_TYPES;

export const SAMPLE_TYPE_NAMES = Object.keys(SAMPLE_TYPES) as SampleTypeName[];
