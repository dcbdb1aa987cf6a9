import {
  defineCheck,
  term,
  termsOf,
  tex,
  type RowBuilder,
  type SheetBuilder,
  type Term,
} from '@hullmark/checks';
import { askAboutAllowances, twoSlopeCurve, type SnCurve } from '@hullmark/rules-common';
import { hotSpotAsBuilt } from '../as-built/tower-runs';
import {
  damageSumWorking,
  judgeLife,
  lifeColumns,
  showDamage,
  showRequiredLife,
} from '../fatigue/damage-working';
import {
  conditionsOf,
  TowerFatigueInput,
  type HotSpot,
  type NominalRanges,
  type TowerSpectrum,
} from './tower-fatigue-input';

export function curveOf({
  curve: { slope: m, intercept: K, kneeCycles, lowerSlope },
}: TowerSpectrum): SnCurve {
  return kneeCycles === undefined || lowerSlope === undefined
    ? { m, K }
    : twoSlopeCurve({ m, K }, kneeCycles, lowerSlope);
}

/** The guideline fixes no probability, and the rarer a range is said to be, the less damage it does. */
export function askAboutRareRanges(sheet: SheetBuilder, { probability }: TowerSpectrum): void {
  if (probability >= 1e-5) return;
  const question = `Are the loads behind the stress ranges as rare as the stated probability of exceedance, ${probability}?`;
  sheet.checklist({ id: 'probability', clause: '7.5.6.2.4', question });
}

/** Returns the damage done in one loading condition's share of the life. */
function showCondition(
  row: Pick<RowBuilder, 'step'>,
  input: TowerFatigueInput,
  hotSpot: HotSpot,
  ranges: NominalRanges,
  share: number,
): Term {
  const { axialFactor: ka, inPlaneFactor: ki, outOfPlaneFactor: ko } = termsOf(hotSpot);
  const { axialRange: Sa, inPlaneRange: Si, outOfPlaneRange: So } = termsOf(ranges);
  const { cycles, probability: p, weibullShape: h } = termsOf(input);
  const S = row.step({
    label: `Hot spot range, ${ranges.condition}`,
    symbol: 'S',
    unit: 'N/mm²',
    clause: '7.5.6.2.2',
    value: ka.value * Sa.value + ki.value * Si.value + ko.value * So.value,
    working: tex`${ka} * ${Sa} + ${ki} * ${Si} + ${ko} * ${So}`,
  });
  const n = row.step({
    label: `Cycles, ${ranges.condition}`,
    symbol: 'N',
    unit: '',
    clause: '7.5.4.2',
    value: share * cycles.value,
    working: tex`${term('\\alpha', share)} * ${cycles}`,
  });
  return showDamage(row, curveOf(input), { S, p, h, n }, '7.5.6.2.5');
}

export const towerFatigueCheck = defineCheck({
  id: 'irs-lng/tower-fatigue',
  title: 'Pump tower: fatigue of welded joints',
  clause: '7.5.6.2, 7.5.7.2',
  revision: 1,
  kind: 'judging',
  input: TowerFatigueInput,
  asBuilt: hotSpotAsBuilt,
  run(input, sheet) {
    const Td = termsOf(input).designLife;
    const required = showRequiredLife(sheet, input, '7.5.7.2.1');
    const table = sheet.table('hotSpots', {
      title: 'Hot spots',
      columns: { id: { label: 'Hot spot' }, ...lifeColumns },
    });
    for (const hotSpot of input.hotSpots) {
      const row = table.row(hotSpot.id);
      const damages = conditionsOf(input).flatMap(({ id, share }, index) => {
        const ranges = input.ranges.find((each) => each.hotSpot === hotSpot.id && each.condition === id);
        if (ranges)
          return term(`D_{0,${index + 1}}`, showCondition(row, input, hotSpot, ranges, share).value);
        row.incomplete(`no stress ranges are given for ${id} (7.5.4.2).`);
        return [];
      });
      const total = damages.reduce((sum, { value }) => sum + value, 0);
      if (total === 0) {
        row.incomplete('no stress range reaches it, so it has no fatigue life to judge.');
        continue;
      }
      const D = row.value('damage', total, damageSumWorking(damages));
      judgeLife(row, row.value('life', Td.value / total, tex`${Td}/${D}`), required, '7.5.7.2.1');
    }
    askAboutRareRanges(sheet, input);
    askAboutAllowances(sheet, input.hotSpots, '7.5.6.2.2');
    sheet.note({
      kind: 'reading',
      clause: '7.5.6.2.2',
      text: 'The axial and both bending ranges are added as if in phase, each with its own stress concentration. Any thickness effect belongs in those factors or in the curve.',
    });
  },
});
