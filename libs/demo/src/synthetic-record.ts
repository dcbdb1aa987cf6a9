import { seededRandom, type Random } from '@hullmark/numerics';

/** A made-up model test. Times are at model scale, and pressures in kPa. */
export interface SyntheticTest {
  seed: number;
  seconds?: number;
  sampleRate?: number;
  rows?: number;
  columns?: number;
  /** Seconds from one impact to the next, give or take a fifth. Pick peaks with a window of half this at most. */
  interval?: number;
  /** The greatest pressure of an impact follows this generalised Pareto distribution. */
  location?: number;
  scale?: number;
  shape?: number;
}

const DEFAULTS = {
  seconds: 30,
  sampleRate: 2000,
  rows: 3,
  columns: 3,
  interval: 0.2,
  location: 3,
  scale: 4,
  shape: 0.1,
};

type Test = Required<SyntheticTest>;

function addImpact(pressures: Float32Array, test: Test, time: number, random: Random): void {
  const { rows, columns, sampleRate, location, scale, shape } = test;
  const excess = -Math.log(random());
  const peak = location + scale * (shape === 0 ? excess : Math.expm1(shape * excess) / shape);
  const [hitRow, hitColumn] = [Math.floor(random() * rows), Math.floor(random() * columns)];
  const rise = Math.max(3, Math.round((0.001 + 0.002 * random()) * sampleRate));
  const decay = 2 * rise;
  for (let sensor = 0; sensor < rows * columns; sensor++) {
    const distance = Math.hypot(Math.floor(sensor / columns) - hitRow, (sensor % columns) - hitColumn);
    const top = Math.round(time * sampleRate + (distance * rise) / 4);
    for (let step = -rise; step < decay; step++) {
      const at = (top + step) * rows * columns + sensor;
      const share = step < 0 ? 1 + step / rise : 1 - step / decay;
      pressures[at] = (pressures[at] ?? 0) + (peak * share) / (1 + 0.3 * distance);
    }
  }
}

/**
 * The bytes of a .npy record, a column a sensor: a still head, a slow wave, noise and triangular impacts. As it
 * stands it is 2.2 MB and holds 150 impacts, for a threshold of 2.5 kPa and a window of 0.05 s.
 */
export function syntheticRecord(given: SyntheticTest): Buffer {
  const test = { ...DEFAULTS, ...given };
  const { seed, seconds, sampleRate, interval } = test;
  const [samples, sensors] = [Math.round(seconds * sampleRate), test.rows * test.columns];
  const [noise, random] = [seededRandom(seed, 'noise'), seededRandom(seed, 'impacts')];
  const pressures = new Float32Array(samples * sensors);
  for (let sample = 0; sample < samples; sample++) {
    const slow = 1.5 + 0.8 * Math.sin((2 * Math.PI * 0.7 * sample) / sampleRate);
    for (let sensor = 0; sensor < sensors; sensor++) {
      pressures[sample * sensors + sensor] = slow + 0.1 * (noise() - noise());
    }
  }
  for (let index = 0; index < Math.floor(seconds / interval); index++) {
    addImpact(pressures, test, (index + 0.4 + 0.2 * random()) * interval, random);
  }
  const header = `{'descr': '<f4', 'fortran_order': False, 'shape': (${samples}, ${sensors}), }`;
  return Buffer.concat([
    Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header.padEnd(0x75)}\n`, 'latin1'),
    Buffer.from(pressures.buffer),
  ]);
}
