import { term, termsOf, tex, type RowBuilder, type Term } from '@hullmark/checks';
import { lifeColumns, showDamage } from './damage-working';
import type { FatigueDetail } from './fatigue-input';
import {
  corrodedDamage,
  corrodedLife,
  meanStressFactor,
  rangeAtTenThousand,
  thicknessFactor,
} from './fatigue-life';
import { snCurve } from './sn-curves';

export const detailColumns = {
  id: { label: 'Detail' },
  category: { label: 'Kind' },
  curve: { label: 'Curve' },
  thicknessFactor: { label: 'Thickness factor', symbol: 'f_t', unit: '', clause: '4.5.2' },
  meanStressFactor: { label: 'Mean stress factor', symbol: 'f_m', unit: '', clause: '4.4.2' },
  effectiveRange: { label: 'Effective range', symbol: 'S', unit: 'N/mm²', clause: '4.5.2' },
  ...lifeColumns,
} as const;

type Row = Pick<RowBuilder<Omit<typeof detailColumns, 'id' | 'category'>>, 'step' | 'value'>;

/** Design life, cycles, probability, Weibull shape and the weight of compression. */
export type ShipTerms = Record<'Td' | 'n' | 'p' | 'h' | 'c', Term>;

function showEffectiveRange(row: Row, detail: FatigueDetail, S0: Term, { p, h, c }: ShipTerms): Term {
  const t = term('t', detail.thickness);
  const ft = row.value('thicknessFactor', thicknessFactor(t.value), tex`(\max(${t},\ 22)/22)^{0.25}`);
  if (detail.meanStress === undefined)
    return row.value('effectiveRange', ft.value * S0.value, tex`${ft} * ${S0}`);
  const S4 = row.step({
    label: 'Range at a probability of 10⁻⁴',
    symbol: 'S_4',
    unit: 'N/mm²',
    clause: '4.4.2',
    value: rangeAtTenThousand(S0.value, p.value, h.value),
    working: tex`${S0} * \left(\frac{\ln 0.0001}{\ln ${p}}\right)^{1/${h}}`,
  });
  const mean = term('\\sigma_m', detail.meanStress);
  const fm = row.value(
    'meanStressFactor',
    meanStressFactor(mean.value, S4.value, c.value),
    tex`${c} + (1 - ${c}) * \min(\max(0.5 + ${mean}/${S4},\ 0),\ 1)`,
  );
  return row.value('effectiveRange', ft.value * fm.value * S0.value, tex`${ft} * ${fm} * ${S0}`);
}

function showImprovement(row: Row, { improvementFactor = 1 }: FatigueDetail, D0: Term): Term {
  if (improvementFactor === 1) return D0;
  return row.step({
    label: 'Damage after weld improvement',
    symbol: 'D_w',
    unit: '',
    clause: '4.7.2',
    value: D0.value / improvementFactor,
    working: tex`${D0}/${term('f_w', improvementFactor)}`,
  });
}

/** Works a detail from its stress range to its fatigue life, which it returns. */
export function showDetail(
  row: Row,
  detail: FatigueDetail,
  ship: ShipTerms,
  range = termsOf(detail).stressRange,
): Term {
  const { Td } = ship;
  const terms = { ...ship, h: term('h', detail.weibullShape ?? ship.h.value) };
  const S = showEffectiveRange(row, detail, range, terms);
  const inAir = showImprovement(
    row,
    detail,
    showDamage(row, snCurve(detail.curve), { ...terms, S }, '4.6.1'),
  );
  const Tu = term('T_u', detail.protected ? (detail.timeUnprotected ?? 0) : Td.value);
  if (Tu.value === 0) {
    const D = row.value('damage', inAir.value, tex`${inAir}`);
    return row.value('life', Td.value / D.value, tex`${Td}/${D}`);
  }
  row.value('damage', corrodedDamage(inAir.value, Td.value, Tu.value), tex`${inAir} * (1 + ${Tu}/${Td})`);
  return row.value(
    'life',
    corrodedLife(Td.value / inAir.value, Td.value - Tu.value),
    tex`\min\left(\frac{${Td}}{${inAir}},\ \frac{${Td}/${inAir} + ${Td} - ${Tu}}{2}\right)`,
  );
}
