import { term, termsOf, tex, type Term } from '@hullmark/checks';
import { COLD, KNEE_FACTOR, tangentModulus, WARM } from '../stainless-steel';
import { sigmaY, stepsOf } from '../working';
import { bendingRange } from './bending';
import { effectiveLengthFactor, isSlender } from './column-buckling';
import { isThinWalled } from './local-buckling';
import type { MemberStrength } from './member-strength';
import type { MemberRow } from './members-input';
import { STRESS, type MemberRowBuilder } from './members-table';
import type { TubeSection } from '../tube-section';

export type SectionTerms = Record<'A' | 'r' | 'Ze' | 'Zp', Term>;
export type StrengthTerms = Record<
  'sigmaEl' | 'sigmaCr' | 'etaA' | 'sigmaB' | 'sigmaLocal' | 'etaLocal',
  Term
>;

export function showSection(row: MemberRowBuilder, member: MemberRow, section: TubeSection): SectionTerms {
  const { diameter: D, thickness: t } = termsOf(member);
  const bore = tex`(${D} - 2 * ${t})`;
  const column = stepsOf(row, '301.2');
  const beam = stepsOf(row, '301.3');
  const A = column('Area', 'A', section.area, 'mm²', tex`\frac{\pi}{4} [${D}^2 - ${bore}^2]`);
  const I = column(
    'Moment of inertia',
    'I',
    section.inertia,
    'mm⁴',
    tex`\frac{\pi}{64} [${D}^4 - ${bore}^4]`,
  );
  return {
    A,
    r: column('Radius of gyration', 'r', section.gyrationRadius, 'mm', tex`\sqrt{\frac{${I}}{${A}}}`),
    Ze: beam(
      'Elastic section modulus',
      'Z_e',
      section.elasticSectionModulus,
      'mm³',
      tex`\frac{${I}}{${D} / 2}`,
    ),
    Zp: beam(
      'Plastic section modulus',
      'Z_p',
      section.plasticSectionModulus,
      'mm³',
      tex`\frac{${D}^3 - ${bore}^3}{6}`,
    ),
  };
}

export function showStrength(
  row: MemberRowBuilder,
  member: MemberRow,
  section: SectionTerms,
  strength: MemberStrength,
): StrengthTerms {
  const { temperature } = termsOf(member);
  const span = WARM.temperature - COLD.temperature;
  const E = stepsOf(row, 'Table 1')(
    'Elastic modulus',
    'E',
    strength.elasticModulus,
    STRESS,
    tex`${WARM.modulus} + ${COLD.modulus - WARM.modulus} * \frac{${WARM.temperature} - ${temperature}}{${span}}`,
  );
  const shown = { row, member, section, strength, E };
  return { ...showColumnBuckling(shown), sigmaB: showBending(shown), ...showLocalBuckling(shown) };
}

interface Shown {
  row: MemberRowBuilder;
  member: MemberRow;
  section: SectionTerms;
  strength: MemberStrength;
  E: Term;
}

/** An implicit stress is checked by putting it into E_t, and E_t back into its formula. */
function showTangentModulus({ row, E }: Shown, clause: string, label: string, stress: Term): Term {
  const n = term('n', KNEE_FACTOR);
  return stepsOf(row, clause)(
    label,
    'E_t',
    tangentModulus(E.value, stress.value),
    STRESS,
    tex`\frac{${E}}{1 + 0.002 * \frac{${E} * ${n}}{${sigmaY}} \left(\frac{${stress}}{${sigmaY}}\right)^{${n} - 1}}`,
  );
}

function showColumnBuckling(shown: Shown) {
  const { row, member, section, strength, E } = shown;
  const step = stepsOf(row, '301.2');
  const k = step(`Length factor of a ${member.role}`, 'k', effectiveLengthFactor[member.role], '');
  const slenderness = step(
    'Slenderness',
    'k\\ell/r',
    strength.slenderness,
    '',
    tex`\frac{${k} * ${termsOf(member).length}}{${section.r}}`,
  );
  const sigmaEl = step(
    'Elastic buckling stress',
    '\\sigma_{el}',
    strength.elasticBucklingStress,
    STRESS,
    tex`\frac{\pi^2 * ${E}}{(${slenderness})^2}`,
  );
  const solved = term('\\sigma_{cr}', strength.criticalStress);
  const Et = showTangentModulus(shown, '301.2', 'Tangent modulus at the critical stress', solved);
  const sigmaCr = row.value('criticalStress', solved.value, tex`\frac{\pi^2 * ${Et}}{(${slenderness})^2}`);
  const [label, working] = isSlender(sigmaEl.value)
    ? ['Factor in compression, for σ_el ≤ σ_y']
    : ['Factor in compression, for σ_el > σ_y', tex`0.9 - 0.0827 \sqrt{\frac{${sigmaY}}{${sigmaEl}}}`];
  const etaA = step(label, '\\eta_a', strength.compressionFactor, '', working);
  return { sigmaEl, sigmaCr, etaA };
}

function showBending({ row, member, section, strength, E }: Shown): Term {
  const { diameter: D, thickness: t } = termsOf(member);
  const { above, upTo, intercept, slope } = bendingRange(strength.wallSlenderness);
  const range = [above > 0 && `above ${above}`, upTo < Infinity && `up to ${upTo}`]
    .filter(Boolean)
    .join(' and ');
  const wall = stepsOf(row, '301.3')(
    `Wall slenderness, ${range}`,
    '\\lambda_w',
    strength.wallSlenderness,
    '',
    tex`\frac{${sigmaY} * ${D}}{${E} * ${t}}`,
  );
  const plastic = tex`\frac{${section.Zp}}{${section.Ze}} * ${sigmaY}`;
  const working = slope === 0 ? plastic : tex`(${intercept} - ${slope} * ${wall}) * ${plastic}`;
  return row.value('bendingStrength', strength.bendingStrength, working);
}

function showLocalBuckling(shown: Shown) {
  const { row, member, strength } = shown;
  const { diameter: D, thickness: t } = termsOf(member);
  const step = stepsOf(row, '301.6');
  const solved = term('\\sigma_{local}', strength.localBucklingStress);
  const Et = showTangentModulus(shown, '301.6', 'Tangent modulus at the local buckling stress', solved);
  const sigmaLocal = row.value('localBucklingStress', solved.value, tex`\frac{0.6 * ${Et} * ${t}}{${D}}`);
  const [label, working] = isThinWalled(solved.value)
    ? ['Local factor, for σ_local ≤ 0.55 σ_y']
    : ['Local factor, for σ_local > 0.55 σ_y', tex`0.566 + 0.334 * \frac{${sigmaLocal}}{${sigmaY}}`];
  const etaLocal = step(label, '\\eta_{local}', strength.localBucklingFactor, '', working);
  return { sigmaLocal, etaLocal };
}
