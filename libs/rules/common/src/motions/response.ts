import type { Motion } from './rao-curve';
import type { RaoSet } from './rao-set';
import { at, Kernels, type Kernel } from './response-kernel';
import { waveSpectrum, type SpectrumShape } from './spectra';

const { PI, sqrt } = Math;

/** One of the spectra that make up a sea state. */
export interface WaveSystem extends SpectrumShape {
  hs: number;
  /** Standard: 180° is head seas. */
  heading: number;
  /** n of cosⁿ. None is long-crested. */
  spreading?: number;
}

/** In m or degrees, and the encounter frequency. */
export interface Moments {
  m0: number;
  m2: number;
  m4: number;
}

export interface MotionResponse extends Moments {
  /** The waves' own m0, in m², and the share of it outside the RAOs' frequencies. */
  waveM0: number;
  wavesOutside: number;
  /** Estimates of the m0 and m4 that those waves would add. */
  missedM0: number;
  missedM4: number;
  /** The RAO's step as a share of the frequency, averaged over the response. */
  frequencyStep: number;
  /** The widest step of heading that was interpolated across, in degrees. */
  headingStep: number;
  /** The speed is outside those of the RAOs, so the figures, from the nearest, are only a guide. */
  isOffSpeed: boolean;
}

/** BV 4.4. */
export const amplitudeTenth = (m0: number): number => 2.54 * sqrt(m0);
export const amplitudeThousandth = (m0: number): number => 3.72 * sqrt(m0);
/** In s. A motion that is nil, as roll is in head seas, has none. */
export const zeroCrossingPeriod = ({ m0, m2 }: Moments): number | undefined =>
  m0 > 0 && m2 > 0 ? 2 * PI * sqrt(m0 / m2) : undefined;

/** A spectrum of Hs = 1 m: its variance at each frequency of the grid, and below and above the grid. */
interface Energy {
  within: Float64Array;
  below: number;
  above: number;
}

const MOST_KEPT = 4000;

function kept<Value>(store: Map<string, Value>, key: string, make: () => Value): Value {
  if (!store.has(key)) {
    if (store.size >= MOST_KEPT) store.clear();
    store.set(key, make());
  }
  return store.get(key) as Value;
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += at(a, index) * at(b, index);
  return sum;
}

/** Short-term responses. Make one for a whole scatter diagram: it keeps what sea states have in common. */
export class SpectralAnalysis {
  private readonly kernels: Kernels;
  private readonly kernelsKept = new Map<string, Kernel | undefined>();
  private readonly energiesKept = new Map<string, Energy>();

  constructor(readonly raos: RaoSet) {
    this.kernels = new Kernels(raos);
  }

  /** At `speed` knots. None if the motion is not given, or waves come from outside the headings given. */
  response(motion: Motion, systems: readonly WaveSystem[], speed: number): MotionResponse | undefined {
    const sum = {
      m0: 0,
      m2: 0,
      m4: 0,
      waveM0: 0,
      wavesOutside: 0,
      missedM0: 0,
      missedM4: 0,
      frequencyStep: 0,
      headingStep: 0,
      isOffSpeed: false,
    };
    for (const system of systems) {
      const kernel = this.kernelOf(motion, system, speed);
      if (!kernel) return undefined;
      const { within, below, above } = this.energyOf(system);
      const scale = system.hs ** 2;
      sum.m0 += scale * dot(within, kernel.m0);
      sum.m2 += scale * dot(within, kernel.m2);
      sum.m4 += scale * dot(within, kernel.m4);
      sum.waveM0 += scale / 16;
      sum.wavesOutside += scale * (below + above);
      sum.missedM0 += scale * (dot(within, kernel.beyond) + below * kernel.below + above * kernel.above);
      sum.missedM4 += scale * (dot(within, kernel.beyondM4) + above * kernel.aboveM4);
      sum.frequencyStep += scale * dot(within, kernel.step);
      sum.headingStep = Math.max(sum.headingStep, kernel.headingStep);
      sum.isOffSpeed ||= kernel.isOffSpeed;
    }
    if (sum.waveM0 > 0) sum.wavesOutside /= sum.waveM0;
    if (sum.m0 > 0) sum.frequencyStep /= sum.m0;
    return sum;
  }

  /** The response's density against the wave's own frequency, for a plot. */
  spectrum(motion: Motion, systems: readonly WaveSystem[], speed: number): [number, number][] {
    const parts = systems.map((system) => ({
      gain: this.kernelOf(motion, system, speed)?.m0,
      density: waveSpectrum(system, system.hs).density,
    }));
    return Array.from(this.kernels.grid, (frequency, index) => [
      frequency,
      parts.reduce((sum, { gain, density }) => sum + (gain?.[index] ?? NaN) * density(frequency), 0),
    ]);
  }

  private kernelOf(motion: Motion, { heading, spreading }: WaveSystem, speed: number): Kernel | undefined {
    const key = [motion, speed, heading, spreading].join();
    return kept(this.kernelsKept, key, () => this.kernels.of(motion, speed, heading, spreading));
  }

  private energyOf(shape: SpectrumShape): Energy {
    const { spectrum, tz, tp, meanPeriod, gamma, sigma } = shape;
    return kept(this.energiesKept, [spectrum, tz, tp, meanPeriod, gamma, sigma].join(), () => {
      const { grid } = this.kernels;
      const { density } = waveSpectrum(shape, 1);
      const within = grid.map(
        (frequency, index) =>
          (density(frequency) * ((grid[index + 1] ?? frequency) - (grid[index - 1] ?? frequency))) / 2,
      );
      const step = at(grid, 0) / 200;
      let below = 0;
      for (let index = 0; index < 200; index++) below += density((index + 0.5) * step) * step;
      return { within, below, above: Math.max(0, 1 / 16 - below - within.reduce((a, b) => a + b)) };
    });
  }
}
