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
    const [greatest] = peaks.greatest(1);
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
    const greatest = peaks.greatest(GREATEST_IMPACTS);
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

/** Each cell is worked out as it is written. The threshold and the scale go with the peaks, for the checks that follow. */
export function writePeaks(input: ImpactsInput, scan: Scan, context: RunContext): void {
  let length = 0;
  const areas = scan.areas.map(({ name, sensors, peaks }) => {
    const firstRow = length;
    length += peaks.length;
    return { name, peaks, firstRow, size: fullScaleSize(input, sensors.length) };
  });
  const areaAt = (row: number) => areas.findLast(({ firstRow }) => firstRow <= row);
  const figure = (row: number, field: keyof Peak): number => {
    const area = areaAt(row);
    return area?.peaks.figure(row - area.firstRow, field) ?? NaN;
  };
  const cells = <Cell>(at: (row: number) => Cell) => ({ values: { length, at } });
  context.writeTable(
    'peaks',
    {
      area: { ...AREA, ...cells((row) => areaAt(row)?.name) },
      size: { ...SIZE, ...cells((row) => areaAt(row)?.size) },
      time: {
        label: 'Time from the first sample, model',
        unit: 's',
        ...cells((row) => figure(row, 'at') / scan.sampleRate),
      },
      pressure: { label: 'Peak pressure, model', unit: '', ...cells((row) => figure(row, 'value')) },
      pressureUnit: { ...UNIT, ...cells(() => scan.pressureUnit) },
      riseTime: { ...RISE, ...cells((row) => pulseTime(figure(row, 'halfRise'), scan)) },
      decayTime: { ...DECAY, ...cells((row) => pulseTime(figure(row, 'halfDecay'), scan)) },
      threshold: { label: 'Threshold, model', unit: '', ...cells(() => input.threshold) },
      modelScale: { label: 'Scale of the model', unit: '', ...cells(() => input.scale) },
    },
    'Peaks of every loaded area',
  );
}
