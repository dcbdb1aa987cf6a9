import { Factorisation } from '../sparse/factorisation';
import { minimumDegreeOrder } from '../sparse/minimum-degree';
import { combined, patternOf, SymmetricMatrix, valueOf, type Combination } from '../sparse/symmetric-matrix';
import type { Beam } from './beam';
import { itemAt, minus, norm, positionOf, times } from './geometry';
import { FREEDOMS, type FrameModel } from './model';
import { along, carried, linkEquations, nodeOf, only, substituted, type Restraints } from './restraints';
import { MechanismError } from './results';

/** A motion that strains the joints and supports by less than this part of itself is as good as free. */
const LEAST_STRAIN = 1e-5;

/**
 * Names the largest translation in a free motion, or the largest rotation if it is a spin.
 * `reach` is the length over which a node's rotation is compared with translations.
 */
export function mechanismIn(
  model: FrameModel,
  motion: (freedom: number) => number,
  reach: (node: number) => number,
): MechanismError {
  let largest = { size: -1, freedom: 0 };
  for (let freedom = 0; freedom < 6 * model.nodes.length; freedom++) {
    const size = Math.abs(motion(freedom)) * (freedom % 6 < 3 ? 1 : reach(nodeOf(freedom)) / 100);
    if (size > largest.size) largest = { size, freedom };
  }
  const { name } = itemAt(model.nodes, nodeOf(largest.freedom), 'node');
  return new MechanismError(name, itemAt(FREEDOMS, largest.freedom % 6, 'freedom'));
}

/** For each node, the first of those that members without releases join it to. */
function rootsOf(model: FrameModel, beams: readonly Beam[]): number[] {
  const parents = model.nodes.map((_, node) => node);
  const root = (start: number): number => {
    let node = start;
    while (parents[node] !== node) node = parents[node] = parents[parents[node] ?? 0] ?? 0;
    return node;
  };
  for (const { member, released } of beams) {
    if (released.includes(true)) continue;
    const [a, b] = [root(member.from), root(member.to)];
    parents[Math.max(a, b)] = Math.min(a, b);
  }
  return model.nodes.map((_, node) => root(node));
}

/** The deformations that a member resists in spite of its releases. */
function resistedBy({ member, axes, length, released }: Beam): Combination[] {
  const end = (i: number): Combination =>
    along(6 * (i < 6 ? member.from : member.to) + (i % 6 < 3 ? 0 : 3), itemAt(axes, i % 3, 'axis'));
  const difference = (i: number): [number, number][] => [
    [i, 1],
    [i + 6, -1],
  ];
  const againstChord = (turn: number, shift: number, sign: number): [number, number][] => [
    [turn, sign * length],
    ...difference(shift),
  ];
  return [
    ...[0, 3, 4, 5].map(difference),
    ...[5, 11].map((turn) => againstChord(turn, 1, 1)),
    ...[4, 10].map((turn) => againstChord(turn, 2, -1)),
  ]
    .filter((terms) => terms.every(([i]) => !released[i]))
    .map((terms) => combined(terms.map(([i, weight]) => [weight, end(i)])));
}

/**
 * Refuses a frame that can move without straining. Rigidly joined members are taken as one body, and
 * only geometry counts, so neither slenderness nor a contrast of stiffness is mistaken for a mechanism.
 */
export function requireStable(model: FrameModel, beams: readonly Beam[], restraints: Restraints): void {
  const roots = rootsOf(model, beams);
  const bodies = new Map([...new Set(roots)].map((root, body) => [root, body]));
  const bodyOf = (node: number): number => bodies.get(roots[node] ?? 0) ?? 0;
  const armTo = (node: number) => minus(positionOf(model, node), positionOf(model, roots[node] ?? 0));

  const sizes = new Float64Array(bodies.size);
  const widen = (node: number, size: number): void => {
    sizes[bodyOf(node)] = Math.max(sizes[bodyOf(node)] ?? 0, size);
  };
  for (const { member, length } of beams)
    for (const node of [member.from, member.to]) widen(node, Math.max(length, norm(armTo(node))));
  for (const { leader, follower } of model.links ?? [])
    for (const node of [leader, follower])
      widen(node, norm(minus(positionOf(model, leader), positionOf(model, follower))));
  const reach = (node: number): number => {
    const size = sizes[bodyOf(node)] ?? 0;
    return size > 0 ? size : 1;
  };

  const held = [
    ...[...restraints.fixed, ...restraints.springs.keys()].map((freedom) => only(freedom)),
    ...linkEquations(model),
    ...beams.filter(({ member }) => roots[member.from] !== roots[member.to]).flatMap(resistedBy),
  ];
  const touched = held.map((sum) => [...new Set(sum.map(({ variable }) => bodyOf(nodeOf(variable))))]);
  const places = new Map(minimumDegreeOrder(bodies.size, touched).map((body, place) => [body, place]));
  // A body's variables are its translation, and its rotation times its size.
  const motionOf = (freedom: number): Combination => {
    const node = nodeOf(freedom);
    const first = 6 * (places.get(bodyOf(node)) ?? 0);
    return freedom % 6 < 3
      ? carried(first, times(armTo(node), 1 / reach(node)), freedom % 6)
      : only(first + (freedom % 6), 1 / reach(node));
  };
  const strains = held.map((sum) => substituted(sum, motionOf));
  const groups = strains.map((strain) => strain.map(({ variable }) => variable));
  const matrix = new SymmetricMatrix(patternOf(6 * bodies.size, groups));
  strains.forEach((strain, i) => {
    // Scaled by what went in, so that a link within one body, which cancels, holds nothing.
    const parts = (held[i] ?? []).map(
      ({ variable, weight }) => weight / (variable % 6 < 3 ? 1 : reach(nodeOf(variable))),
    );
    matrix.addProduct(strain, strain, 1 / Math.max(...parts.map(Math.abs)) ** 2);
  });
  for (let i = 0; i < 6 * bodies.size; i++) matrix.addProduct(only(i), only(i), (LEAST_STRAIN / 10) ** 2);

  const { value, vector } = new Factorisation(matrix).softest(() => 1);
  if (!(value > LEAST_STRAIN ** 2))
    throw mechanismIn(model, (freedom) => valueOf(motionOf(freedom), vector), reach);
}
