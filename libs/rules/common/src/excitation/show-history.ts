import { formatNumber, type RunContext, type SheetBuilder } from '@hullmark/checks';
import { extremesOfSignal, momentsOfSignal } from '@hullmark/numerics';
import { motionUnit, type Motion } from '../motions';
import { stepsOf, type ExcitationInput } from './excitation-input';
import type { HarmonicMotion } from './harmonic-motion';

const { round } = Math;

export interface MotionHistory extends HarmonicMotion {
  /** At full scale. */
  signal: Float64Array;
}

/** Froude: lengths go with the scale, and angles stay. */
export const atModelScale = (motion: Motion, value: number, scale: number): number =>
  motionUnit(motion) === 'm' ? value / scale : value;

export function showMoments(
  histories: readonly MotionHistory[],
  input: ExcitationInput,
  sheet: SheetBuilder,
  clause: string,
): void {
  const { fullScaleStep, ramp, steady } = stepsOf(input);
  const table = sheet.table('moments', {
    title: "The history's moments against the spectrum's, at full scale and between the ramps",
    columns: {
      motion: { label: 'Motion' },
      unit: { label: 'Unit of x' },
      m0: { label: 'Spectrum', symbol: 'm_0', unit: '', clause },
      historyM0: { label: 'History', symbol: '\\langle x^2 \\rangle', unit: '' },
      m0Difference: { label: 'Difference', unit: '%' },
      m2: { label: 'Spectrum', symbol: 'm_2', unit: '', clause },
      historyM2: { label: 'History', symbol: '\\langle \\dot x^2 \\rangle', unit: '' },
      m2Difference: { label: 'Difference', unit: '%' },
    },
  });
  let greatest = 0;
  for (const { motion, m0, m2, period, signal } of histories) {
    const found = momentsOfSignal(signal.subarray(ramp, ramp + steady + 1), fullScaleStep);
    const row = table.row(motion, {
      unit: motionUnit(motion),
      m0,
      m2,
      historyM0: found.m0,
      historyM2: found.m2,
    });
    if (period === undefined) continue;
    const [m0Difference, m2Difference] = [100 * (found.m0 / m0 - 1), 100 * (found.m2 / m2 - 1)];
    row.set({ m0Difference, m2Difference });
    const difference = Math.max(Math.abs(m0Difference), Math.abs(m2Difference));
    greatest = Math.max(greatest, difference);
    if (difference > 100 * input.momentTolerance)
      sheet.incomplete(
        `The history of ${motion} misses the spectrum's moments by ${formatNumber(difference, 3)} %. Take a longer duration, more components, a shorter time step or another seed.`,
      );
  }
  sheet.value('greatestDifference', {
    label: 'Greatest difference of a moment',
    unit: '%',
    clause,
    value: greatest,
  });
}

export function showRigDemands(
  histories: readonly MotionHistory[],
  input: ExcitationInput,
  sheet: SheetBuilder,
): void {
  const table = sheet.table('rigDemands', {
    title: "What the rig must give at the tank's centre, at model scale",
    columns: {
      motion: { label: 'Motion' },
      unit: { label: 'Unit' },
      lowest: { label: 'Lowest', unit: '' },
      highest: { label: 'Highest', unit: '' },
      stroke: { label: 'Stroke', unit: '' },
      speed: { label: 'Speed, per s', unit: '' },
      acceleration: { label: 'Acceleration, per s²', unit: '' },
    },
  });
  for (const { motion, signal } of histories) {
    const model = signal.map((value) => atModelScale(motion, value, input.scale));
    const { lowest, highest, rate, acceleration } = extremesOfSignal(model, input.timeStep);
    table.row(motion, {
      unit: motionUnit(motion),
      lowest,
      highest,
      stroke: highest - lowest,
      speed: rate,
      acceleration,
    });
  }
}

/** To eight decimals, far finer than a rig can follow. */
const rounded = (value: number): number => round(value * 1e8) / 1e8 + 0;

export function writeHistory(
  histories: readonly MotionHistory[],
  wave: Float64Array | undefined,
  input: ExcitationInput,
  context: RunContext,
): void {
  const { scale, timeStep } = input;
  const time = new Float64Array(stepsOf(input).samples).map((_, step) => rounded(step * timeStep));
  const motions = histories.map(({ motion, signal }) => {
    const values = signal.map((value) => rounded(atModelScale(motion, value, scale)));
    return [motion, { label: `Model ${motion}`, unit: motionUnit(motion), values }] as const;
  });
  const columns = {
    time: { label: 'Model time', unit: 's', values: time },
    ...Object.fromEntries(motions),
    ...(wave && {
      wave: { label: 'Model wave', unit: 'm', values: wave.map((value) => rounded(value / scale)) },
    }),
  };
  context.writeTable('history', columns, `Motion of the tank's centre at a scale of 1/${scale}`);
}

const PLOTTED_SECONDS = 120;
const PLOTTED_POINTS = 300;

export function plotHistory(
  histories: readonly MotionHistory[],
  input: ExcitationInput,
  sheet: SheetBuilder,
): void {
  const { fullScaleStep, ramp, samples } = stepsOf(input);
  const shown = Math.min(samples, ramp + Math.ceil(PLOTTED_SECONDS / fullScaleStep));
  const stride = Math.ceil(shown / PLOTTED_POINTS);
  const steps = Array.from({ length: Math.ceil(shown / stride) }, (_, index) => index * stride);
  for (const [unit, label] of [
    ['m', 'Translation'],
    ['deg', 'Rotation'],
  ] as const) {
    sheet.plot({
      title: `${label}s at the start of the history, at model scale`,
      x: { label: 'Model time', unit: 's' },
      y: { label, unit },
      series: histories
        .filter(({ motion }) => motionUnit(motion) === unit)
        .map(({ motion, signal }) => ({
          label: motion,
          style: 'line',
          points: steps.map((step) => [
            step * input.timeStep,
            atModelScale(motion, signal[step] ?? NaN, input.scale),
          ]),
        })),
    });
  }
}
