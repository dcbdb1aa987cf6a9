import { seededRandom, type Random } from '../random';
import { Factorisation } from './factorisation';
import { addScaled, inner, rescale, type SymmetricMatrix } from './symmetric-matrix';
import { tridiagonalEigenpairs } from './tridiagonal';

/** K·x = λ·M·x over the factorised block. K is positive definite; M may be singular. */
export interface Pencil {
  stiffness: SymmetricMatrix;
  factorisation: Factorisation;
  mass: SymmetricMatrix;
  /** The relative error that rounding may leave in an eigenvalue. */
  rounding: number;
}

/** Of unit length in the mass's norm. */
interface Direction {
  vector: Float64Array;
  massTimes: Float64Array;
}

export interface Eigenpair extends Direction {
  value: number;
}

/** Residual of a converged pair, relative to its eigenvalue. */
const TOLERANCE = 1e-8;
/** A vector that shrinks to this on being made orthogonal to others lay among them. */
const NOTHING_NEW = 1e-10;
/** Eigenvalues closer than this count as repeated. */
const REPEATED = 1e-6;
const STEPS_BETWEEN_TESTS = 4;
const SPARE_STEPS = 600;

/** Makes `vector` orthogonal to `others` and of unit length. Gives nothing if it lay among them. */
function orthonormal(
  vector: Float64Array,
  others: readonly Direction[],
  mass: SymmetricMatrix,
): (Direction & { length: number }) | undefined {
  let removedInAll = 0;
  for (;;) {
    let removed = 0;
    // Latest first: in a Lanczos step, nearly all that goes is along the last two.
    others.toReversed().forEach((other, age) => {
      const share = inner(vector, other.massTimes);
      addScaled(vector, other.vector, -share);
      removedInAll += share ** 2;
      if (age >= 2) removed += share ** 2;
    });
    const massTimes = mass.times(vector);
    const squared = inner(vector, massTimes);
    if (!(squared > NOTHING_NEW ** 2 * removedInAll)) return undefined;
    // After heavy cancellation, what is left is not yet orthogonal.
    if (removed > squared) continue;
    const length = Math.sqrt(squared);
    rescale(vector, 1 / length);
    rescale(massTimes, 1 / length);
    return { vector, massTimes, length };
  }
}

/**
 * One Lanczos run on K⁻¹·M, which adds to `found` up to `wanted` of the lowest pairs that it lacks.
 * A run may see only one of a repeated eigenvalue. Says whether it added any.
 */
function extend(
  found: Eigenpair[],
  wanted: number,
  { factorisation, mass }: Pencil,
  random: Random,
): boolean {
  const inverted = (direction: Direction): Float64Array => factorisation.solve(direction.massTimes.slice());
  const start = new Float64Array(factorisation.size).map(() => random() - 0.5);
  const seed = orthonormal(start, found, mass);
  let next = seed && orthonormal(inverted(seed), found, mass);
  const basis: Direction[] = [];
  const diagonal: number[] = [];
  const beside: number[] = [];
  while (next) {
    const steps = basis.push(next);
    const image = inverted(next);
    diagonal.push(inner(image, next.massTimes));
    next = orthonormal(image, [...found, ...basis], mass);
    const length = next?.length ?? 0;
    if (steps >= wanted && steps % STEPS_BETWEEN_TESTS === 0) {
      const converged = tridiagonalEigenpairs(diagonal, beside, steps - 1)
        .slice(0, wanted)
        .every(({ value, components }) => Math.abs(length * (components[0] ?? 0)) <= TOLERANCE * value);
      if (converged) break;
      if (steps > 3 * wanted + SPARE_STEPS) return false;
    }
    beside.push(length);
  }

  const before = found.length;
  for (const { value, components } of tridiagonalEigenpairs(diagonal, beside, 0).slice(0, wanted)) {
    // One more solve clears what has grown unseen in the freedoms that have no mass.
    const force = new Float64Array(factorisation.size);
    basis.forEach((direction, i) => {
      addScaled(force, direction.massTimes, components[i] ?? 0);
    });
    const pure = value > 0 && orthonormal(factorisation.solve(force), found, mass);
    if (pure) found.push({ value: 1 / value, vector: pure.vector, massTimes: pure.massTimes });
  }
  found.sort((a, b) => a.value - b.value);
  return found.length > before;
}

/**
 * The `count` lowest eigenpairs, or all if there are fewer. The negative pivots of K − σ·M count the
 * eigenvalues below σ, and runs are repeated until all of those are found. Gives nothing if they cannot be.
 */
export function lowestEigenpairs(pencil: Pencil, count: number): Eigenpair[] | undefined {
  const { stiffness, mass, factorisation, rounding } = pencil;
  if (!Array.from({ length: factorisation.size }).some((_, i) => mass.diagonal(i) > 0)) return [];
  const random = seededRandom(1);
  const found: Eigenpair[] = [];
  for (let wanted = count; wanted > 0;) {
    const grew = extend(found, wanted, pencil, random);
    if (grew && found.length < count) {
      wanted = count - found.length;
      continue;
    }
    const highest = found[Math.min(count, found.length) - 1];
    if (!highest) return undefined;
    // Short of the count, the claim is that there are no more, so the shift goes far beyond.
    const shift = highest.value * (found.length < count ? 1e3 : 1 - Math.max(REPEATED, rounding));
    const below = new Factorisation(stiffness.plus(mass, -shift), factorisation.size).negativePivots;
    const missed = below - found.filter(({ value }) => value < shift).length;
    if (missed < 0 || (missed > 0 && !grew)) return undefined;
    wanted = Math.min(missed, count);
  }
  return found.slice(0, count);
}
