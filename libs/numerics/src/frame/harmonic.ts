import type { Eigenpair } from '../sparse/lanczos';
import { addScaled, inner, valueOf } from '../sparse/symmetric-matrix';
import { FAMILY_OF, forEachElement, writeShapes } from './beam';
import { itemAt, times } from './geometry';
import { forEachPointMass, spanMassesOf, type Four } from './inertia';
import { Loading } from './loading';
import type { Mesh } from './mesh';
import type { LineMass } from './model';
import {
  FrameError,
  type FrameResponse,
  type HarmonicExcitation,
  type HarmonicResponse,
  type Six,
} from './results';
import { respond, sixOf, type FactorisedFrame } from './statics';
import { requireNotNegative } from './validity';

/** An element's cubic inertia load is applied as this many straight pieces. */
const PIECES = 3;
/** A line through the cubic at Gauss's two points has its force, and very nearly its moment. */
const OFFSET = 1 / (2 * Math.sqrt(3));

/** Adds the load of every mass times the field of acceleration `field`. */
function addInertia(
  loading: Loading,
  mesh: Mesh,
  lineMasses: readonly LineMass[],
  field: Float64Array,
): Loading {
  forEachPointMass(mesh, (freedom, mass) => {
    loading.addNodal(freedom, mass * valueOf(mesh.motionOf(freedom), field));
  });
  const shapes = new Float64Array(12);
  for (const { member, over, perLength } of spanMassesOf(mesh, lineMasses)) {
    const beam = itemAt(mesh.beams, member, 'member');
    forEachElement(beam, over, (element, from, to) => {
      const ends = beam.freedoms.slice(6 * element, 6 * element + 12).map((each) => valueOf(each, field));
      const step = (to - from) / PIECES;
      for (let piece = 0; piece < PIECES; piece++) {
        const first = from + piece * step;
        const start: [...Four] = [0, 0, 0, 0];
        const end: [...Four] = [0, 0, 0, 0];
        for (const offset of [-OFFSET, OFFSET]) {
          writeShapes(beam, first + (0.5 + offset) * step, shapes);
          FAMILY_OF.forEach((family, i) => {
            const load = perLength[family] * (shapes[i] ?? 0) * (ends[i] ?? 0);
            start[family] += load * (0.5 - 0.25 / offset);
            end[family] += load * (0.5 + 0.25 / offset);
          });
        }
        const at = (element + first) / beam.divisions;
        loading.addSpan(member, { over: [at, at + step / beam.divisions], start, end });
      }
    });
  }
  return loading;
}

function amplitudeOf(a: FrameResponse, b: FrameResponse): FrameResponse {
  const sizes = (x: Six, y: Six): Six => sixOf((place) => Math.hypot(x[place] ?? 0, y[place] ?? 0));
  return {
    displacement: (node) => sizes(a.displacement(node), b.displacement(node)),
    reaction: (node) => sizes(a.reaction(node), b.reaction(node)),
    memberForces(member, at) {
      const [x, y] = [a.memberForces(member, at), b.memberForces(member, at)];
      return {
        axial: Math.hypot(x.axial, y.axial),
        shearY: Math.hypot(x.shearY, y.shearY),
        shearZ: Math.hypot(x.shearZ, y.shearZ),
        torsion: Math.hypot(x.torsion, y.torsion),
        momentY: Math.hypot(x.momentY, y.momentY),
        momentZ: Math.hypot(x.momentZ, y.momentZ),
      };
    },
  };
}

/**
 * The mode-acceleration method: the static response to the loads together with the modes' inertia
 * and damping forces. So the modes that were not found still respond, statically.
 */
export function harmonicResponse(
  frame: FactorisedFrame,
  pairs: readonly Eigenpair[],
  lineMasses: readonly LineMass[],
  { frequency, damping, loads, baseAcceleration }: HarmonicExcitation,
): HarmonicResponse {
  requireNotNegative('the frequency of excitation', [frequency]);
  requireNotNegative('the damping', [damping]);
  const { mesh } = frame;
  const acceleration = baseAcceleration && { linear: times(baseAcceleration, -1) };
  const applied = new Loading(mesh, { ...loads, acceleration, lineMasses });
  const fields = {
    inPhase: new Float64Array(mesh.pattern.size),
    lagging: new Float64Array(mesh.pattern.size),
  };
  for (const { value, vector } of pairs) {
    const ratio = (2 * Math.PI * frequency) / Math.sqrt(value);
    const [elastic, viscous] = [1 - ratio ** 2, 2 * damping * ratio];
    const squared = elastic ** 2 + viscous ** 2;
    if (squared === 0) throw new FrameError(`without damping, the response at ${frequency} Hz has no bound`);
    const force = inner(vector, applied.forces);
    addScaled(fields.inPhase, vector, force * (elastic / squared - 1));
    addScaled(fields.lagging, vector, (force * viscous) / squared);
  }
  const inPhase = respond(frame, addInertia(applied, mesh, lineMasses, fields.inPhase));
  const lagging = respond(frame, addInertia(new Loading(mesh, {}), mesh, lineMasses, fields.lagging));
  return { inPhase, lagging, amplitude: amplitudeOf(inPhase, lagging) };
}
