import { minimumDegreeOrder } from '../sparse/minimum-degree';
import { patternOf, SymmetricMatrix, type Combination, type Pattern } from '../sparse/symmetric-matrix';
import { elementStiffness, FAMILIES, type Beam } from './beam';
import { itemAt } from './geometry';
import type { FrameModel, Vector3 } from './model';
import { nodeOf, only, substituted, type Restraints } from './restraints';

export interface MeshedBeam extends Beam {
  /** Six at each end and division, in the member's axes: element e has the twelve from 6·e. */
  freedoms: readonly Combination[];
  stiffness: Float64Array;
}

/** The variables are the unknowns, in their order of elimination, and then the fixed freedoms. */
export interface Mesh {
  model: FrameModel;
  restraints: Restraints;
  beams: readonly MeshedBeam[];
  unknowns: number;
  pattern: Pattern;
  /** A node's freedom (6·node + its place) in terms of the variables. */
  motionOf: (freedom: number) => Combination;
}

/** The freedoms that stay, of nodes ordered to keep the factor sparse. */
function jointOrder(model: FrameModel, { fixed, dependent }: Restraints): number[] {
  const six = (node: number): number[] => [0, 1, 2, 3, 4, 5].map((place) => 6 * node + place);
  const movers = model.nodes.map((_, node) => {
    const staying = six(node).flatMap((freedom) => dependent.get(freedom) ?? only(freedom));
    return [
      ...new Set(
        staying.filter(({ variable }) => !fixed.has(variable)).map(({ variable }) => nodeOf(variable)),
      ),
    ];
  });
  const joined = model.members.map(({ from, to }) => [...(movers[from] ?? []), ...(movers[to] ?? [])]);
  return minimumDegreeOrder(model.nodes.length, joined)
    .flatMap(six)
    .filter((freedom) => !fixed.has(freedom) && !dependent.has(freedom));
}

/**
 * A division or a released end has unknowns of its own, in the member's axes. They come first:
 * eliminating them couples only the member's two ends, as the undivided member would.
 */
export function meshOf(model: FrameModel, given: readonly Beam[], restraints: Restraints): Mesh {
  const inside = given.reduce(
    (sum, beam) => sum + 6 * (beam.divisions - 1) + beam.released.filter(Boolean).length,
    0,
  );
  const joints = jointOrder(model, restraints);
  const variables = new Map(
    [...joints, ...restraints.fixed].map((freedom, i) => [freedom, only(inside + i)]),
  );
  const variableOf = (freedom: number): Combination => variables.get(freedom) ?? [];
  const motions = Array.from({ length: 6 * model.nodes.length }, (_, freedom) => {
    const meaning = restraints.dependent.get(freedom);
    return meaning ? substituted(meaning, variableOf) : variableOf(freedom);
  });
  const motionOf = (freedom: number): Combination => itemAt(motions, freedom, 'freedom');

  const resolvedAlong = (axis: Vector3, first: number): Combination => {
    const terms: { variable: number; weight: number }[] = [];
    // Only links can bring a variable in twice, and a sum with it twice is still right.
    axis.forEach((share, place) => {
      if (share === 0) return;
      for (const { variable, weight } of motionOf(first + place))
        terms.push({ variable, weight: share * weight });
    });
    return terms;
  };

  let next = 0;
  const beams = given.map((beam): MeshedBeam => {
    const { member, axes, divisions, released } = beam;
    const freedoms: Combination[] = [];
    for (let i = 0; i < 12; i++) {
      if (i === 6) while (freedoms.length < 6 * divisions) freedoms.push(only(next++));
      const first = 6 * (i < 6 ? member.from : member.to) + (i % 6 < 3 ? 0 : 3);
      freedoms.push(released[i] ? only(next++) : resolvedAlong(itemAt(axes, i % 3, 'axis'), first));
    }
    return { ...beam, freedoms, stiffness: elementStiffness(beam) };
  });

  const groups = [...restraints.dependent.keys()].map((freedom) =>
    motionOf(freedom).map(({ variable }) => variable),
  );
  for (const { divisions, freedoms } of beams)
    for (let element = 0; element < divisions; element++)
      for (const family of FAMILIES) {
        const group: number[] = [];
        for (const i of family)
          for (const { variable } of freedoms[6 * element + i] ?? []) group.push(variable);
        groups.push(group);
      }
  const pattern = patternOf(inside + variables.size, groups);
  return { model, restraints, beams, unknowns: inside + joints.length, pattern, motionOf };
}

export function addElement(
  matrix: SymmetricMatrix,
  { freedoms }: MeshedBeam,
  element: number,
  block: Float64Array,
): void {
  for (let entry = 0; entry < 144; entry++) {
    const value = block[entry] ?? 0;
    if (value === 0) continue;
    const row = freedoms[6 * element + Math.floor(entry / 12)];
    const column = freedoms[6 * element + (entry % 12)];
    if (row && column) matrix.addProduct(row, column, value);
  }
}

export function stiffnessOf({ pattern, beams, restraints, motionOf }: Mesh): SymmetricMatrix {
  const matrix = new SymmetricMatrix(pattern);
  for (const beam of beams)
    for (let element = 0; element < beam.divisions; element++)
      addElement(matrix, beam, element, beam.stiffness);
  for (const [freedom, spring] of restraints.springs)
    matrix.addProduct(motionOf(freedom), motionOf(freedom), spring);
  return matrix;
}
