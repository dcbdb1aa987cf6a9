import type { SectionForces } from '@hullmark/numerics';
import { outcomeOf, outsideFormula } from '../finding';
import { assessJoint, type JointAssessment } from '../joints/assess-joint';
import type { Joint, JointLoads } from '../joints/joint-strength';
import { radians } from '../loads/inertia';
import type { Neighbour, TowerJoint } from './find-joints';
import type { SolvedCase } from './solve-tower';
import type { TowerNode, Tube } from './tower';
import { worstOf } from './worst-case';

export interface JointResult {
  joint: TowerJoint;
  loadCase: SolvedCase;
  chord: Tube;
  shape: Joint;
  loads: JointLoads;
  assessment: JointAssessment;
}

/** The share of a brace's load that may be left over in a K joint, or cross the chord in a T or Y joint. */
const TOLERANCE = 0.1;

/** Degrees. A T joint and a Y joint have the same formulas. */
const LEAST_SQUARE_ANGLE = 85;

/**
 * 302: the class of a joint, from the force that each brace puts across the chord (tension positive).
 * `crosses` marks a load that passes through the chord to a brace on its far side.
 */
export function classifyJoint(
  joint: TowerJoint,
  punchingOf: (joint: TowerJoint) => number,
): Pick<Joint, 'type' | 'gap'> & { crosses: boolean } {
  const own = punchingOf(joint);
  const pulling = (neighbours: Neighbour[], sense: number) =>
    neighbours.filter((each) => sense * own * punchingOf(each.joint) > 0);
  const total = (neighbours: Neighbour[]) =>
    neighbours.reduce((sum, each) => sum + Math.abs(punchingOf(each.joint)), 0);
  const balancing = pulling(joint.beside, -1);
  const load = Math.abs(own) + total(pulling(joint.beside, 1));
  // Q_g falls as the gap widens, so the widest is the safe one.
  if (balancing.length > 0 && total(balancing) >= (1 - TOLERANCE) * load)
    return { type: 'K', gap: Math.max(...balancing.map(({ gap }) => gap)), crosses: false };
  const crossing = total(pulling(joint.opposite, 1)) - total(pulling(joint.opposite, -1));
  return { type: joint.angle >= LEAST_SQUARE_ANGLE ? 'T' : 'Y', crosses: crossing > TOLERANCE * load };
}

const CROSS_JOINT =
  'The load passes through the chord to a brace on its far side, and Table 2 has no X joint.';

/** Gives the forces at the ends of the tubes in one load case, each worked out once. */
function endForcesOf({ response }: SolvedCase): (tube: Tube, node: TowerNode) => SectionForces {
  const known: (SectionForces | undefined)[] = [];
  return (tube, node) => {
    const end = tube.from === node ? 0 : 1;
    return (known[2 * tube.index + end] ??= response.memberForces(tube.index, end));
  };
}

/** Every joint in every load case, against the worse side of its chord. */
export function judgeJoints(joints: readonly TowerJoint[], cases: readonly SolvedCase[]): JointResult[][] {
  const solved = cases.map((loadCase) => ({ loadCase, forcesAt: endForcesOf(loadCase) }));
  return joints.map((joint) => {
    const { node, brace, normal, angle } = joint;
    return solved.map(({ loadCase, forcesAt }) => {
      const bendingIn = (tube: Tube) => {
        const { momentY, momentZ } = forcesAt(tube, node);
        const [, y, z] = loadCase.frame.memberAxes(tube.index);
        const alongY = normal.x * y[0] + normal.y * y[1] + normal.z * y[2];
        const alongZ = normal.x * z[0] + normal.y * z[1] + normal.z * z[2];
        return {
          inPlane: Math.abs(momentY * alongY + momentZ * alongZ),
          outOfPlane: Math.abs(momentY * alongZ - momentZ * alongY),
        };
      };
      const { type, gap, crosses } = classifyJoint(
        joint,
        (each) => forcesAt(each.brace, each.node).axial * Math.sin(radians(each.angle)),
      );
      const outside = joint.outside ?? (crosses ? CROSS_JOINT : undefined);
      const inBrace = bendingIn(brace);
      return worstOf(
        joint.chords.map((chord): JointResult => {
          const { area, elasticSectionModulus } = chord.section;
          const inChord = bendingIn(chord);
          const shape = {
            type,
            chordDiameter: chord.diameter,
            chordThickness: chord.thickness,
            braceDiameter: brace.diameter,
            angle,
            gap,
          };
          const loads = {
            axialForce: forcesAt(brace, node).axial,
            inPlaneMoment: inBrace.inPlane,
            outOfPlaneMoment: inBrace.outOfPlane,
            chordAxialStress: forcesAt(chord, node).axial / area,
            chordInPlaneStress: inChord.inPlane / elasticSectionModulus,
            chordOutOfPlaneStress: inChord.outOfPlane / elasticSectionModulus,
          };
          const assessment = outside
            ? outcomeOf([outsideFormula('strength', outside)])
            : assessJoint(shape, loads);
          return { joint, loadCase, chord, shape, loads, assessment };
        }),
      );
    });
  });
}
