import { Choice, Quantity, Rule, type SheetBuilder, term, type Term, termsOf, tex } from '@hullmark/checks';
import { givenOrRecalled, recalledFrom } from '../recalled';
import {
  materialFamilies,
  type MaterialFamily,
  referenceStress,
  strengthDivisors,
  stressLimit,
} from './allowable-stress';

const clause = 'IGC 4.23.3.1';
// A strength in kPa or Pa would pass any stress.
const STRENGTH = { unit: 'N/mm²', above: 0, max: 2000 } as const;
const recalledFactor = { unit: '', optional: true, description: 'Without it, a recalled figure is used.' };

@Rule(
  'yieldStress',
  (material: TankMaterial) => material.yieldStress <= material.tensileStrength,
  'no more than the tensile strength',
)
export class TankMaterial {
  @Choice({ label: 'Material', options: materialFamilies })
  family!: MaterialFamily;

  @Quantity({
    label: 'Least tensile strength at room temperature',
    symbol: 'R_m',
    ...STRENGTH,
    plausible: [200, 1000],
  })
  tensileStrength!: number;

  @Quantity({
    label: 'Least yield stress at room temperature',
    symbol: 'R_e',
    ...STRENGTH,
    plausible: [100, 800],
  })
  yieldStress!: number;

  @Quantity({
    ...recalledFactor,
    label: 'Divisor of the tensile strength',
    symbol: 'A',
    min: 1,
    plausible: [3, 4],
  })
  tensileDivisor?: number;

  @Quantity({
    ...recalledFactor,
    label: 'Divisor of the yield stress',
    symbol: 'B',
    min: 1,
    plausible: [1.5, 2],
  })
  yieldDivisor?: number;

  @Quantity({
    ...recalledFactor,
    label: 'General membrane limit over f',
    above: 0,
    max: 1.5,
    plausible: [0.7, 1],
  })
  membraneFactor?: number;
}

export type TankLimits = Record<'generalMembrane' | 'primary' | 'selfLimiting' | 'testMembrane', Term>;

/** Writes f and the limits that follow from it. */
export function recordTankLimits(sheet: SheetBuilder, material: TankMaterial): TankLimits {
  const { tensileStrength: Rm, yieldStress: Re } = termsOf(material);
  const { family } = material;
  const recalled = { unit: '', source: recalledFrom(clause) };
  const divisor = (symbol: 'A' | 'B', of: string, given: number | undefined) =>
    term(
      symbol,
      givenOrRecalled(sheet, given, {
        ...recalled,
        id: `igc-${of}-divisor-${family}`,
        label: `Type C ${of} divisor ${symbol}, ${family}`,
        value: strengthDivisors[family][symbol],
      }),
    );
  const A = divisor('A', 'tensile', material.tensileDivisor);
  const B = divisor('B', 'yield', material.yieldDivisor);
  const f = sheet.value('referenceStress', {
    label: 'Reference allowable stress',
    symbol: 'f',
    unit: 'N/mm²',
    clause,
    value: referenceStress(Rm.value, Re.value, A.value, B.value),
    working: tex`\min(${Rm} / ${A}, ${Re} / ${B})`,
  });
  const membraneFactor = givenOrRecalled(sheet, material.membraneFactor, {
    ...recalled,
    id: 'igc-general-membrane-factor',
    label: 'Type C general membrane limit over f',
    value: 1,
  });
  const limit = (name: string, label: string, symbol: string, factor: number, of: Term, at = clause) =>
    sheet.value(name, {
      label,
      symbol,
      unit: 'N/mm²',
      clause: at,
      value: stressLimit(factor, of.value),
      working: tex`${factor} * ${of}`,
    });
  return {
    generalMembrane: limit(
      'generalMembraneLimit',
      'Limit of general membrane stress',
      'S_m',
      membraneFactor,
      f,
    ),
    primary: limit('primaryLimit', 'Limit of local membrane and of surface stress', 'S_p', 1.5, f),
    selfLimiting: limit(
      'selfLimitingLimit',
      'Limit of surface stress with self-limiting stress',
      'S_g',
      3,
      f,
    ),
    testMembrane: limit(
      'testMembraneLimit',
      'Limit of membrane stress under test',
      'S_t',
      0.9,
      Re,
      'IGC 4.23.6.1',
    ),
  };
}
