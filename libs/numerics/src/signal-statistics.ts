const { abs, max, min } = Math;

/** By Parseval, m0 and m2 of a sampled signal's spectrum are the mean squares of the signal and of its rate. */
export function momentsOfSignal(signal: Float64Array, step: number): { m0: number; m2: number } {
  let [squares, squaredRises] = [0, 0];
  for (let at = 1; at < signal.length; at++) {
    const value = signal[at] ?? NaN;
    squares += value ** 2;
    squaredRises += (value - (signal[at - 1] ?? NaN)) ** 2;
  }
  const count = signal.length - 1;
  return { m0: squares / count, m2: squaredRises / count / step ** 2 };
}

export interface SignalExtremes {
  lowest: number;
  highest: number;
  /** The greatest magnitudes, from the first and second differences. */
  rate: number;
  acceleration: number;
}

export function extremesOfSignal(signal: Float64Array, step: number): SignalExtremes {
  let [lowest, highest, rise, bend] = [Infinity, -Infinity, 0, 0];
  for (let at = 0; at < signal.length; at++) {
    const value = signal[at] ?? NaN;
    lowest = min(lowest, value);
    highest = max(highest, value);
    if (at === 0) continue;
    const before = signal[at - 1] ?? NaN;
    rise = max(rise, abs(value - before));
    if (at > 1) bend = max(bend, abs(value - 2 * before + (signal[at - 2] ?? NaN)));
  }
  return { lowest, highest, rate: rise / step, acceleration: bend / step ** 2 };
}
