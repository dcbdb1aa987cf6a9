import type { Plot, PlotSeries } from '@hullmark/checks';
import { fullScaleSize } from './impact-tables';
import type { ImpactsInput } from './impacts-input';
import type { Scan, WorstImpact } from './scan-record';

type Points = PlotSeries['points'];

const MOST_POINTS = 400;

const pressureAxis = ({ pressureUnit = '' }: Scan) => ({
  label: 'Filtered pressure, model',
  unit: pressureUnit,
});

export function pressureAgainstArea(input: ImpactsInput, scan: Scan): Plot {
  const points = scan.areas.flatMap(({ sensors: { length }, peaks }): Points => {
    const [greatest] = peaks.greatest(1);
    return greatest ? [[fullScaleSize(input, length) ?? length, greatest.value]] : [];
  });
  const envelope = new Map<number, number>();
  for (const [size, pressure] of points) envelope.set(size, Math.max(pressure, envelope.get(size) ?? 0));
  return {
    title: 'Greatest pressure against loaded area',
    x:
      fullScaleSize(input, 1) === undefined
        ? { label: 'Sensors in the area', unit: '', whole: true }
        : { label: 'Loaded area, full scale', unit: 'm²' },
    y: pressureAxis(scan),
    series: [
      { label: 'Worst of each size', style: 'line', points: [...envelope] },
      { label: 'Each area', style: 'points', points },
    ],
  };
}

export function worstHistory(scan: Scan, { sensor, peak, from, histories }: WorstImpact): Plot {
  const milliseconds = (samples: number) => (1000 * samples) / scan.sampleRate;
  const own = histories[sensor] ?? new Float64Array(0);
  const [top, every] = [peak.at - from, Math.ceil(own.length / MOST_POINTS)];
  const shown = [...own.keys()].filter((at) => (at - top) % every === 0);
  const curve = (value: (at: number) => number): Points =>
    shown.map((at) => [milliseconds(at - top), value(at)]);
  const mean = (at: number) =>
    histories.reduce((sum, history) => sum + (history[at] ?? 0), 0) / histories.length;
  const pulse: Points = [
    [milliseconds(-2 * peak.halfRise), 0],
    [0, peak.value],
    [milliseconds(2 * peak.halfDecay), 0],
  ];
  return {
    title: `The worst impact, ${(peak.at / scan.sampleRate).toFixed(3)} s into the record`,
    x: { label: 'Time from the peak, model', unit: 'ms' },
    y: pressureAxis(scan),
    series: [
      {
        label: `Sensor ${scan.sensors[sensor]?.name ?? ''}`,
        style: 'line',
        points: curve((at) => own[at] ?? 0),
      },
      { label: 'Mean of the panel', style: 'line', points: curve(mean) },
      { label: 'Triangular pulse', style: 'dashed', points: pulse.filter(([time]) => Number.isFinite(time)) },
    ],
  };
}
