import {
  defineCheck,
  Group,
  Quantity,
  type RowBuilder,
  Rule,
  Table,
  term,
  type Term,
  termsOf,
  tex,
  Text,
} from '@hullmark/checks';
import { MEASURED_FIT, MeasuredFit, MISALIGNMENT_FACTOR, showMisalignment } from '@hullmark/rules-common';
import {
  damageSumWorking,
  judgeLife,
  lifeColumns,
  showDamage,
  showRequiredLife,
} from '../fatigue/damage-working';
import { curveOf } from '../tower/tower-fatigue-check';
import { Condition, sharesAddUp, TowerSpectrum } from '../tower/tower-fatigue-input';
import { showLife, states } from './lives';

const clause = '7.5.6.2.2';
const RANGE = { unit: 'N/mm²', min: 0, plausible: [0, 1000], clause } as const;

class ConditionRanges extends Condition {
  @Quantity({
    label: 'Hot spot range as designed',
    description: 'With every stress concentration and thickness effect.',
    symbol: 'S_d',
    ...RANGE,
  })
  range!: number;

  @Quantity({ label: 'The same at the other toe of the weld', ...RANGE, optional: true })
  otherRange?: number;
}

@Rule('conditions', ({ conditions }: AsBuiltTowerInput) => sharesAddUp(conditions), 'shares that add up to 1')
@Rule(
  'conditions',
  ({ conditions }: AsBuiltTowerInput) => conditions.some(({ range }) => range > 0),
  'a range above 0 in at least one of them',
)
@Rule(
  'conditions',
  ({ conditions }: AsBuiltTowerInput) =>
    new Set(conditions.map(({ otherRange }) => otherRange === undefined)).size === 1,
  'an otherRange in every row, or in none',
)
class AsBuiltTowerInput extends TowerSpectrum {
  @Text({
    label: 'Hot spot',
    description: 'One row of irs-lng/tower-fatigue, or of the joint fatigue of irs-lng/tower-frame.',
  })
  hotSpot!: string;

  @Table(ConditionRanges, { label: 'Loading conditions', clause: '7.5.4.2', judged: false })
  conditions!: ConditionRanges[];

  @Quantity(MISALIGNMENT_FACTOR)
  misalignmentFactor?: number;

  @Group(MeasuredFit, { ...MEASURED_FIT, clause: '5.2.4' })
  fit!: MeasuredFit;
}

const columns = { id: { label: 'State' }, ...lifeColumns } as const;
type Row = RowBuilder<typeof columns>;

function showToe(row: Row, input: AsBuiltTowerInput, toe: 'range' | 'otherRange', factor?: Term) {
  const { cycles, probability: p, weibullShape: h } = termsOf(input);
  const damages = input.conditions.map((condition, index) => {
    const designed = term('S_d', condition[toe] ?? 0);
    const S = row.step({
      label: `Hot spot range${toe === 'range' ? '' : ' at the other toe'}, ${condition.id}`,
      symbol: 'S',
      unit: 'N/mm²',
      clause,
      value: (factor?.value ?? 1) * designed.value,
      working: factor && tex`${factor} * ${designed}`,
    });
    const n = term('N', condition.share * cycles.value);
    return term(`D_{0,${index + 1}}`, showDamage(row, curveOf(input), { S, p, h, n }, '7.5.6.2.5').value);
  });
  return {
    value: damages.reduce((sum, { value }) => sum + value, 0),
    working: damageSumWorking(damages),
  };
}

/** On a curve of two slopes, the worse toe as designed need not be the worse as built. */
function showHotSpot(row: Row, input: AsBuiltTowerInput, factor?: Term): Term {
  const one = showToe(row, input, 'range', factor);
  const other =
    input.conditions[0]?.otherRange === undefined ? one : showToe(row, input, 'otherRange', factor);
  const { value, working } = other.value > one.value ? other : one;
  const [Td, D] = [termsOf(input).designLife, row.value('damage', value, working)];
  return row.value('life', Td.value / D.value, tex`${Td}/${D}`);
}

export const asBuiltTowerFatigueCheck = defineCheck({
  id: 'irs-lng/as-built-tower-fatigue',
  title: 'Pump tower: fatigue life of a hot spot as built',
  clause: '5.2.4, 7.5.6.2, 7.5.7.2',
  revision: 1,
  kind: 'judging',
  input: AsBuiltTowerInput,
  run(input, sheet) {
    const limit = '7.5.7.2.1';
    const required = showRequiredLife(sheet, input, limit);
    const factor = showMisalignment(sheet, input.fit, input, clause);
    const table = sheet.table('lives', { title: `${input.hotSpot}, as designed and as built`, columns });
    showLife(sheet, 'designed', showHotSpot(table.row(states.designed.row), input), limit);
    const built = table.row(states.asBuilt.row);
    judgeLife(built, showLife(sheet, 'asBuilt', showHotSpot(built, input, factor), limit), required, limit);
    sheet.note({
      kind: 'reading',
      clause,
      text: "A tube's wall is taken as a flat plate, which errs on the safe side. The stress concentrations of a tubular joint are those of its true shape, and hold no misalignment unless an allowance is stated.",
    });
  },
});
