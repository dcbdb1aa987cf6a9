import { atMost, outcomeOf, outsideFormula, type Finding, type Outcome } from '../finding';
import { COLD, WARM, YIELD_STRESS } from '../stainless-steel';
import { BENDING_FACTOR } from './bending';
import {
  compressionWithBending,
  SHEAR_FACTOR,
  TENSION_FACTOR,
  tensionWithBending,
  type BeamColumn,
} from './combined-loads';
import { memberStrength, type Member, type MemberStrength } from './member-strength';
import { isTube, tubeSection, type TubeSection } from '../tube-section';

/** N (tension positive), N·mm and N/mm². The moment is the resultant about both axes. */
export interface MemberLoads {
  axialForce: number;
  bendingMoment: number;
  shearStress: number;
}

/** Magnitudes, in N/mm². A member with no axial force counts as in tension. */
export interface MemberStresses {
  sense: 'tension' | 'compression';
  axial: number;
  bending: number;
  shear: number;
}

export type MemberCriterion =
  | 'tension'
  | 'shear'
  | 'compression'
  | 'bending'
  | 'tensionAndBending'
  | 'compressionAndBending'
  | 'localBuckling';

export interface MemberAssessment extends Outcome<MemberCriterion> {
  section: TubeSection;
  stresses: MemberStresses;
  /** Undefined at a temperature outside Table 1. */
  strength: MemberStrength | undefined;
  /** The terms of 301.5, where it was applied. */
  beamColumn: BeamColumn | undefined;
}

/** The criteria of 301 that apply to one member under one set of loads. Its strength may be `known` from others. */
export function assessMember(member: Member, loads: MemberLoads, known?: MemberStrength): MemberAssessment {
  const { diameter, thickness, length } = member;
  if (!(isTube(diameter, thickness) && length > 0)) {
    throw new RangeError(`${diameter} × ${thickness} mm, ${length} mm long, is not a tube.`);
  }
  const section = tubeSection(diameter, thickness);
  const strength = known ?? memberStrength(member, section);
  const stresses: MemberStresses = {
    sense: loads.axialForce < 0 ? 'compression' : 'tension',
    axial: Math.abs(loads.axialForce) / section.area,
    bending: Math.abs(loads.bendingMoment) / section.elasticSectionModulus,
    shear: Math.abs(loads.shearStress),
  };
  const beamColumn =
    strength && strength.bendingStrength > 0 && stresses.sense === 'compression'
      ? compressionWithBending(stresses.axial, stresses.bending, strength)
      : undefined;
  const findings = [
    ...yieldFindings(stresses),
    ...(strength ? strengthFindings(stresses, strength, beamColumn) : withoutModulus(stresses, member)),
  ];
  return { section, stresses, strength, beamColumn, ...outcomeOf(findings) };
}

type MemberFinding = Finding<MemberCriterion>;

/** 301.1, the only criteria that need no elastic modulus. */
function yieldFindings({ sense, axial, shear }: MemberStresses): MemberFinding[] {
  const inShear = atMost('shear', shear, SHEAR_FACTOR * YIELD_STRESS);
  return sense === 'tension' ? [atMost('tension', axial, TENSION_FACTOR * YIELD_STRESS), inShear] : [inShear];
}

function withoutModulus({ sense }: MemberStresses, { temperature }: Member): MemberFinding[] {
  const reason = `Table 1 gives the elastic modulus from ${COLD.temperature} to ${WARM.temperature} °C, and the member is at ${temperature} °C.`;
  const unjudged: MemberCriterion[] =
    sense === 'tension'
      ? ['bending', 'tensionAndBending', 'localBuckling']
      : ['compression', 'bending', 'compressionAndBending', 'localBuckling'];
  return unjudged.map((id) => outsideFormula(id, reason));
}

const NO_BENDING_STRENGTH = 'The wall is so thin that 301.3 gives no positive bending strength.';

/** 301.2 to 301.6. */
function strengthFindings(
  { sense, axial, bending }: MemberStresses,
  strength: MemberStrength,
  beamColumn: BeamColumn | undefined,
): MemberFinding[] {
  const { bendingStrength } = strength;
  const withBending = (id: MemberCriterion, demand: number, limit: number): MemberFinding =>
    bendingStrength > 0 ? atMost(id, demand, limit) : outsideFormula(id, NO_BENDING_STRENGTH);
  const inBending = withBending('bending', bending, BENDING_FACTOR * bendingStrength);
  const localLimit = strength.localBucklingFactor * strength.localBucklingStress;

  if (sense === 'tension') {
    return [
      inBending,
      withBending('tensionAndBending', tensionWithBending(axial, bending, bendingStrength), 1),
      atMost('localBuckling', bending, localLimit),
    ];
  }
  return [
    atMost('compression', axial, strength.compressionFactor * strength.criticalStress),
    inBending,
    beamColumnFinding(beamColumn),
    atMost('localBuckling', axial + bending, localLimit),
  ];
}

function beamColumnFinding(beamColumn: BeamColumn | undefined): MemberFinding {
  const id = 'compressionAndBending';
  if (!beamColumn) return outsideFormula(id, NO_BENDING_STRENGTH);
  if (beamColumn.formula !== 'unstable') return atMost(id, beamColumn.sum, 1);
  const reason = 'The compressive stress is at or above η_a σ_el, where the amplified bending has no bound.';
  return { id, verdict: 'fail', reason };
}
