import { elasticModulus } from '../stainless-steel';
import { bendingStrength, wallSlenderness } from './bending';
import {
  compressionFactor,
  criticalStress,
  effectiveLengthFactor,
  elasticBucklingStress,
  type MemberRole,
} from './column-buckling';
import { localBucklingFactor, localBucklingStress } from './local-buckling';
import type { TubeSection } from '../tube-section';

/** In mm and °C. */
export interface Member {
  role: MemberRole;
  diameter: number;
  thickness: number;
  length: number;
  temperature: number;
}

/** What 301.2, 301.3 and 301.6 allow a member, whatever its loads. Stresses and moduli in N/mm². */
export interface MemberStrength {
  elasticModulus: number;
  /** kℓ/r. */
  slenderness: number;
  elasticBucklingStress: number;
  criticalStress: number;
  compressionFactor: number;
  wallSlenderness: number;
  bendingStrength: number;
  localBucklingStress: number;
  localBucklingFactor: number;
}

/** Undefined where Table 1 has no elastic modulus for the member's temperature. */
export function memberStrength(member: Member, section: TubeSection): MemberStrength | undefined {
  const { diameter: D, thickness: t } = member;
  const E = elasticModulus(member.temperature);
  if (E === undefined) return undefined;

  const slenderness = (effectiveLengthFactor[member.role] * member.length) / section.gyrationRadius;
  const elastic = elasticBucklingStress(E, slenderness);
  const wall = wallSlenderness(E, D, t);
  const local = localBucklingStress(E, D, t);
  return {
    elasticModulus: E,
    slenderness,
    elasticBucklingStress: elastic,
    criticalStress: criticalStress(E, slenderness),
    compressionFactor: compressionFactor(elastic),
    wallSlenderness: wall,
    bendingStrength: bendingStrength(wall, section.plasticSectionModulus / section.elasticSectionModulus),
    localBucklingStress: local,
    localBucklingFactor: localBucklingFactor(local),
  };
}
