import { spread } from '../sparse/symmetric-matrix';
import { FAMILY_OF, forEachElement, GAUSS, writeShapes, type Beam } from './beam';
import { cross, dot, itemAt, minus, plus, positionOf, ZERO, type Axes } from './geometry';
import { forEachPointMass, spanMassesOf, type Four } from './inertia';
import type { Mesh } from './mesh';
import type { FrameLoadCase, Stretch, Vector3 } from './model';
import { nodeOf } from './restraints';
import { FrameError, type Six } from './results';
import { stretchOn } from './validity';

/** Per length, in the member's axes, varying linearly. */
export interface SpanLoad {
  over: Stretch;
  start: Four;
  end: Four;
}

const shapes = new Float64Array(12);
const shares = new Float64Array(12);

/** A load case, brought to loads on nodes and along members, and to forces on the mesh's variables. */
export class Loading {
  readonly forces: Float64Array;
  /** By node's freedom. */
  readonly nodal: Float64Array;
  readonly spans: SpanLoad[][];
  /** Six a member: the part of its first element's loads that went to its `from` end. */
  readonly firstShares: Float64Array;
  /** The greatest force that it would take to stop a thermal strain. */
  thermalForce = 0;

  constructor(
    private readonly mesh: Mesh,
    loadCase: FrameLoadCase,
  ) {
    const { model, beams } = mesh;
    this.forces = new Float64Array(mesh.pattern.size);
    this.nodal = new Float64Array(6 * model.nodes.length);
    this.spans = beams.map(() => []);
    this.firstShares = new Float64Array(6 * beams.length);

    for (const { node, force = ZERO, moment = ZERO } of loadCase.nodal ?? [])
      [...force, ...moment].forEach((value, place) => {
        this.addNodal(6 * node + place, value);
      });
    for (const { member, start, end = start, over } of loadCase.lines ?? []) {
      const beam = itemAt(beams, member, 'member');
      this.addSpan(member, {
        over: stretchOn(beam.member.name, over),
        start: local(beam, start),
        end: local(beam, end),
      });
    }
    for (const { member, start, end = start, over } of loadCase.strains ?? [])
      this.addStrain(member, start, end, over);
    this.addBodyForces(loadCase);
    if (!this.forces.every(Number.isFinite)) throw new FrameError('a load is not a finite number');
  }

  addNodal(freedom: number, value: number): void {
    spread(this.mesh.motionOf(freedom), value, this.forces);
    this.nodal[freedom] = (this.nodal[freedom] ?? 0) + value;
  }

  addSpan(member: number, load: SpanLoad): void {
    const beam = itemAt(this.mesh.beams, member, 'member');
    const { over, start, end } = load;
    if (over[0] === over[1]) return;
    this.spans[member]?.push(load);
    forEachElement(beam, over, (element, from, to) => {
      shares.fill(0);
      for (const { at, weight } of GAUSS) {
        const t = from + at * (to - from);
        const progress = ((element + t) / beam.divisions - over[0]) / (over[1] - over[0]);
        const length = (weight * (to - from) * beam.length) / beam.divisions;
        writeShapes(beam, t, shapes);
        for (let i = 0; i < 12; i++) {
          const family = FAMILY_OF[i] ?? 0;
          const intensity = start[family] + progress * (end[family] - start[family]);
          shares[i] = (shares[i] ?? 0) + length * intensity * (shapes[i] ?? 0);
        }
      }
      for (let i = 0; i < 12; i++) this.addShare(member, 6 * element + i, shares[i] ?? 0);
    });
  }

  private addShare(member: number, freedom: number, force: number): void {
    spread(this.mesh.beams[member]?.freedoms[freedom] ?? [], force, this.forces);
    if (freedom < 6)
      this.firstShares[6 * member + freedom] = (this.firstShares[6 * member + freedom] ?? 0) + force;
  }

  private addStrain(member: number, start: number, end: number, given: Stretch | undefined): void {
    const beam = itemAt(this.mesh.beams, member, 'member');
    const { name, section } = beam.member;
    const over = stretchOn(name, given);
    if (over[0] === over[1]) return;
    forEachElement(beam, over, (element, from, to) => {
      const progress = ((element + (from + to) / 2) / beam.divisions - over[0]) / (over[1] - over[0]);
      const force = section.elasticModulus * section.area * (start + progress * (end - start)) * (to - from);
      this.addShare(member, 6 * element, -force);
      this.addShare(member, 6 * element + 6, force);
      this.thermalForce = Math.max(this.thermalForce, Math.abs(force));
    });
  }

  private addBodyForces({ acceleration, lineMasses }: FrameLoadCase): void {
    if (!acceleration) return;
    const { mesh } = this;
    const { linear = ZERO, angular = ZERO, about = ZERO } = acceleration;
    const field = (point: Vector3): Vector3 => plus(linear, cross(angular, minus(point, about)));
    forEachPointMass(mesh, (freedom, mass) => {
      const vector = freedom % 6 < 3 ? field(positionOf(mesh.model, nodeOf(freedom))) : angular;
      this.addNodal(freedom, mass * (vector[freedom % 3] ?? 0));
    });
    for (const { member, over, perLength } of spanMassesOf(mesh, lineMasses)) {
      const { origin, axes, length } = itemAt(mesh.beams, member, 'member');
      const start = inertiaLoad(axes, perLength, field(plus(origin, axes[0], over[0] * length)), angular);
      const end = inertiaLoad(axes, perLength, field(plus(origin, axes[0], over[1] * length)), angular);
      this.addSpan(member, { over, start, end });
    }
  }
}

const inertiaLoad = (axes: Axes, perLength: Four, linear: Vector3, angular: Vector3): Four => [
  perLength[0] * dot(axes[0], linear),
  perLength[1] * dot(axes[1], linear),
  perLength[2] * dot(axes[2], linear),
  perLength[3] * dot(axes[0], angular),
];

const local = ({ axes }: Beam, load: Vector3): Four => [
  dot(axes[0], load),
  dot(axes[1], load),
  dot(axes[2], load),
  0,
];

/**
 * The loads on a member up to the fraction `at`, in its axes: the force and torque, and the first
 * moments about that point of the forces along y and z.
 */
export function loadsUpTo(loads: readonly SpanLoad[], length: number, at: number): Six {
  const sums: [number, number, number, number, number, number] = [0, 0, 0, 0, 0, 0];
  for (const { over, start, end } of loads) {
    const covered = Math.min(at, over[1]) - over[0];
    if (covered <= 0) continue;
    const progress = covered / (over[1] - over[0]);
    const span = covered * length;
    const lever = (at - over[0]) * length;
    for (let i = 0; i < 4; i++) {
      const first = start[i] ?? 0;
      const last = first + progress * ((end[i] ?? 0) - first);
      const force = (span * (first + last)) / 2;
      sums[i] = (sums[i] ?? 0) + force;
      if (i === 1 || i === 2)
        sums[i + 3] = (sums[i + 3] ?? 0) + force * lever - (span * span * (first + 2 * last)) / 6;
    }
  }
  return sums;
}
