import type { FrameResponse, SectionForces } from '@hullmark/numerics';
import { assessMember, type MemberAssessment, type MemberLoads } from '../members/assess-member';
import { memberStrength, type Member, type MemberStrength } from '../members/member-strength';
import type { SolvedCase } from './solve-tower';
import type { Tube } from './tower';
import type { WholeMember } from './whole-members';
import { worstOf } from './worst-case';

/** The extremes along a tube, in N, N·mm and N/mm². `momentAt` is a fraction of its length. */
export interface TubeForces {
  leastAxial: number;
  greatestAxial: number;
  bendingMoment: number;
  momentAt: number;
  shearStress: number;
}

export interface MemberResult {
  tube: Tube;
  loadCase: SolvedCase;
  forces: TubeForces;
  member: Member;
  loads: MemberLoads;
  assessment: MemberAssessment;
}

/** Along a whole member. */
const INTERVALS = 10;

const resultant = (a: number, b: number): number => Math.sqrt(a * a + b * b);

const bendingOf = ({ momentY, momentZ }: SectionForces): number => resultant(momentY, momentZ);

function forcesAlong(tube: Tube, response: FrameResponse, intervals: number): TubeForces {
  const { area, elasticSectionModulus } = tube.section;
  const found = {
    leastAxial: Infinity,
    greatestAxial: -Infinity,
    bendingMoment: 0,
    momentAt: 0,
    shearStress: 0,
  };
  const visit = (at: number): number => {
    const forces = response.memberForces(tube.index, at);
    const moment = bendingOf(forces);
    // A thin tube's greatest shear is twice its mean, and its polar modulus is twice Z_e.
    const shear =
      (2 * resultant(forces.shearY, forces.shearZ)) / area +
      Math.abs(forces.torsion) / (2 * elasticSectionModulus);
    found.leastAxial = Math.min(found.leastAxial, forces.axial);
    found.greatestAxial = Math.max(found.greatestAxial, forces.axial);
    found.shearStress = Math.max(found.shearStress, shear);
    if (moment > found.bendingMoment * (1 + 1e-9)) found.momentAt = at;
    found.bendingMoment = Math.max(found.bendingMoment, moment);
    return moment;
  };
  let [before, middle] = [visit(0), visit(1 / intervals)];
  for (let station = 2; station <= intervals; station++) {
    const after = visit(station / intervals);
    // Where the moment peaks between stations, it is sought at the top of the parabola through three.
    const offset = (after - before) / (2 * (2 * middle - before - after));
    if (2 * middle > before + after && Math.abs(offset) < 1) visit((station - 1 + offset) / intervals);
    [before, middle] = [middle, after];
  }
  return found;
}

/** One tube in every load case. Its strengths are worked out once for each temperature that it meets. */
export function judgeMember(tube: Tube, whole: WholeMember, cases: readonly SolvedCase[]): MemberResult[] {
  const { role, diameter, thickness, section } = tube;
  const intervals = Math.max(2, Math.ceil((INTERVALS * tube.length) / whole.span - 1e-9));
  const strengths = new Map<number, MemberStrength | undefined>();
  return cases.map((loadCase) => {
    const temperature = loadCase.condition.climateOf(tube).warmest;
    const member = { role, diameter, thickness, length: whole.bucklingLength, temperature };
    const strength = strengths.get(temperature) ?? memberStrength(member, section);
    strengths.set(temperature, strength);
    const forces = forcesAlong(tube, loadCase.response, intervals);
    const { leastAxial, greatestAxial, bendingMoment, shearStress } = forces;
    // 301.5 steps down as the compression passes 0.15 σ_cr, so the greater force is not always the worse.
    return worstOf(
      [leastAxial, greatestAxial].map((axialForce) => {
        const loads = { axialForce, bendingMoment, shearStress };
        return { tube, loadCase, forces, member, loads, assessment: assessMember(member, loads, strength) };
      }),
    );
  });
}
