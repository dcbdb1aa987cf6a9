import type { Factorisation } from '../sparse/factorisation';
import { addScaled, valueOf, type SymmetricMatrix } from '../sparse/symmetric-matrix';
import { balanceOf } from './balance';
import { itemAt } from './geometry';
import { loadsUpTo, type Loading } from './loading';
import type { Mesh, MeshedBeam } from './mesh';
import { FrameError, type FrameResponse, type Six, type StaticResponse } from './results';

export interface FactorisedFrame {
  mesh: Mesh;
  stiffness: SymmetricMatrix;
  factorisation: Factorisation;
}

export const sixOf = (value: (place: number) => number): Six => [
  value(0),
  value(1),
  value(2),
  value(3),
  value(4),
  value(5),
];

export const displacementIn = (mesh: Mesh, vector: Float64Array, node: number): Six =>
  sixOf((place) => valueOf(mesh.motionOf(6 * node + place), vector));

/** The section forces at a member's `from` end. */
function startForces(beam: MeshedBeam, solution: Float64Array, shares: Float64Array, member: number): Six {
  const forces: [...Six] = [0, 0, 0, 0, 0, 0];
  for (let j = 0; j < 12; j++) {
    const moved = valueOf(beam.freedoms[j] ?? [], solution);
    for (let i = 0; i < 6; i++) forces[i] = (forces[i] ?? 0) - (beam.stiffness[12 * i + j] ?? 0) * moved;
  }
  for (let i = 0; i < 6; i++) forces[i] = (forces[i] ?? 0) + (shares[6 * member + i] ?? 0);
  return forces;
}

export function respond(
  { mesh, stiffness, factorisation }: FactorisedFrame,
  loading: Loading,
): StaticResponse {
  const { unknowns, restraints, motionOf } = mesh;
  const { forces } = loading;
  const solution = new Float64Array(forces.length);
  solution.set(forces.subarray(0, unknowns));
  if (!factorisation.solve(solution).every(Number.isFinite))
    throw new FrameError('a displacement is not a finite number');

  const unbalanced = stiffness.times(solution);
  addScaled(unbalanced, forces, -1);
  const reactions = new Map<number, number>();
  for (const freedom of restraints.fixed) reactions.set(freedom, valueOf(motionOf(freedom), unbalanced));
  for (const [freedom, spring] of restraints.springs)
    reactions.set(freedom, (reactions.get(freedom) ?? 0) - spring * valueOf(motionOf(freedom), solution));

  const starts = new Array<Six | undefined>(mesh.beams.length);
  const response: FrameResponse = {
    displacement: (node) => displacementIn(mesh, solution, node),
    reaction: (node) => sixOf((place) => reactions.get(6 * node + place) ?? 0),
    // By the equilibrium of the part before the cut, so exact however the member is divided.
    memberForces(member, at) {
      const beam = itemAt(mesh.beams, member, 'member');
      if (!(at >= -1e-9 && at <= 1 + 1e-9))
        throw new FrameError(`${at} is not on member ${beam.member.name}, which runs from 0 to 1`);
      const start = (starts[member] ??= startForces(beam, solution, loading.firstShares, member));
      const loads = loadsUpTo(loading.spans[member] ?? [], beam.length, at);
      const x = at * beam.length;
      return {
        axial: start[0] - loads[0],
        shearY: start[1] - loads[1],
        shearZ: start[2] - loads[2],
        torsion: start[3] - loads[3],
        momentY: start[4] + x * start[2] - loads[5],
        momentZ: start[5] - x * start[1] + loads[4],
      };
    },
  };
  return { ...response, balance: balanceOf(mesh, loading, reactions) };
}
