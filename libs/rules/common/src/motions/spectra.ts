const { exp, PI, sqrt } = Math;

export const SPECTRA = ['pierson-moskowitz', 'jonswap', 'gauss'] as const;

/** One of the three periods is given, in s. */
export interface SpectrumShape {
  spectrum: (typeof SPECTRA)[number];
  tz?: number;
  tp?: number;
  /** 2π m0/m1. */
  meanPeriod?: number;
  /** JONSWAP's peak enhancement. */
  gamma?: number;
  /** Gauss's standard deviation, in rad/s. */
  sigma?: number;
}

export interface WaveSpectrum {
  tz: number;
  tp: number;
  meanPeriod: number;
  /** m²·s/rad at a frequency in rad/s. Its integral is Hs²/16. */
  density: (frequency: number) => number;
}

/** In x = ω/ωp. With γ = 1 it is Pierson-Moskowitz, of area 1. */
const jonswap = (x: number, gamma: number): number =>
  x < 0.2
    ? 0
    : 5 * x ** -5 * exp(-1.25 * x ** -4) * gamma ** exp(-0.5 * ((x - 1) / (x <= 1 ? 0.07 : 0.09)) ** 2);

type Moments = readonly [number, number, number];

/** (5/4)^(n/4) Γ(1 − n/4). */
const PIERSON_MOSKOWITZ: Moments = [1, 1.25 ** 0.25 * 1.2254167024651776, sqrt(1.25 * PI)];
const momentsByGamma = new Map<number, Moments>();

/** The closed form, plus what γ adds about the peak, which is nothing beyond 0.4 < x < 1.8. */
function jonswapMoments(gamma: number): Moments {
  const known = momentsByGamma.get(gamma);
  if (known) return known;
  let [m0, m1, m2] = PIERSON_MOSKOWITZ;
  const step = 0.002;
  for (let index = 200; index < 900; index++) {
    const x = index * step;
    const added = (jonswap(x, gamma) - jonswap(x, 1)) * step;
    [m0, m1, m2] = [m0 + added, m1 + added * x, m2 + added * x * x];
  }
  if (momentsByGamma.size > 1000) momentsByGamma.clear();
  momentsByGamma.set(gamma, [m0, m1, m2]);
  return [m0, m1, m2];
}

function gaussSpectrum({ tz = NaN, tp, meanPeriod, sigma = NaN }: SpectrumShape, m0: number): WaveSpectrum {
  const period = tp ?? meanPeriod;
  const peak = period === undefined ? sqrt(((2 * PI) / tz) ** 2 - sigma ** 2) : (2 * PI) / period;
  return {
    tp: (2 * PI) / peak,
    meanPeriod: (2 * PI) / peak,
    tz: (2 * PI) / Math.hypot(peak, sigma),
    density: (frequency) => (m0 / (sigma * sqrt(2 * PI))) * exp(-0.5 * ((frequency - peak) / sigma) ** 2),
  };
}

/** A shape that lacks its period, γ or σ gives NaN. */
export function waveSpectrum(shape: SpectrumShape, hs: number): WaveSpectrum {
  const variance = hs ** 2 / 16;
  if (shape.spectrum === 'gauss') return gaussSpectrum(shape, variance);
  const gamma = shape.spectrum === 'jonswap' ? (shape.gamma ?? NaN) : 1;
  const [m0, m1, m2] = jonswapMoments(gamma);
  const [tzRatio, meanRatio] = [sqrt(m0 / m2), m0 / m1];
  const tp =
    shape.tp ?? (shape.tz === undefined ? (shape.meanPeriod ?? NaN) / meanRatio : shape.tz / tzRatio);
  const peak = (2 * PI) / tp;
  return {
    tp,
    tz: tp * tzRatio,
    meanPeriod: tp * meanRatio,
    density: (frequency) => (variance / (m0 * peak)) * jonswap(frequency / peak, gamma),
  };
}
