import type { Harmonic } from '@hullmark/numerics';
import {
  amplitudeTenth,
  encounterFrequency,
  MOTIONS,
  zeroCrossingPeriod,
  type Moments,
  type Motion,
  type SpectralAnalysis,
  type WaveSystem,
} from '../motions';

/** m² or deg². Less is the rounding of a motion that is nil, as roll is in head seas. */
const NIL = 1e-12;

/** `amplitude cos(2π t / period + phase)`, at full scale and in radians of phase. A nil motion has no period. */
export interface HarmonicMotion extends Moments {
  motion: Motion;
  amplitude: number;
  period?: number;
  phase?: number;
}

/** The RAO's lead on the wave where the response is densest, as the ship meets it. */
function phaseAtPeak(
  analysis: SpectralAnalysis,
  motion: Motion,
  systems: readonly WaveSystem[],
  speed: number,
): number {
  const { heading, frequency } = systems
    .flatMap((system) =>
      analysis
        .spectrum(motion, [system], speed)
        .map(([frequency, density]) => ({ heading: system.heading, frequency, density })),
    )
    .reduce((a, b) => (b.density > a.density ? b : a));
  const { raos } = analysis;
  const { re, im } = raos.transferFunction(motion, speed, heading)?.(frequency) ?? { re: NaN, im: NaN };
  // A wave that is overtaken passes backwards, which turns a lead into a lag.
  return Math.atan2(encounterFrequency(frequency, speed, heading, raos.facts.waterDepth) < 0 ? -im : im, re);
}

export function harmonicMotion(
  analysis: SpectralAnalysis,
  motion: Motion,
  moments: Moments,
  systems: readonly WaveSystem[],
  speed: number,
): HarmonicMotion {
  const { m0, m2, m4 } = moments;
  if (m0 < NIL) return { motion, m0, m2, m4, amplitude: 0 };
  const phase = phaseAtPeak(analysis, motion, systems, speed);
  return { motion, m0, m2, m4, amplitude: amplitudeTenth(m0), period: zeroCrossingPeriod(moments), phase };
}

export const asHarmonics = (motions: readonly HarmonicMotion[]): Harmonic[] =>
  motions.map(({ motion, amplitude, period = Infinity, phase = 0 }) => ({
    frequency: (2 * Math.PI) / period,
    real: MOTIONS.map((each) => (each === motion ? amplitude * Math.cos(phase) : 0)),
    imaginary: MOTIONS.map((each) => (each === motion ? amplitude * Math.sin(phase) : 0)),
  }));
