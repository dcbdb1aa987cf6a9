import { term, termsOf, tex, type Term } from '@hullmark/checks';
import type { Level } from '../motion-level';
import { impactCoefficientsOf, tabulatedCoefficients } from './coefficient-working';
import { corrosionAddition } from './corrosion-addition';
import { panelLoads } from './member-loads';
import type { Assessment, Demand, MemberRules } from './member-table';
import { corrugationCoefficients, plateCapacityCorrection } from './permissible-stress';
import type { CorrugationInput, PlateInput, PlatingInput } from './plating-input';
import { aspectCorrection, plateThickness } from './required-scantlings';
import { structures } from './structure';

function showCorrosionAddition(plating: PlatingInput, { input, row }: Assessment): Term | undefined {
  const given = plating.corrosionAddition;
  const tabulated = corrosionAddition(input.nonCorrosive ? 'non-corrosive' : input.tank.use, plating);
  const value = input.csr === 'none' ? Math.max(tabulated, given ?? 0) : given;
  if (value === undefined) {
    row.incomplete('A CSR ship needs the corrosionAddition of its own Rules (Table 3.1.6, note 2).');
    return undefined;
  }
  const label = `Corrosion addition, ${value === given ? 'as given' : 'from the table'}`;
  return row.step({ label, symbol: 't_c', unit: 'mm', clause: 'Table 3.1.6', value });
}

/** 1.2.4. A plate that corrosion would consume fails, and has no net thickness. */
function showNetThickness(
  { row }: Assessment,
  name: string,
  asBuilt: Term,
  addition: Term,
): Term | undefined {
  const heading = { unit: 'mm', clause: '1.2.4' };
  if (asBuilt.value <= addition.value) {
    const label = `Corrosion addition within the ${name} thickness`;
    const id = `${name}-remains`;
    row.criterion({ ...heading, id, label, demand: addition.value, relation: '<', limit: asBuilt.value });
    return undefined;
  }
  return row.step({
    ...heading,
    label: `Offered net ${name} thickness`,
    symbol: 't_{offered}',
    value: asBuilt.value - addition.value,
    working: tex`${asBuilt} - ${addition}`,
  });
}

function requiredThickness(
  plating: PlatingInput,
  level: Level,
  { p, Ca, width, correction }: { p: Term; Ca: Term; width: Term; correction?: Term },
): Pick<Demand, 'measure' | 'required' | 'working'> {
  const { yieldStress } = termsOf(plating);
  const Cd = level === 3 ? term('C_d', plateCapacityCorrection) : undefined;
  const lead = correction ? tex`0.0158 * ${correction} * ${width}` : tex`0.0158 * ${width}`;
  const effectiveWidth = (correction?.value ?? 1) * width.value;
  return {
    measure: 'Thickness',
    required:
      Ca.value > 0
        ? plateThickness(effectiveWidth, p.value, Ca.value, yieldStress.value, Cd?.value)
        : Infinity,
    working: tex`${Cd ? tex`\frac{${lead}}{${Cd}}` : lead} * \sqrt{\frac{${p}}{${Ca} * ${yieldStress}}}`,
  };
}

const plateClauses = {
  boundary: (level: Level) => `3.${level + 1}.1(1)`,
  wash: (level: Level) => (level === 3 ? '3.4.4(1)' : '3.3.3(1)'),
  web: (level: Level) => (level === 3 ? '3.4.5(1)' : '3.3.4(1)'),
};

export const plateRules: MemberRules<PlateInput> = {
  name: 'plates',
  title: 'Plane plating and webs',
  measures: ['Thickness'],
  loads: panelLoads,
  prepare(plate, assessment) {
    const { role } = structures[plate.partOf];
    const { spacing, length, thickness } = termsOf(plate);
    const addition = showCorrosionAddition(plate, assessment);
    const offered = addition && showNetThickness(assessment, 'plate', thickness, addition);
    if (!offered) return undefined;
    const correction = assessment.row.step({
      label: 'Aspect ratio correction',
      symbol: '\\alpha_p',
      unit: '',
      clause: '3.2.1(1)',
      value: aspectCorrection(plate.spacing, plate.length),
      working: tex`\min(1.2 - \frac{${spacing}}{2100 * ${length}}, 1)`,
    });
    const tabulated = tabulatedCoefficients(plate, assessment, 'C_a', plate.stiffening);
    return (level, p) => {
      const Ca =
        level === 3
          ? term('C_a', impactCoefficientsOf(assessment).plate)
          : tabulated(level === 2 && role === 'boundary' ? 'Table 3.3.1' : 'Table 3.2.1');
      if (!Ca) return [];
      const required = requiredThickness(plate, level, { p, Ca, width: spacing, correction });
      return [
        { id: 'thickness', label: 'thickness', clause: plateClauses[role](level), offered, ...required },
      ];
    };
  },
};

/** The tables name horizontal corrugations of a longitudinal bulkhead too, so there the lesser coefficient counts. */
function corrugationCoefficient(corrugation: CorrugationInput, assessment: Assessment) {
  const tabulated = tabulatedCoefficients(corrugation, assessment, 'C_a', 'longitudinal');
  return (level: Level): Term | undefined => {
    if (level === 3) return term('C_a', impactCoefficientsOf(assessment).corrugation);
    const fixed = corrugationCoefficients[level];
    if (corrugation.orientation === 'vertical') return term('C_a', fixed);
    const fromTable = tabulated(level === 1 ? 'Table 3.2.1' : 'Table 3.3.1');
    if (!fromTable) return undefined;
    return assessment.row.step({
      label: 'Coefficient for a corrugation',
      symbol: 'C_a',
      unit: '',
      clause: `3.${level + 1}.1(2)`,
      value: Math.min(fromTable.value, fixed),
      working: tex`\min(${fromTable}, ${fixed})`,
    });
  };
}

export const corrugationRules: MemberRules<CorrugationInput> = {
  name: 'corrugations',
  title: 'Corrugated bulkheads',
  measures: ['Thickness'],
  loads: panelLoads,
  prepare(corrugation, assessment) {
    const terms = termsOf(corrugation);
    const addition = showCorrosionAddition(corrugation, assessment);
    if (!addition) return undefined;
    const strips = (['face', 'web'] as const).flatMap((name) => {
      const offered = showNetThickness(assessment, name, terms[`${name}Thickness`], addition);
      return offered ? [{ name, offered, width: terms[`${name}Width`] }] : [];
    });
    const coefficientAt = corrugationCoefficient(corrugation, assessment);
    return (level, p) => {
      const Ca = coefficientAt(level);
      if (!Ca) return [];
      return strips.map(({ name, offered, width }) => ({
        id: name,
        label: `${name} thickness`,
        clause: `3.${level + 1}.1(2)`,
        offered,
        ...requiredThickness(corrugation, level, { p, Ca, width }),
      }));
    };
  },
};
