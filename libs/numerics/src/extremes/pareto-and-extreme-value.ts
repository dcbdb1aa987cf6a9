import type { DistributionParameters } from './distributions';
import { minimise, type Expansion, type Point } from './newton';
import { observationsOf, percentile, type Sample } from './sample';

const { abs, exp, LN2, log1p, max } = Math;

/** Under this |ξz| the derivatives by ξ cancel, and their series take over. */
const SERIES_BELOW = 1e-3;

/**
 * The mean negative log-likelihood over (ξ, ln(σ/σ₀), (μ − μ₀)/σ₀), where μ₀ and σ₀ are those of `origin`.
 * With z = (x − μ)/σ and y = ln(1 + ξz)/ξ, a value adds ln σ + (1 + ξ) y, and for the extreme value distribution e⁻ʸ.
 */
function expansionAt(
  { values, weights, count }: Sample,
  origin: DistributionParameters,
  isPareto: boolean,
  point: Point,
): Expansion | undefined {
  const shape = point[0];
  const shrink = exp(-point[1]);
  const location = origin.location + point[2] * origin.scale;
  const perScale = shrink / origin.scale;
  const end = values[shape > 0 ? 0 : values.length - 1] ?? NaN;
  // From ξ = −1 down, the likelihood has no maximum.
  if (!(shape > -1 && shape * (end - location) * perScale > -1)) return undefined;
  const perShape = 1 / shape;
  // Sums of the term f and its derivatives: K is by ξ, Z is by z, and each small z is a factor z.
  let f = 0,
    fK = 0,
    fKK = 0,
    fZ = 0,
    fZz = 0,
    fKZ = 0,
    fKZz = 0,
    fZZ = 0,
    fZZz = 0,
    fZZzz = 0;
  for (let at = 0; at < values.length; at++) {
    const weight = weights[at] ?? 0;
    const z = ((values[at] ?? NaN) - location) * perScale;
    const u = shape * z;
    const yZ = 1 / (1 + u);
    let y: number, yK: number, yKK: number;
    if (abs(u) < SERIES_BELOW) {
      y = z * (1 - u * (1 / 2 - u * (1 / 3 - u * (1 / 4 - u / 5))));
      yK = -z * z * (1 / 2 - u * (2 / 3 - u * (3 / 4 - 0.8 * u)));
      yKK = z * z * z * (2 / 3 - u * (3 / 2 - 2.4 * u));
    } else {
      y = log1p(u) * perShape;
      yK = (z * yZ - y) * perShape;
      yKK = -(z * z * yZ * yZ + 2 * yK) * perShape;
    }
    const e = isPareto ? 0 : exp(-y);
    const fY = 1 + shape - e;
    const byZ = weight * fY * yZ;
    const byKZ = weight * yZ * (1 + e * yK - fY * z * yZ);
    const byZZ = weight * yZ * yZ * (e - fY * shape);
    f += weight * ((1 + shape) * y + e);
    fK += weight * (y + fY * yK);
    fKK += weight * (yK * (2 + e * yK) + fY * yKK);
    fZ += byZ;
    fZz += byZ * z;
    fKZ += byKZ;
    fKZz += byKZ * z;
    fZZ += byZZ;
    fZZz += byZZ * z;
    fZZzz += byZZ * z * z;
  }
  if (!Number.isFinite(f)) return undefined;
  // −∂z/∂μ over the count. The Pareto location does not move.
  const shift = isPareto ? 0 : shrink / count;
  return {
    value: point[1] + f / count,
    gradient: [fK / count, 1 - fZz / count, -fZ * shift],
    hessian: [
      fKK / count,
      -fKZz / count,
      -fKZ * shift,
      (fZZzz + fZz) / count,
      (fZZz + fZ) * shift,
      isPareto ? 1 : fZZ * shift * shrink,
    ],
  };
}

function fitFrom(sample: Sample, start: DistributionParameters, isPareto: boolean) {
  const { point, converged } = minimise(
    (at) => expansionAt(sample, start, isPareto, at),
    [start.shape, 0, 0],
  );
  if (!converged) return undefined;
  const { location, scale } = start;
  return { location: location + point[2] * scale, scale: scale * exp(point[1]), shape: point[0] };
}

export function fitPareto(
  sample: Sample,
  threshold: number,
  near?: DistributionParameters,
): DistributionParameters | undefined {
  const warm = near && fitFrom(sample, { ...near, location: threshold }, true);
  if (warm) return warm;
  const scale = (percentile(observationsOf(sample), 0.5) - threshold) / LN2;
  return fitFrom(sample, { location: threshold, scale, shape: 0.1 }, true);
}

export function fitExtremeValue(
  sample: Sample,
  near?: DistributionParameters,
): DistributionParameters | undefined {
  const warm = near && fitFrom(sample, near, false);
  if (warm) return warm;
  // Gumbel's distribution admits any value. Centred low and made wide, its e⁻ʸ cannot overflow.
  const observations = observationsOf(sample);
  const location = percentile(observations, 1 / Math.E);
  const scale = max(percentile(observations, 0.7) - location, (location - percentile(observations, 0)) / 2);
  return fitFrom(sample, { location, scale, shape: 0 }, false);
}
