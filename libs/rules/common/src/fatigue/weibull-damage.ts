import { gamma, lowerGamma, upperGamma } from '@hullmark/numerics';

/** One straight line of an S-N curve: N = K / S^m, with S in N/mm². */
export interface SnSlope {
  readonly m: number;
  readonly K: number;
}

/** An S-N curve. With a `knee`, ranges below its `stress` follow the knee's own m and K. */
export interface SnCurve extends SnSlope {
  readonly knee?: SnSlope & { readonly stress: number };
}

/** Long-term stress ranges that follow a two-parameter Weibull distribution. */
export interface WeibullSpectrum {
  /** The range, in N/mm², that is exceeded once in `referenceCycles`. */
  readonly stressRange: number;
  readonly referenceCycles: number;
  readonly shape: number;
  /** The cycles that do the damage. */
  readonly cycles: number;
}

/** The curve of slope `m` that turns to `lowerSlope`, with no step, at `kneeCycles`. */
export function twoSlopeCurve({ m, K }: SnSlope, kneeCycles: number, lowerSlope: number): SnCurve {
  const stress = (K / kneeCycles) ** (1 / m);
  return { m, K, knee: { stress, m: lowerSlope, K: kneeCycles * stress ** lowerSlope } };
}

/** The cycles to failure at a constant range. */
export function cyclesToFailure(curve: SnCurve, stressRange: number): number {
  const { m, K } = curve.knee && stressRange < curve.knee.stress ? curve.knee : curve;
  return K / stressRange ** m;
}

/** The Weibull scale q = S₀ / (ln n₀)^(1/h), in N/mm². */
export const weibullScale = ({ stressRange, referenceCycles, shape }: WeibullSpectrum): number =>
  stressRange / Math.log(referenceCycles) ** (1 / shape);

/**
 * Miner's sum in closed form. On one slope D = n q^m Γ(1 + m/h) / K. On two, with x = (S₁/q)^h,
 * D = n [q^m₁ Γ(1 + m₁/h, x) / K₁ + q^m₂ γ(1 + m₂/h, x) / K₂].
 */
export function weibullDamage(curve: SnCurve, spectrum: WeibullSpectrum): number {
  const { cycles, shape: h } = spectrum;
  const q = weibullScale(spectrum);
  if (!(q >= 0 && q < Infinity && h > 0 && cycles >= 0)) {
    throw new RangeError(`Not a Weibull spectrum of stress ranges: ${JSON.stringify(spectrum)}`);
  }
  const { m, K, knee } = curve;
  if (!knee) return (cycles * q ** m * gamma(1 + m / h)) / K;
  const x = (knee.stress / q) ** h;
  const aboveKnee = (q ** m * upperGamma(1 + m / h, x)) / K;
  const belowKnee = (q ** knee.m * lowerGamma(1 + knee.m / h, x)) / knee.K;
  return cycles * (aboveKnee + belowKnee);
}
