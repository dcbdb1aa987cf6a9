import type { RowBuilder, SheetBuilder } from '@hullmark/checks';
import {
  type CriticalLocation,
  type FigureOf,
  onlyStageOf,
  rec47Limit,
  type Tolerance,
} from '@hullmark/survey';

const columns = {
  id: { label: 'Tolerance' },
  min: { label: 'Minimum', unit: '' },
  max: { label: 'Maximum', unit: '' },
  limit: { label: 'Rec. 47 limit', unit: '', clause: '5.2.1' },
  unit: { label: 'Unit' },
  basis: { label: 'Limit from' },
  remedy: { label: 'Remedy' },
};

function judgeTolerance(
  row: RowBuilder<typeof columns>,
  location: CriticalLocation,
  tolerance: Tolerance,
  figure: FigureOf,
): void {
  const { stage, measure, min, max, remedy } = tolerance;
  const unit = measure === 'angle' ? 'deg' : 'mm';
  row.set({ min, max, unit, remedy });
  if (!remedy) row.incomplete('It has no remedy.');
  if ((onlyStageOf[measure] ?? stage) !== stage) row.incomplete('This cannot be measured at that stage.');
  if (min === undefined && max === undefined) {
    row.incomplete('It has neither a minimum nor a maximum.');
    return;
  }

  const limit = rec47Limit(location, stage, measure, figure);
  if (limit?.value === undefined) {
    if (limit) row.incomplete(`Its limit needs ${limit.basis}.`);
    else row.notApplicable('No limit of Rec. 47 is held for this, so it was not compared.');
    return;
  }
  row.set({ limit: limit.value, basis: limit.basis });
  const [relation, demand, side] =
    limit.bound === 'max' ? (['<=', max, 'maximum'] as const) : (['>=', min, 'minimum'] as const);
  row.criterion({
    id: 'rec47',
    label: 'Within Rec. 47',
    clause: '5.2.1',
    unit,
    demand: demand ?? (relation === '<=' ? Infinity : 0),
    relation,
    limit: limit.value,
    reason: `The plan's ${side} is ${demand === undefined ? 'missing' : `${demand} ${unit}`}, and Rec. 47's is ${limit.value} ${unit}.`,
  });
}

export function judgeTolerances(sheet: SheetBuilder, locations: CriticalLocation[], figure: FigureOf): void {
  const table = sheet.table('tolerances', { title: 'Tolerances against Rec. 47', columns, whole: true });
  for (const location of locations)
    for (const each of location.tolerances)
      judgeTolerance(table.row(`${location.id} ${each.measure}, ${each.stage}`), location, each, figure);
}
