import type { RunContext, SheetBuilder } from '@hullmark/checks';
import { distinct, sumOf } from '../lists';
import { conditionId, conditionsOf, type LikelySea } from './conditions';
import {
  FILLING_COLUMN,
  HEAD_SEAS_COLUMN,
  PROBABILITY_COLUMN,
  SEA_COLUMNS,
  seaCells,
  writeRows,
} from './sea-columns';
import type { Seaway } from './seaway';

const COLUMNS = {
  id: { label: 'Condition' },
  filling: FILLING_COLUMN,
  ...SEA_COLUMNS,
  headSeas: HEAD_SEAS_COLUMN,
  probability: PROBABILITY_COLUMN,
} as const;

export function showConditions(
  seaway: Seaway,
  seas: readonly LikelySea[],
  sheet: SheetBuilder,
  context: RunContext,
  clauses: { conditions: string; limits: string },
): void {
  const { conditions, probabilityLimited } = conditionsOf(seaway, seas);
  const probabilityOf = (some: readonly LikelySea[]) => sumOf(some.map(({ probability }) => probability));
  const figure = { unit: '', clause: clauses.conditions };
  sheet.value('conditionCount', { ...figure, label: 'Conditions', value: conditions.length });
  sheet.value('totalProbability', {
    ...figure,
    label: 'Sum of their probabilities',
    value: probabilityOf(conditions),
  });
  const clause = clauses.limits;
  sheet.value('probabilityLimited', {
    label: 'Probability lowered to a limiting height',
    unit: '',
    clause,
    value: probabilityLimited,
  });
  if (probabilityLimited > 0) {
    const text =
      'No probability is dropped by an operability limit. A sea state above it keeps its period, heading and probability, and takes the limiting height, which for a limit on a motion is rounded up to 0.1 m.';
    sheet.note({ kind: 'reading', clause, text });
  }
  if ((seaway.input.heightStep ?? seaway.input.periodStep) !== undefined) {
    const text =
      'Sea states are joined in bands. A condition has the greatest height of its band, the middle period and the sum of the probabilities. Seas met at full speed are never joined with those that slow the ship.';
    sheet.note({ kind: 'information', clause: clauses.conditions, text });
  }

  const rows = conditions.map((condition) => {
    const { filling, probability } = condition;
    return {
      id: conditionId(condition),
      filling,
      ...seaCells(seaway, condition),
      headSeas: seaway.input.headSeas,
      probability,
    };
  });
  writeRows(context, 'conditions', { title: 'Sailing conditions', columns: COLUMNS }, rows);

  const table = sheet.table('headings', {
    title: 'Conditions by heading',
    columns: {
      heading: SEA_COLUMNS.heading,
      probability: PROBABILITY_COLUMN,
      hs: { ...SEA_COLUMNS.hs, label: 'Greatest wave height' },
      speed: { ...SEA_COLUMNS.speed, label: 'Speed in it' },
    },
  });
  for (const heading of distinct(conditions.map((each) => each.heading))) {
    const met = conditions.filter((each) => each.heading === heading);
    const highest = met.reduce((a, b) => (b.hs > a.hs ? b : a));
    table.row(heading, { probability: probabilityOf(met), hs: highest.hs, speed: seaway.speedIn(highest) });
  }
}
