import {
  term,
  termsOf,
  tex,
  type RowBuilder,
  type SheetBuilder,
  type Term,
  type Working,
} from '@hullmark/checks';
import { lowerGamma, upperGamma } from '@hullmark/numerics';
import { weibullDamage, weibullScale, type SnCurve } from '@hullmark/rules-common';
import { requiredLife } from './fatigue-life';
import type { SpectrumInput } from './spectrum-input';

/** The stress range S, exceeded with probability p, of n cycles whose Weibull shape is h. */
type SpectrumTerms = Record<'S' | 'p' | 'h' | 'n', Term>;

/** Writes Miner's sum over a Weibull spectrum into the row's steps. */
export function showDamage(
  row: Pick<RowBuilder, 'step'>,
  curve: SnCurve,
  { S, p, h, n }: SpectrumTerms,
  clause: string,
): Term {
  const spectrum = { stressRange: S.value, referenceCycles: 1 / p.value, shape: h.value, cycles: n.value };
  const step = (label: string, symbol: string, value: number, working: Working, unit = '') =>
    row.step({ label, symbol, value, working, unit, clause });
  const [m, K] = [term('m', curve.m), term('K', curve.K)];
  const q = step(
    'Weibull scale',
    'q',
    weibullScale(spectrum),
    tex`\frac{${S}}{(-\ln ${p})^{1/${h}}}`,
    'N/mm²',
  );
  const damage = (working: Working) =>
    step('Damage on the curve', 'D_0', weibullDamage(curve, spectrum), working);
  if (!curve.knee || q.value === 0)
    return damage(tex`\frac{${n} * ${q}^{${m}}}{${K}} * \Gamma(1 + ${m}/${h})`);

  const [Sq, m2, K2] = [term('S_q', curve.knee.stress), term("m'", curve.knee.m), term("K'", curve.knee.K)];
  const x = step('Knee in the spectrum', 'x', (Sq.value / q.value) ** h.value, tex`(${Sq}/${q})^{${h}}`);
  const above = step(
    'Upper incomplete gamma function',
    'G_1',
    upperGamma(1 + m.value / h.value, x.value),
    tex`\Gamma(1 + ${m}/${h},\ ${x})`,
  );
  const below = step(
    'Lower incomplete gamma function',
    'G_2',
    lowerGamma(1 + m2.value / h.value, x.value),
    tex`\gamma(1 + ${m2}/${h},\ ${x})`,
  );
  return damage(
    tex`${n} * \left(\frac{${q}^{${m}} * ${above}}{${K}} + \frac{${q}^{${m2}} * ${below}}{${K2}}\right)`,
  );
}

/** The working of a damage that is the sum of these. */
export const damageSumWorking = (damages: readonly Term[]): Working =>
  damages.map((each) => tex`${each}`).reduce((sum, each) => tex`${sum} + ${each}`);

export const showRequiredLife = (sheet: SheetBuilder, input: SpectrumInput, clause: string): Term =>
  sheet.value('requiredLife', {
    label: 'Required fatigue life',
    symbol: 'T_r',
    unit: 'years',
    clause,
    value: requiredLife(input.designLife),
    working: tex`\max(${termsOf(input).designLife},\ 20)`,
  });

export function judgeLife(
  row: Pick<RowBuilder, 'criterion'>,
  life: Term,
  required: Term,
  clause: string,
): void {
  row.criterion({
    id: 'life',
    label: 'Fatigue life',
    clause,
    unit: 'years',
    demand: life.value,
    relation: '>=',
    limit: required.value,
    working: tex`${life} \ge ${required}`,
  });
}

export const lifeColumns = {
  damage: { label: 'Damage in the design life', symbol: 'D', unit: '' },
  life: { label: 'Fatigue life', symbol: 'T_f', unit: 'years' },
  utilisation: { label: 'Utilisation', unit: '' },
} as const;
