import type { RunContext } from '@hullmark/checks';
import { addHarmonics, type Harmonic } from '@hullmark/numerics';
import { stepsOf, type ExcitationInput } from './excitation-input';

const SAMPLES_AT_ONCE = 1024;

/** It leaves and reaches full strength with no jump in speed or acceleration. */
const ramped = (share: number): number => share ** 3 * (10 - 15 * share + 6 * share ** 2);

/** The sum of the harmonics at full scale, a signal for each of their parts, rising from rest and ending at rest. */
export async function historiesOf(
  harmonics: readonly Harmonic[],
  input: ExcitationInput,
  context: RunContext,
): Promise<Float64Array[]> {
  const { fullScaleStep, ramp, samples } = stepsOf(input);
  const signals = (harmonics[0]?.real ?? []).map(() => new Float64Array(samples));
  for (let from = 0; from < samples; from += SAMPLES_AT_ONCE) {
    context.progress((0.8 * from) / samples, 'Summing the waves');
    // A cancellation is only heard between turns of the event loop.
    if (from % (32 * SAMPLES_AT_ONCE) === 0) await new Promise((resume) => setTimeout(resume));
    context.signal?.throwIfAborted();
    addHarmonics(signals, harmonics, fullScaleStep, from, Math.min(samples, from + SAMPLES_AT_ONCE));
  }
  for (const signal of signals) {
    for (let step = 0; step < ramp; step++) {
      for (const at of [step, samples - 1 - step]) signal[at] = (signal[at] ?? NaN) * ramped(step / ramp);
    }
  }
  return signals;
}
