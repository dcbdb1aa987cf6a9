import type { RunContext, SheetBuilder } from '@hullmark/checks';
import type { Peak } from '@hullmark/numerics';
import type { ImpactsInput } from './impacts-input';
import type { Scan } from './scan-record';

/** The typical pulse takes the median times of this many of an area's greatest impacts. */
const GREATEST_IMPACTS = 10;

/** Each sensor stands for a cell of one pitch by one pitch. In m², at full scale. */
export function fullScaleSize(
  { panel: { pitch, rowPitch = pitch }, scale }: ImpactsInput,
  sensors: number,
): number | undefined {
  if (pitch === undefined || rowPitch === undefined || scale === undefined) return undefined;
  return Number(((sensors * pitch * rowPitch * scale ** 2) / 1e6).toPrecision(12));
}

/** Twice the time between half the peak and the peak, in seconds at model scale. */
const pulseTime = (toHalf: number | undefined, { sampleRate }: Scan): number | undefined =>
  toHalf === undefined || Number.isNaN(toHalf) ? undefined : (2 * toHalf) / sampleRate;

export const greatestFirst = (peaks: readonly Peak[]): Peak[] => peaks.toSorted((a, b) => b.value - a.value);

function median(numbers: readonly number[]): number {
  const sorted = numbers.filter(Number.isFinite).sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

const AREA = { label: 'Area' };
const SIZE = { label: 'Size, full scale', unit: 'm²' };
const RISE = { label: 'Rise time, model', unit: 's' };
const DECAY = { label: 'Decay time, model', unit: 's' };
const UNIT = { label: 'Unit' };

/** `hours` is the test's duration at full scale. */
export function recordAreas(
  input: ImpactsInput,
  scan: Scan,
  hours: number | undefined,
  sheet: SheetBuilder,
): void {
  const table = sheet.table('areas', {
    title: 'Loaded areas, each with its greatest impact',
    whole: true,
    columns: {
      area: AREA,
      size: SIZE,
      sensors: { label: 'Sensors', unit: '' },
      impacts: { label: 'Impacts', unit: '' },
      modelEventRate: { label: 'Event rate, model', unit: '1/h' },
      eventRate: { label: 'Event rate, full scale', unit: '1/h' },
      maxPressure: { label: 'Greatest pressure, model', unit: '' },
      pressureUnit: UNIT,
      riseTime: RISE,
      decayTime: DECAY,
    },
  });
  for (const { name, sensors, peaks } of scan.areas) {
    const [greatest] = greatestFirst(peaks);
    table.row(name, {
      size: fullScaleSize(input, sensors.length),
      sensors: sensors.length,
      impacts: peaks.length,
      modelEventRate: (3600 * peaks.length * scan.sampleRate) / scan.samples,
      eventRate: hours && peaks.length / hours,
      maxPressure: greatest?.value,
      pressureUnit: scan.pressureUnit,
      riseTime: pulseTime(greatest?.halfRise, scan),
      decayTime: pulseTime(greatest?.halfDecay, scan),
    });
  }
}

export function recordPulses(input: ImpactsInput, scan: Scan, timeFactor: number, sheet: SheetBuilder): void {
  const table = sheet.table('pulses', {
    title: `Triangular pulses at full scale: of the greatest impact, and the median of the ${GREATEST_IMPACTS} greatest`,
    whole: true,
    columns: {
      area: AREA,
      size: SIZE,
      pressure: { label: 'Peak pressure', unit: '' },
      pressureUnit: UNIT,
      riseTime: { label: 'Rise time', unit: 's' },
      decayTime: { label: 'Decay time', unit: 's' },
      medianRiseTime: { label: 'Median rise time', unit: 's' },
      medianDecayTime: { label: 'Median decay time', unit: 's' },
    },
  });
  const { pressureFactor } = input;
  for (const { name, sensors, peaks } of scan.areas) {
    const greatest = greatestFirst(peaks).slice(0, GREATEST_IMPACTS);
    const [worst] = greatest;
    if (!worst) continue;
    table.row(name, {
      size: fullScaleSize(input, sensors.length),
      ...(pressureFactor !== undefined && {
        pressure: pressureFactor * worst.value,
        pressureUnit: scan.pressureUnit,
      }),
      riseTime: pulseTime(timeFactor * worst.halfRise, scan),
      decayTime: pulseTime(timeFactor * worst.halfDecay, scan),
      medianRiseTime: pulseTime(timeFactor * median(greatest.map(({ halfRise }) => halfRise)), scan),
      medianDecayTime: pulseTime(timeFactor * median(greatest.map(({ halfDecay }) => halfDecay)), scan),
    });
  }
}

export function writePeaks(input: ImpactsInput, scan: Scan, context: RunContext): void {
  const rows = scan.areas.flatMap(({ name, sensors, peaks }) => {
    const size = fullScaleSize(input, sensors.length);
    return peaks.map((peak) => ({ name, size, peak }));
  });
  context.writeTable(
    'peaks',
    {
      area: { ...AREA, values: rows.map(({ name }) => name) },
      size: { ...SIZE, values: rows.map(({ size }) => size) },
      time: {
        label: 'Time from the first sample, model',
        unit: 's',
        values: rows.map(({ peak }) => peak.at / scan.sampleRate),
      },
      pressure: { label: 'Peak pressure, model', unit: '', values: rows.map(({ peak }) => peak.value) },
      pressureUnit: { ...UNIT, values: rows.map(() => scan.pressureUnit) },
      riseTime: { ...RISE, values: rows.map(({ peak }) => pulseTime(peak.halfRise, scan)) },
      decayTime: { ...DECAY, values: rows.map(({ peak }) => pulseTime(peak.halfDecay, scan)) },
    },
    'Peaks of every loaded area',
  );
}
