import { term, termsOf, tex } from '@hullmark/checks';
import type { Level } from '../motion-level';
import type { StiffenerInput } from './beam-input';
import { impactCoefficientsOf, tabulatedCoefficients } from './coefficient-working';
import { panelLoads } from './member-loads';
import type { MemberRules } from './member-table';
import { stiffenerBendingFactors, stiffenerModulus } from './required-scantlings';
import { structures } from './structure';

const clauses = {
  boundary: (level: Level) => `3.${level + 1}.2`,
  wash: (level: Level) => (level === 3 ? '3.4.4(2)' : '3.3.3(2)'),
  web: (level: Level) => (level === 3 ? '3.4.5(2)' : '3.3.4(2)'),
};

export const stiffenerRules: MemberRules<StiffenerInput> = {
  name: 'stiffeners',
  title: 'Stiffeners',
  measures: ['Modulus'],
  loads: panelLoads,
  prepare(stiffener, assessment) {
    const { role } = structures[stiffener.partOf];
    const { spacing: s, span: l, yieldStress: ReH, netModulus, netPlasticModulus } = termsOf(stiffener);
    const tabulated = tabulatedCoefficients(stiffener, assessment, 'C_s', stiffener.orientation);
    return (level, p) => {
      const isImpact = level === 3;
      const offered = isImpact ? netPlasticModulus : netModulus;
      if (!offered) {
        assessment.row.incomplete('Level 3 needs its netPlasticModulus.');
        return [];
      }
      const Cs = isImpact
        ? term('C_s', impactCoefficientsOf(assessment).stiffener)
        : tabulated(level === 1 || role === 'web' ? 'Table 3.2.2' : 'Table 3.3.2');
      if (!Cs) return [];
      const f = term('f_{bdg}', stiffenerBendingFactors[isImpact ? 'impact' : stiffener.ends]);
      return [
        {
          id: 'modulus',
          label: isImpact ? 'plastic section modulus' : 'section modulus',
          clause: clauses[role](level),
          measure: 'Modulus',
          required:
            Cs.value > 0
              ? stiffenerModulus(p.value, s.value, l.value, f.value, Cs.value, ReH.value)
              : Infinity,
          working: tex`\frac{${p} * ${s} * ${l}^2}{${f} * ${Cs} * ${ReH}}`,
          offered,
        },
      ];
    };
  },
};
