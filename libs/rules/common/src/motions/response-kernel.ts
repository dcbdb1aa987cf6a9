import { modulus, stepAround, valueAt, type Motion, type RaoCurve } from './rao-curve';
import type { RaoSet } from './rao-set';
import { DEGREE, KNOT, spreadDirections, waveNumber } from './waves';

/** Typed arrays are read within their length here, so the fallback is never taken. */
export const at = (values: Float64Array, index: number): number => values[index] ?? NaN;

const MOST_OWN_FREQUENCIES = 3000;
/** rad/s. A ship still moves below it, so an RAO that ends there has not died away: its frequencies may be in Hz. */
const LOWEST_CREDIBLE_END = 0.8;

/** The RAOs' own frequencies, and enough between them to follow the narrowest spectrum. */
function gridOf(own: readonly number[]): Float64Array {
  const isDense = own.length > MOST_OWN_FREQUENCIES;
  const nodes = isDense ? [own[0] ?? NaN, own.at(-1) ?? NaN] : own;
  const grid = nodes.slice(0, 1);
  for (const node of nodes.slice(1)) {
    let last = grid.at(-1) ?? NaN;
    while (last < node) {
      const steps = Math.ceil((node - last) / ((isDense ? 0.001 : 0.005) * Math.max(1, last)) - 1e-9);
      last = steps > 1 ? last + (node - last) / steps : node;
      grid.push(last);
    }
  }
  return Float64Array.from(grid);
}

/** What multiplies a wave spectrum, at each frequency of the grid, to give a motion's moments. */
export interface Kernel {
  /** Σ D |RAO|² ωeⁿ over the directions. */
  m0: Float64Array;
  m2: Float64Array;
  m4: Float64Array;
  /** As m0, times the RAO's own step as a share of the frequency. */
  step: Float64Array;
  /** As m0 outside the RAO's range, were it as high as its peak below that range and as its last value above. */
  beyond: Float64Array;
  /** Those two levels, for what lies outside the grid too. */
  below: number;
  above: number;
  /** As `beyond` and `above`, for m4. Above the grid it is the acceleration that keeps its last value. */
  beyondM4: Float64Array;
  aboveM4: number;
  headingStep: number;
  isOffSpeed: boolean;
}

interface Sampled {
  size: Float64Array;
  step: Float64Array;
  beyond: Float64Array;
  peak: number;
  last: number;
}

export class Kernels {
  readonly grid: Float64Array;
  private readonly waveNumbers: Float64Array;
  private readonly sampled = new Map<RaoCurve, Sampled>();

  constructor(private readonly raos: RaoSet) {
    this.grid = gridOf(raos.frequencies);
    this.waveNumbers = this.grid.map((frequency) => waveNumber(frequency, raos.facts.waterDepth));
  }

  /** None if any of the waves come from outside the headings given. */
  of(motion: Motion, speed: number, heading: number, spreading?: number): Kernel | undefined {
    const { grid, waveNumbers } = this;
    const zeros = () => new Float64Array(grid.length);
    const [m0, m2, m4, step, beyond, beyondM4] = [zeros(), zeros(), zeros(), zeros(), zeros(), zeros()];
    const kernel = {
      m0,
      m2,
      m4,
      step,
      beyond,
      below: 0,
      above: 0,
      beyondM4,
      aboveM4: 0,
      headingStep: 0,
      isOffSpeed: false,
    };
    const [top, topNumber] = [at(grid, grid.length - 1), at(waveNumbers, grid.length - 1)];
    for (const direction of spreadDirections(heading, spreading)) {
      const found = this.raos.blendAt(motion, speed, direction.heading);
      if (!found) return undefined;
      kernel.headingStep = Math.max(kernel.headingStep, found.headingStep);
      kernel.isOffSpeed ||= found.isOffSpeed;
      const parts = found.parts.map(({ curve, weight }) => ({ ...this.sample(curve), weight }));
      const advance = speed * KNOT * Math.cos(direction.heading * DEGREE);
      // A ship that keeps pace with the last wave still overtakes the shorter ones.
      const topEncounter = Math.max(top, Math.abs(top - topNumber * advance));
      for (const { peak, last, weight } of parts) {
        kernel.below += direction.weight * weight * peak ** 2;
        kernel.above += direction.weight * weight * last ** 2;
        kernel.aboveM4 += direction.weight * weight * last ** 2 * topEncounter ** 4;
      }
      for (let index = 0; index < grid.length; index++) {
        let size = 0;
        let ownStep = 0;
        let outside = 0;
        for (const part of parts) {
          size += part.weight * at(part.size, index);
          ownStep += part.weight * at(part.step, index);
          outside += part.weight * at(part.beyond, index);
        }
        // Integrating over the wave's own frequency has no singularity in following seas.
        const encounter = at(grid, index) - at(waveNumbers, index) * advance;
        const squared = encounter * encounter;
        const energy = direction.weight * size * size;
        m0[index] = at(m0, index) + energy;
        m2[index] = at(m2, index) + energy * squared;
        m4[index] = at(m4, index) + energy * squared * squared;
        step[index] = at(step, index) + energy * ownStep;
        const missed = direction.weight * outside * (2 * size + outside);
        beyond[index] = at(beyond, index) + missed;
        beyondM4[index] = at(beyondM4, index) + missed * squared * squared;
      }
    }
    return kernel;
  }

  private sample(curve: RaoCurve): Sampled {
    const known = this.sampled.get(curve);
    if (known) return known;
    const sizes = curve.points.map(modulus);
    const peak = sizes.reduce((a, b) => Math.max(a, b));
    const [from, to] = [curve.points[0]?.frequency ?? NaN, curve.points.at(-1)?.frequency ?? NaN];
    const last = to < LOWEST_CREDIBLE_END ? peak : (sizes.at(-1) ?? NaN);
    const sampled = {
      size: this.grid.map((frequency) => modulus(valueAt(curve, frequency))),
      step: this.grid.map((frequency) => {
        const around = stepAround(curve, frequency);
        return around ? (around[1].frequency - around[0].frequency) / frequency : 0;
      }),
      beyond: this.grid.map((frequency) => (frequency < from ? peak : frequency > to ? last : 0)),
      peak,
      last,
    };
    this.sampled.set(curve, sampled);
    return sampled;
  }
}
