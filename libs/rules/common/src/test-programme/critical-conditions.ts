import type { SheetBuilder } from '@hullmark/checks';
import type { SailingCondition, TestProgrammeInput } from './programme-input';
import { bearingOf, difference } from './steps';

/** How far from its own heading, in degrees, and period, in seconds, a test stands for a condition. */
interface Reach {
  clause: string;
  heading: number;
  period: number;
}

/** In m: a height that was worked out is tested to the nearest decimetre. */
const HEIGHT_ROUNDING = 0.05;

const columns = {
  number: { label: 'No.', unit: '' },
  filling: { label: 'Filling', unit: '' },
  heading: { label: 'Heading', unit: 'deg' },
  hs: { label: 'Wave height', symbol: 'H_s', unit: 'm' },
  tz: { label: 'Period', symbol: 'T_z', unit: 's' },
  lack: { label: 'What is lacking' },
} as const;

function lackOf(
  condition: SailingCondition,
  { tests, symmetric }: TestProgrammeInput,
  reach: Reach,
): string | undefined {
  const apart = (heading: number) =>
    bearingOf(bearingOf(heading, symmetric) - bearingOf(condition.heading, symmetric), true);
  const atFilling = tests.filter(({ filling }) => difference(filling, condition.filling) === 0);
  if (atFilling.length === 0) return 'No test at this filling';
  const near = atFilling.filter(
    ({ heading, tz }) =>
      apart(heading) <= reach.heading && Math.abs(difference(tz, condition.tz)) <= reach.period,
  );
  if (near.length === 0) return 'No test near this heading and period';
  const asHigh = near.filter(({ hs }) => difference(condition.hs, hs) <= HEIGHT_ROUNDING);
  if (asHigh.length === 0) return 'Tested only in lower waves';
  return asHigh.every(({ screening }) => screening) ? 'Only screened' : undefined;
}

export function recordCriticalConditions(sheet: SheetBuilder, input: TestProgrammeInput, reach: Reach): void {
  const { clause } = reach;
  if (!input.criticalConditions) {
    sheet.incomplete(
      `Give criticalConditions, to show that the tests take in the critical sea states (${clause}).`,
    );
    return;
  }
  const untested = input.criticalConditions
    .flatMap((condition) => {
      const { filling, heading, hs, tz } = condition;
      const lack = lackOf(condition, input, reach);
      return lack === undefined ? [] : [{ filling, heading, hs, tz, lack }];
    })
    .sort((a, b) => b.hs - a.hs || a.filling - b.filling || a.heading - b.heading || a.tz - b.tz);
  const total = input.criticalConditions.length;
  sheet.value('untestedConditions', {
    label: `Critical conditions left untested, of ${total}`,
    unit: '',
    clause,
    value: untested.length,
  });
  sheet.note({
    kind: 'reading',
    clause,
    text: `A full test stands for a critical condition of the same filling within ${reach.heading}° and ${reach.period} s of it, whose waves are no more than ${HEIGHT_ROUNDING} m higher.`,
  });
  if (untested.length === 0) return;
  const table = sheet.table('untested', { title: 'Critical conditions left untested', columns });
  untested.forEach((condition, index) => table.row(index + 1, condition));
  sheet.incomplete(
    `No full test stands for ${untested.length} of the ${total} critical conditions (${clause}).`,
  );
}
