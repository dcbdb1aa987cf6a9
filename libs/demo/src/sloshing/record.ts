import { seededRandom, type Random } from '@hullmark/numerics';
import { SAMPLE_RATE } from './analyses';

/** A made-up model test. Times are at model scale, and pressures in kPa. */
export interface SyntheticTest {
  seed: number;
  /** Of the generalised Pareto distribution that the greatest pressure of an impact follows. */
  scale: number;
}

/** An hour at full scale, with 150 impacts. It is sampled far too slowly for a real test, to keep it small. */
const HOUR = {
  seconds: 570,
  interval: 3.8,
  sampleRate: SAMPLE_RATE,
  rows: 2,
  columns: 2,
  location: 3,
  shape: 0.03,
};

function addImpact(pressures: Float32Array, scale: number, time: number, random: Random): void {
  const { rows, columns, sampleRate, location, shape } = HOUR;
  const excess = -Math.log(random());
  const peak = location + scale * (Math.expm1(shape * excess) / shape);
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

/** The bytes of a .npy record, a column a sensor: a still head, a slow wave, noise and triangular impacts. */
export function syntheticRecord({ seed, scale }: SyntheticTest): Buffer {
  const { seconds, sampleRate, interval, rows, columns } = HOUR;
  const [samples, sensors] = [Math.round(seconds * sampleRate), rows * columns];
  const [noise, random] = [seededRandom(seed, 'noise'), seededRandom(seed, 'impacts')];
  const pressures = new Float32Array(samples * sensors);
  for (let sample = 0; sample < samples; sample++) {
    const slow = 1.5 + 0.8 * Math.sin((2 * Math.PI * 0.7 * sample) / sampleRate);
    for (let sensor = 0; sensor < sensors; sensor++) {
      pressures[sample * sensors + sensor] = slow + 0.1 * (noise() - noise());
    }
  }
  for (let index = 0; index < Math.floor(seconds / interval); index++) {
    addImpact(pressures, scale, (index + 0.4 + 0.2 * random()) * interval, random);
  }
  const header = `{'descr': '<f4', 'fortran_order': False, 'shape': (${samples}, ${sensors}), }`;
  return Buffer.concat([
    Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header.padEnd(0x75)}\n`, 'latin1'),
    Buffer.from(pressures.buffer),
  ]);
}
