import { cross, difference, dot, magnitude, normalPart, scaled, type Vector } from '@hullmark/rules-common';
import { radians } from '../loads/inertia';
import { byId, farEnd, leaving, type Tower, type TowerNode, type Tube } from './tower';
import { continuation } from './whole-members';

/** Another brace on the same chord. `gap` is along the chord between their toes, in mm. */
export interface Neighbour {
  joint: TowerJoint;
  gap: number;
}

/** One end of a brace, on its chord. */
export interface TowerJoint {
  id: string;
  node: TowerNode;
  brace: Tube;
  /** The tubes of the chord on each side of the node, or the one that ends there. */
  chords: readonly [Tube, ...Tube[]];
  /** θ, in degrees. */
  angle: number;
  /** Of unit length, normal to the plane of the brace and the chord. */
  normal: Vector;
  /** Braces in its plane, on its own side of the chord and on the far side. */
  beside: Neighbour[];
  opposite: Neighbour[];
  /** Why its shape is outside Table 2, whatever its loads. */
  outside: string | undefined;
}

/** Braces within this angle of one plane are taken as in it. */
const COPLANAR = radians(15);

/** Degrees. The strength grows as 1 / sin θ without a bound. */
const LEAST_ANGLE = 5;

const angleBetween = (a: Vector, b: Vector): number => Math.atan2(magnitude(cross(a, b)), dot(a, b));

/** A pipe before a brace, then what runs through the node, then the wider and the thicker. */
function chordAt(node: TowerNode): Tube | undefined {
  const isPipe = (tube: Tube) => Number(tube.role === 'pipe');
  const runsThrough = (tube: Tube) => Number(continuation(tube, node) !== undefined);
  return node.tubes.toSorted(
    (a, b) =>
      isPipe(b) - isPipe(a) ||
      runsThrough(b) - runsThrough(a) ||
      b.diameter - a.diameter ||
      b.thickness - a.thickness,
  )[0];
}

function jointsAt(node: TowerNode): TowerJoint[] {
  const chord = chordAt(node);
  if (!chord) return [];
  const beyond = continuation(chord, node);
  const chords: TowerJoint['chords'] = beyond ? [chord, beyond] : [chord];
  return node.tubes
    .filter((tube) => !chords.includes(tube))
    .map((brace) => {
      const across = cross(chord.axis, brace.axis);
      const angle = Math.min(
        90,
        Math.atan2(magnitude(across), Math.abs(dot(chord.axis, brace.axis))) / radians(1),
      );
      const isKnee = !beyond && (chord.role !== 'pipe' || brace.role === 'pipe');
      const outside =
        angle < LEAST_ANGLE
          ? `${brace.id} lies within ${LEAST_ANGLE}° of its chord ${chord.id}.`
          : isKnee
            ? `${brace.id} and ${chord.id} meet end to end, and Table 2 has no knee joint.`
            : undefined;
      const normal = scaled(across, 1 / (magnitude(across) || 1));
      return {
        id: `${brace.id} at ${node.id}`,
        node,
        brace,
        chords,
        angle,
        normal,
        beside: [],
        opposite: [],
        outside,
      };
    });
}

/** Where a brace meets the surface of a chord: along it from `origin` in mm, and round it. */
function footprint({ brace, node, angle }: TowerJoint, chord: Tube, origin: Vector) {
  const direction = leaving(brace, node);
  const sine = Math.sin(radians(Math.max(angle, LEAST_ANGLE)));
  return {
    centre:
      dot(difference(node, origin), chord.axis) + ((chord.diameter / 2) * dot(direction, chord.axis)) / sine,
    halfLength: brace.diameter / (2 * sine),
    outward: normalPart(direction, chord.axis),
    halfAngle: Math.asin(Math.min(1, brace.diameter / chord.diameter)),
  };
}

/** The node, and those along its chord that are near enough for their braces to touch its own. */
function nodesNear({ node, chords }: TowerJoint): TowerNode[] {
  const reach = 4 * chords[0].diameter;
  const near = [node];
  for (const first of chords) {
    let [tube, at]: [Tube | undefined, TowerNode] = [first, node];
    while (tube) {
      at = farEnd(tube, at);
      if (near.includes(at) || magnitude(difference(at, node)) > reach) break;
      near.push(at);
      tube = continuation(tube, at);
    }
  }
  return near;
}

function meet(joint: TowerJoint, other: TowerJoint): void {
  const [chord] = joint.chords;
  const [own, theirs] = [footprint(joint, chord, joint.node), footprint(other, chord, joint.node)];
  const gap = Math.abs(own.centre - theirs.centre) - own.halfLength - theirs.halfLength;
  const apart = angleBetween(own.outward, theirs.outward);
  if (gap < 0 && apart < own.halfAngle + theirs.halfAngle - 1e-9)
    joint.outside ??= `${joint.brace.id} overlaps ${other.brace.id} (gap ${gap.toFixed(0)} mm), and Table 2 holds only for g ≥ 0.`;
  if (other.node !== joint.node && gap > chord.diameter) return;
  if (apart <= COPLANAR) joint.beside.push({ joint: other, gap });
  if (apart >= Math.PI - COPLANAR) joint.opposite.push({ joint: other, gap });
}

/** Every end of a brace on a chord, from the geometry alone. */
export function findJoints({ nodes }: Tower): TowerJoint[] {
  const byNode = new Map(nodes.map((node) => [node, jointsAt(node)]));
  const joints = [...byNode.values()].flat();
  for (const joint of joints) {
    const [{ axis }] = joint.chords;
    const sharesChord = ({ chords }: TowerJoint) =>
      magnitude(cross(axis, chords[0].axis)) < Math.sin(COPLANAR);
    for (const other of nodesNear(joint).flatMap((node) => byNode.get(node) ?? []))
      if (other !== joint && sharesChord(other)) meet(joint, other);
  }
  return joints.sort(byId);
}
