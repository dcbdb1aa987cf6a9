import { defineCheck, Quantity } from '@hullmark/checks';
import { BARRED_FROM, BARRED_TO, FILLING_LEVEL } from '@hullmark/rules-common';

const clause = '2.5';

class ReferenceCaseInput {
  @Quantity({ label: 'Cargo tanks', unit: '', integer: true, min: 1 })
  tanks!: number;

  @Quantity({ label: 'Capacity', unit: 'm³', above: 0, plausible: [10_000, 300_000] })
  capacity!: number;

  @Quantity({
    label: 'Greatest low filling',
    ...FILLING_LEVEL,
    description: 'Of those behind the reference loads.',
  })
  barredFrom!: number;

  @Quantity({ label: 'Least high filling', ...FILLING_LEVEL })
  barredTo!: number;

  @Quantity({ label: 'Greatest filling', ...FILLING_LEVEL })
  greatestFilling!: number;
}

export const referenceCaseCheck = defineCheck({
  id: 'bv-sloshing/reference-case',
  title: 'The reference ship',
  clause,
  revision: 1,
  kind: 'judging',
  input: ReferenceCaseInput,
  run(input, sheet) {
    const bounds = [
      ['fewest-tanks', 'Cargo tanks, lower bound', '', input.tanks, '>=', 4],
      ['most-tanks', 'Cargo tanks, upper bound', '', input.tanks, '<=', 4],
      ['least-capacity', 'Capacity, lower bound', 'm³', input.capacity, '>=', 130_000],
      ['greatest-capacity', 'Capacity, upper bound', 'm³', input.capacity, '<=', 155_000],
      ['low-filling', 'Greatest low filling', '', input.barredFrom, '<=', BARRED_FROM],
      ['high-filling', 'Least high filling', '', input.barredTo, '>=', BARRED_TO],
      ['greatest-filling', 'Greatest filling', '', input.greatestFilling, '<=', 0.98],
    ] as const;
    for (const [id, label, unit, demand, relation, limit] of bounds)
      sheet.criterion({ id, label, clause, unit, demand, relation, limit });
  },
});
