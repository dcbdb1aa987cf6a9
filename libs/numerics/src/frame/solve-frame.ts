import { Factorisation } from '../sparse/factorisation';
import { lowestEigenpairs } from '../sparse/lanczos';
import { inner, valueOf } from '../sparse/symmetric-matrix';
import { resultantOf } from './balance';
import { beamOf } from './beam';
import { itemAt } from './geometry';
import { harmonicResponse } from './harmonic';
import { massOf, spanMassesOf } from './inertia';
import { Loading } from './loading';
import { mechanismIn, requireStable } from './mechanism';
import { meshOf, stiffnessOf } from './mesh';
import type { FrameModel, LineMass, Vector3 } from './model';
import { restraintsOf } from './restraints';
import { FrameError, type FrameModes, type SolvedFrame } from './results';
import { displacementIn, respond, type FactorisedFrame } from './statics';
import { requireValid } from './validity';

/**
 * The least stiffness of any motion, as a part of the stiffnesses of the freedoms that it moves.
 * Below this, rounding alone would put the answer out by a per cent.
 */
const LEAST_STIFFNESS = 2e-14;

function modesOf(
  frame: FactorisedFrame,
  rounding: number,
  count: number,
  lineMasses: readonly LineMass[],
): FrameModes {
  if (!Number.isInteger(count) || count < 0) throw new FrameError(`${count} is not a number of modes`);
  const { mesh } = frame;
  const mass = massOf(mesh, spanMassesOf(mesh, lineMasses));
  const pairs = lowestEigenpairs({ ...frame, mass, rounding }, count);
  if (!pairs) throw new FrameError(`the lowest ${count} modes could not all be found`);

  const shaken = (linear: Vector3): Loading => new Loading(mesh, { acceleration: { linear }, lineMasses });
  const [x, y, z] = [shaken([1, 0, 0]), shaken([0, 1, 0]), shaken([0, 0, 1])];
  return {
    modes: pairs.map(({ value, vector }) => ({
      frequency: Math.sqrt(value) / (2 * Math.PI),
      effectiveMass: [
        inner(vector, x.forces) ** 2,
        inner(vector, y.forces) ** 2,
        inner(vector, z.forces) ** 2,
      ],
      shape: (node) => displacementIn(mesh, vector, node),
    })),
    totalMass: [resultantOf(mesh, x).force[0], resultantOf(mesh, y).force[1], resultantOf(mesh, z).force[2]],
    harmonic: (excitation) => harmonicResponse(frame, pairs, lineMasses, excitation),
  };
}

/** Factorises a linear elastic frame. Throws a `MechanismError` if it is not held, or a `FrameError`. */
export function solveFrame(model: FrameModel): SolvedFrame {
  requireValid(model);
  const beams = model.members.map((member) => beamOf(model, member));
  const restraints = restraintsOf(model);
  requireStable(model, beams, restraints);

  const mesh = meshOf(model, beams, restraints);
  const stiffness = stiffnessOf(mesh);
  const factorisation = new Factorisation(stiffness, mesh.unknowns);
  const softest = factorisation.softest((variable) => stiffness.diagonal(variable));
  if (factorisation.negativePivots > 0 || !(softest.value > LEAST_STIFFNESS)) {
    const longest = beams.reduce((most, { length }) => Math.max(most, length), 0);
    throw mechanismIn(
      model,
      (freedom) => valueOf(mesh.motionOf(freedom), softest.vector),
      () => longest,
    );
  }

  const frame = { mesh, stiffness, factorisation };
  const rounding = (10 * Number.EPSILON) / softest.value;
  return {
    degreesOfFreedom: mesh.unknowns,
    memberAxes: (member) => itemAt(beams, member, 'member').axes,
    statics: (loadCase) => respond(frame, new Loading(mesh, loadCase)),
    modes: (count, lineMasses = []) => modesOf(frame, rounding, count, lineMasses),
  };
}
