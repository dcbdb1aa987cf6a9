import { defineCheck, term, termsOf, tex, type SheetBuilder, type Term } from '@hullmark/checks';
import { judgeLife, showRequiredLife } from '../fatigue/damage-working';
import { detailColumns, showDetail } from '../fatigue/detail-working';
import { noteReadings, showCurves, showShip } from '../fatigue/ship-working';
import { AsBuiltFatigueInput } from './as-built-input';
import { buttConcentration, cruciformConcentration } from './misalignment';
import { HOT_SPOT_OFFSET, nominalOffset, recalledFormula } from './recalled-figures';

const clause = '4.4.4';

function showOffsetInCurve(
  { joint, offsetInCurve, detail }: AsBuiltFatigueInput,
  t: number,
  sheet: SheetBuilder,
): Term {
  const recalled = detail.stressKind === 'nominal' ? nominalOffset(joint) : HOT_SPOT_OFFSET;
  const share = offsetInCurve ?? recalled.value;
  if (offsetInCurve === undefined) sheet.unconfirmed(recalled);
  return sheet.value('heldOffset', {
    label: 'Offset held by the S-N curve',
    symbol: 'e_0',
    unit: 'mm',
    clause,
    value: share * t,
    working: tex`${term('\\rho', share)} * ${term('t_{min}', t)}`,
  });
}

function showConcentration(input: AsBuiltFatigueInput, sheet: SheetBuilder): Term {
  const { thickness: t1, otherThickness: t2, offset: e } = termsOf(input);
  const [thinner, thicker] = [Math.min(t1.value, t2.value), Math.max(t1.value, t2.value)];
  if (input.offset > thinner)
    sheet.incomplete(
      `An offset of more than the thinner plate's ${thinner} mm is outside the formula's range.`,
    );
  const e0 = showOffsetInCurve(input, thinner, sheet);
  const ti = term('t_i', input.detail.thickness <= thinner ? thinner : thicker);
  const t3 = term('t_3', input.throughThickness ?? 0);
  const plates = [e.value, e0.value, ti.value, t1.value, t2.value] as const;
  const excess = tex`\max(${e} - ${e0},\ 0)`;
  sheet.unconfirmed(recalledFormula(input.joint));
  return sheet.value('stressConcentration', {
    label: 'Stress concentration for misalignment',
    symbol: 'k_m',
    unit: '',
    clause,
    ...(input.joint === 'butt'
      ? {
          value: buttConcentration(...plates),
          working: tex`1 + \frac{6 * ${excess} * ${ti}^{0.5}}{${t1}^{1.5} + ${t2}^{1.5}}`,
        }
      : {
          value: cruciformConcentration(...plates, t3.value),
          working: tex`1 + \frac{6 * ${excess} * ${ti}^2}{${t1}^3 + ${t2}^3 + 2 * ${t3}^3}`,
        }),
  });
}

export const asBuiltFatigueCheck = defineCheck({
  id: 'irs-lng/as-built-fatigue',
  title: 'Fatigue life of a detail as built',
  clause: '4.4.4, 4.6.2, 5.2.4',
  revision: 1,
  kind: 'judging',
  input: AsBuiltFatigueInput,
  run(input, sheet) {
    const { detail } = input;
    const ship = showShip(input, sheet);
    const required = showRequiredLife(sheet, input, '4.6.2');
    const km = showConcentration(input, sheet);
    const range = sheet.value('asBuiltRange', {
      label: 'Stress range as built',
      symbol: 'S_b',
      unit: 'N/mm²',
      clause,
      value: km.value * detail.stressRange,
      working: tex`${km} * ${termsOf(detail).stressRange}`,
    });
    showCurves([detail], sheet);

    const { category: _, ...columns } = { ...detailColumns, id: { label: 'State' } };
    const table = sheet.table('lives', { title: `${detail.id}, as designed and as built`, columns });
    const showLife = (name: string, label: string, symbol: string, { value }: Term) =>
      sheet.value(name, { label, symbol, unit: 'years', clause: '4.6.1', value });
    const designed = table.row('As designed', { curve: detail.curve });
    showLife('designedLife', 'Fatigue life as designed', 'T_{f,d}', showDetail(designed, detail, ship));

    const built = table.row('As built', { curve: detail.curve });
    const meanStress = detail.meanStress === undefined ? undefined : km.value * detail.meanStress;
    const life = showDetail(built, { ...detail, meanStress }, ship, range);
    judgeLife(built, showLife('asBuiltLife', 'Fatigue life as built', 'T_{f,b}', life), required, '4.6.2');

    noteReadings([detail], input, sheet);
    sheet.note({
      kind: 'reading',
      clause,
      text: 'The guideline gives no formula for misalignment. Only the offset beyond what the S-N curve holds counts, and a better fit earns no life. The factor multiplies the whole range and any mean stress. The detail lies in the thinner plate, unless its own thickness is greater than that.',
    });
    if (detail.improvement !== undefined) {
      const text = `The credit for ${detail.improvement} is that of the design sheet, and is judged there.`;
      sheet.note({ kind: 'information', clause: '4.7.2', text });
    }
  },
});
