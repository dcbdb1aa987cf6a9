import type { DistributionParameters } from './distributions';
import { minimise, type Expansion, type Point } from './newton';
import type { Sample } from './sample';

const { exp, log, min } = Math;

/** Beyond this the location is running off to −∞, as it does for values skewed to the left. */
const GREATEST_SHAPE = 1000;
/** A search that gives up this close to a shape of 1 was heading for the smallest value. */
const CORNER_SHAPE = 1.001;

/** The scale that is likeliest for a shape and location: the power mean of the excesses. */
function scaleAt({ values, weights }: Sample, location: number, shape: number): number {
  const span = (values.at(-1) ?? NaN) - location;
  let sum = 0;
  let count = 0;
  for (let at = 0; at < values.length; at++) {
    const excess = (values[at] ?? NaN) - location;
    if (excess === 0) continue;
    sum += (weights[at] ?? 0) * exp(shape * log(excess / span));
    count += weights[at] ?? 0;
  }
  return span * (sum / count) ** (1 / shape);
}

/** The likeliest shape of the values above the smallest, with the location at the smallest. */
function shapeFromSmallest({ values, weights, count }: Sample, start: number): number | undefined {
  const smallest = values[0] ?? NaN;
  const span = (values.at(-1) ?? NaN) - smallest;
  const logs = new Float64Array(values.length);
  let meanLog = 0;
  for (let at = 1; at < values.length; at++) {
    const logExcess = log(((values[at] ?? NaN) - smallest) / span);
    logs[at] = logExcess;
    meanLog += (weights[at] ?? 0) * logExcess;
  }
  meanLog /= count - (weights[0] ?? 0);
  const { point, converged } = minimise((at) => shapeExpansion(logs, weights, meanLog, at[0]), [start, 0, 0]);
  return converged ? point[0] : undefined;
}

function shapeExpansion(
  logs: Float64Array,
  weights: Float64Array,
  meanLog: number,
  k: number,
): Expansion | undefined {
  if (!(k > 0)) return undefined;
  let sum = 0;
  let first = 0;
  let second = 0;
  for (let at = 1; at < logs.length; at++) {
    const logExcess = logs[at] ?? NaN;
    const power = (weights[at] ?? 0) * exp(k * logExcess);
    sum += power;
    first += power * logExcess;
    second += power * logExcess * logExcess;
  }
  return {
    value: log(sum / k) - k * meanLog,
    gradient: [first / sum - 1 / k - meanLog, 0, 0],
    hessian: [second / sum - (first / sum) ** 2 + 1 / k ** 2, 0, 0, 1, 0, 1],
  };
}

/**
 * The mean negative log-likelihood over (ln k, ln g), with the scale profiled out. The shape is k, and the location is g
 * spans of the sample under its smallest value. With l = ln(x − μ), it is ln Σeᵏˡ − ln k − (k − 1) mean(l).
 */
function profileAt({ values, weights, count }: Sample, point: Point): Expansion | undefined {
  const k = exp(point[0]);
  const gap = exp(point[1]);
  if (!(k > 1 && k < GREATEST_SHAPE)) return undefined;
  const smallest = values[0] ?? NaN;
  const perSpan = 1 / ((values.at(-1) ?? NaN) - smallest);
  // Means of l, of r = ∂l/∂ln g and of r²; and, starting with p, the same and their products weighted by eᵏˡ.
  let l = 0,
    r = 0,
    rr = 0,
    p = 0,
    pl = 0,
    pll = 0,
    pr = 0,
    prr = 0,
    plr = 0;
  for (let at = 0; at < values.length; at++) {
    const weight = (weights[at] ?? 0) / count;
    const excess = ((values[at] ?? NaN) - smallest) * perSpan + gap;
    const logExcess = log(excess / (1 + gap));
    const ratio = gap / excess;
    const power = weight * exp(k * logExcess);
    l += weight * logExcess;
    r += weight * ratio;
    rr += weight * ratio * ratio;
    p += power;
    pl += power * logExcess;
    pll += power * logExcess * logExcess;
    pr += power * ratio;
    prr += power * ratio * ratio;
    plr += power * logExcess * ratio;
  }
  const [tiltedLog, tiltedRatio] = [pl / p, pr / p];
  const byGap = k * tiltedRatio - (k - 1) * r;
  return {
    value: log((p * (1 + gap)) / k) - (k - 1) * l,
    gradient: [k * (tiltedLog - l) - 1, byGap, 0],
    hessian: [
      k * (tiltedLog - l) + k * k * (pll / p - tiltedLog ** 2),
      k * (tiltedRatio - r) + k * k * (plr / p - tiltedLog * tiltedRatio),
      0,
      byGap + (k - 1) * (rr + (k * prr) / p) - (k * tiltedRatio) ** 2,
      0,
      1,
    ],
  };
}

/**
 * With a shape under 1 the likelihood grows without bound as the location nears the smallest value. The location is
 * then that value, and the scale and shape are the likeliest for the other values (Smith 1985, Biometrika 72).
 * With a greater shape all three are at the likelihood's local maximum; where it has none, the shape is 1.
 */
export function fitWeibull(
  sample: Sample,
  near?: DistributionParameters,
): DistributionParameters | undefined {
  const smallest = sample.values[0] ?? NaN;
  const fitAt = (location: number, shape: number) => ({
    location,
    scale: scaleAt(sample, location, shape),
    shape,
  });
  const shape = shapeFromSmallest(sample, min(near?.shape ?? 1, 2));
  if (shape === undefined) return undefined;
  if (shape <= 1) return fitAt(smallest, shape);

  const span = (sample.values.at(-1) ?? NaN) - smallest;
  // The likeliest distance from the location to the smallest of so many values.
  const gap = (scaleAt(sample, smallest, shape) / span) * ((1 - 1 / shape) / sample.count) ** (1 / shape);
  const { point, converged } = minimise((at) => profileAt(sample, at), [log(shape), log(gap), 0]);
  const found = exp(point[0]);
  if (converged) return fitAt(smallest - span * exp(point[1]), found);
  return found < CORNER_SHAPE ? fitAt(smallest, 1) : undefined;
}
