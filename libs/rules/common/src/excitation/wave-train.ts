import type { Harmonic, Random } from '@hullmark/numerics';
import { sumOf } from '../lists';
import {
  encounterFrequency,
  MOTIONS,
  spreadDirections,
  waveSpectrum,
  type SpectralAnalysis,
  type WaveSystem,
} from '../motions';

const GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

/** The index at which `rising` first reaches `value`, or its last. */
const reaching = (rising: readonly number[], value: number): number => {
  const index = rising.findIndex((each) => each >= value);
  return index < 0 ? rising.length - 1 : index;
};

function cumulative(values: readonly number[]): number[] {
  const total = sumOf(values);
  let sum = 0;
  return values.map((value) => (sum += value) / total);
}

/** `count + 1` frequencies across the RAOs' range, closest where the waves or any one motion have their energy. */
function bandEdges(analysis: SpectralAnalysis, system: WaveSystem, speed: number, count: number): number[] {
  const spectra = MOTIONS.map((motion) => analysis.spectrum(motion, [system], speed));
  const grid = spectra[0]?.map(([frequency]) => frequency) ?? [];
  const densities = [
    grid.map(waveSpectrum(system, system.hs).density),
    ...spectra.map((spectrum) => spectrum.map(([, density]) => density)),
  ].filter((density) => sumOf(density) > 1e-12);
  const shares = densities.map((density) => {
    const total = sumOf(density);
    return density.map((value) => Math.sqrt(value / total));
  });
  const reached = cumulative(
    grid.map(
      (frequency, index) =>
        (frequency - (grid[index - 1] ?? frequency)) *
        (1e-9 + sumOf(shares.map((share) => share[index] ?? 0))),
    ),
  );
  return Array.from({ length: count + 1 }, (_, edge) => {
    const index = Math.max(1, reaching(reached, edge / count));
    const [from = NaN, to = NaN] = reached.slice(index - 1);
    const [low = NaN, high = NaN] = grid.slice(index - 1);
    return low + ((high - low) * (edge / count - from)) / (to - from);
  });
}

/**
 * One spectrum as regular waves, each giving the six motions and then the wave itself, at its encounter frequency.
 * A wave lies at random within its band, so the sum has no period. Directions follow the spreading by a
 * golden-section sequence, which covers it evenly even within a narrow resonance.
 */
export function waveTrain(
  analysis: SpectralAnalysis,
  system: WaveSystem,
  speed: number,
  count: number,
  random: Random,
): Harmonic[] {
  const { raos } = analysis;
  const { density } = waveSpectrum(system, system.hs);
  const directions = spreadDirections(system.heading, system.spreading);
  const spread = cumulative(directions.map(({ weight }) => weight));
  const edges = bandEdges(analysis, system, speed, count);
  const start = random();
  return edges.slice(1).map((high, index) => {
    const low = edges[index] ?? NaN;
    const frequency = low + random() * (high - low);
    const amplitude = Math.sqrt(2 * density(frequency) * (high - low));
    const phase = 2 * Math.PI * random();
    const [re, im] = [amplitude * Math.cos(phase), amplitude * Math.sin(phase)];
    const heading = directions[reaching(spread, (start + index * GOLDEN_SECTION) % 1)]?.heading ?? NaN;
    const gains = [
      ...MOTIONS.map(
        (motion) => raos.transferFunction(motion, speed, heading)?.(frequency) ?? { re: NaN, im: NaN },
      ),
      { re: 1, im: 0 },
    ];
    return {
      frequency: encounterFrequency(frequency, speed, heading, raos.facts.waterDepth),
      real: gains.map((gain) => gain.re * re - gain.im * im),
      imaginary: gains.map((gain) => gain.re * im + gain.im * re),
    };
  });
}
