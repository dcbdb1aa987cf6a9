import { term, termsOf, tex, type Term } from '@hullmark/checks';
import type { Level } from '../motion-level';
import { topOf, type PrimaryMemberInput, type TrippingBracketInput } from './beam-input';
import { impactCoefficientsOf } from './coefficient-working';
import { impactTop } from './impact-pressure';
import type { Assessment, Demand, MemberRules } from './member-table';
import { level2Coefficients } from './permissible-stress';
import {
  cantilever,
  fixedEnds,
  girderBottom,
  girderTop,
  primaryModulus,
  shearArea,
  shearYield,
  type BeamFactors,
} from './required-scantlings';
import { structures } from './structure';

type End = 'top' | 'bottom';
type FactorTerms = Record<keyof BeamFactors, Term>;

/** A section of a beam: its end, where the ends differ, and all that its two formulas take. */
type Section = FactorTerms &
  Record<
    'p' | 'spacing' | 'span' | 'shearSpan' | 'yieldStress' | 'tau' | 'netModulus' | 'netShearArea',
    Term
  > & {
    clause: string;
    coefficient: number;
    end?: End;
  };

const factorTerms = ({ fbdg, fshr }: BeamFactors): FactorTerms => ({
  fbdg: term('f_{bdg}', fbdg),
  fshr: term('f_{shr}', fshr),
});

const showShearYield = ({ row }: Assessment, yieldStress: Term): Term =>
  row.step({
    label: 'Shear yield stress',
    symbol: '\\tau_{eH}',
    unit: 'N/mm²',
    clause: '3.3.3(3)',
    value: shearYield(yieldStress.value),
    working: tex`\frac{${yieldStress}}{\sqrt{3}}`,
  });

function demandsOn(section: Section): Demand[] {
  const {
    p,
    spacing: S,
    span: l,
    shearSpan,
    yieldStress: ReH,
    tau,
    fbdg,
    fshr,
    clause,
    coefficient,
    end,
  } = section;
  const [prefix, where] = end ? [`${end}-`, ` at the ${end}`] : ['', ''];
  return [
    {
      id: `${prefix}modulus`,
      label: `section modulus${where}`,
      clause,
      measure: 'Modulus',
      required: primaryModulus(p.value, S.value, l.value, fbdg.value, coefficient, ReH.value),
      working: tex`\frac{1000 * ${p} * ${S} * ${l}^2}{${fbdg} * ${term('C_s', coefficient)} * ${ReH}}`,
      offered: section.netModulus,
    },
    {
      id: `${prefix}shear-area`,
      label: `shear area${where}`,
      clause,
      measure: 'ShearArea',
      required: shearArea(p.value, S.value, shearSpan.value, fshr.value, coefficient, tau.value),
      working: tex`\frac{10 * ${fshr} * ${p} * ${S} * ${shearSpan}}{${term('C_t', coefficient)} * ${tau}}`,
      offered: section.netShearArea,
    },
  ];
}

/** 3.4.3(2). One b serves all fillings: that of the impact that reaches highest, which is the safe side. */
function showImpactFactors(girder: PrimaryMemberInput, { row, reaching }: Assessment, clause: string) {
  const l = termsOf(girder).span;
  const highest = Math.max(...reaching.flatMap(({ impacts }) => impacts.map(impactTop)));
  // An impact wholly below the girder puts no pressure on it, and b = l would divide by zero.
  const reached = highest > girder.height ? Math.min(highest, topOf(girder)) : topOf(girder);
  const b = row.step({
    label: 'Span above the impact',
    symbol: 'b',
    unit: 'm',
    clause,
    value: topOf(girder) - reached,
    working: tex`${term('z_{top}', topOf(girder))} - ${term('z_{impact}', reached)}`,
  });
  const a = tex`(${l} - ${b})`;
  const formulas = {
    top: {
      ...girderTop(l.value, b.value),
      bending: tex`\frac{12 * ${l}^4}{${a}^3 * (${l} + 3 * ${b})}`,
      shear: tex`\frac{${a}^3 * ${l} - 0.5 * ${a}^4}{${l}^4}`,
    },
    bottom: {
      ...girderBottom(l.value, b.value),
      bending: tex`\frac{12 * ${l}^4}{${a}^2 * (${l}^2 + 2 * ${b} * ${l} + 3 * ${b}^2)}`,
      shear: tex`\frac{${a} * ${l}^3 - ${a}^3 * ${l} + 0.5 * ${a}^4}{${l}^4}`,
    },
  };
  return (end: End): FactorTerms => {
    const { fbdg, fshr } = factorTerms(formulas[end]);
    const { bending, shear } = formulas[end];
    return {
      fbdg: row.step({ ...fbdg, label: `Bending factor at the ${end}`, unit: '', clause, working: bending }),
      fshr: row.step({ ...fshr, label: `Shear factor at the ${end}`, unit: '', clause, working: shear }),
    };
  };
}

const isOnWashBulkhead = ({ partOf }: PrimaryMemberInput) => structures[partOf].role === 'wash';

function clauseOf(member: PrimaryMemberInput, level: Level): string {
  const item = member.kind === 'stringer' ? 1 : 2;
  return isOnWashBulkhead(member) ? `${level === 3 ? '3.4.4' : '3.3.3'}(${item + 2})` : `3.4.3(${item})`;
}

export const primaryMemberRules: MemberRules<PrimaryMemberInput> = {
  name: 'primaryMembers',
  title: 'Stringers and vertical girders',
  measures: ['Modulus', 'ShearArea'],
  loads: (member) => (isOnWashBulkhead(member) ? ['dynamic', 'impact'] : ['impact']),
  prepare(member, assessment) {
    if (member.ends !== 'fixed') {
      assessment.row.incomplete(
        'The guideline gives f_bdg and f_shr only for a member with both ends fixed.',
      );
      return undefined;
    }
    const terms = termsOf(member);
    const tau = showShearYield(assessment, terms.yieldStress);
    const atTop = {
      netModulus: terms.topNetModulus ?? terms.netModulus,
      netShearArea: terms.topNetShearArea ?? terms.netShearArea,
    };
    return (level, p) => {
      const clause = clauseOf(member, level);
      const coefficient = (level === 3 ? impactCoefficientsOf(assessment) : level2Coefficients).primaryMember;
      const section = { ...terms, ...factorTerms(fixedEnds), p, tau, clause, coefficient };
      if (member.kind === 'stringer') return demandsOn(section);
      const factorsAt = level === 3 ? showImpactFactors(member, assessment, clause) : undefined;
      return [
        ...demandsOn({ ...section, ...factorsAt?.('bottom'), end: 'bottom' }),
        ...demandsOn({ ...section, ...factorsAt?.('top'), ...atTop, end: 'top' }),
      ];
    };
  },
};

export const trippingBracketRules: MemberRules<TrippingBracketInput> = {
  name: 'trippingBrackets',
  title: 'Tripping brackets',
  measures: ['Modulus', 'ShearArea'],
  loads: () => ['dynamic'],
  prepare(bracket, assessment) {
    const terms = termsOf(bracket);
    const section = {
      ...terms,
      ...factorTerms(cantilever),
      span: terms.bracketHeight,
      shearSpan: terms.bracketHeight,
      tau: showShearYield(assessment, terms.yieldStress),
      clause: '3.3.4(3)',
      coefficient: level2Coefficients.trippingBracket,
    };
    return (_, p) => demandsOn({ ...section, p });
  },
};
