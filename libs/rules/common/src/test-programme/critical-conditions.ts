import type { SheetBuilder } from '@hullmark/checks';
import {
  withHeadSeasAt,
  type ModelTest,
  type SailingCondition,
  type TestProgrammeInput,
} from './programme-input';
import { bearingOf, difference } from './steps';

/** How far from its own heading, in degrees, and period, in seconds, a test stands for a condition. */
interface Reach {
  clause: string;
  heading: number;
  period: number;
}

/** In m: a height that was worked out is tested to the nearest decimetre. */
const HEIGHT_ROUNDING = 0.05;
/** In knots. A higher sea slows the ship, and is then not the same test made harder. */
const SPEED_REACH = 1;

const columns = {
  number: { label: 'No.', unit: '' },
  filling: { label: 'Filling', unit: '' },
  heading: { label: 'Heading', unit: 'deg' },
  hs: { label: 'Wave height', symbol: 'H_s', unit: 'm' },
  tz: { label: 'Period', symbol: 'T_z', unit: 's' },
  speed: { label: 'Speed', symbol: 'V', unit: 'kn' },
  lack: { label: 'What is lacking' },
} as const;

function lackOf(
  condition: SailingCondition,
  tests: readonly ModelTest[],
  symmetric: boolean,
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
  const { speed } = condition;
  const asFast = asHigh.filter(
    (test) => speed === undefined || Math.abs(difference(test.speed ?? 0, speed)) <= SPEED_REACH,
  );
  if (asFast.length === 0)
    return asHigh.some((test) => test.speed === undefined)
      ? 'The test states no speed'
      : 'Tested only at another speed';
  return asFast.every(({ screening }) => screening) ? 'Only screened' : undefined;
}

export function recordCriticalConditions(sheet: SheetBuilder, input: TestProgrammeInput, reach: Reach): void {
  const { clause } = reach;
  if (!input.criticalConditions) {
    sheet.incomplete(
      `Give criticalConditions, to show that the tests take in the critical sea states (${clause}).`,
    );
    return;
  }
  if (input.criticalConditions.length === 0) {
    sheet.incomplete(
      `criticalConditions has no rows, so nothing shows that the tests take in the worst seas (${clause}). List those nearest the tank's periods, or widen the margin of the sea states.`,
    );
    return;
  }
  const tests = withHeadSeasAt(input.headSeas, input.tests);
  if (
    [...input.tests, ...input.criticalConditions].some(
      (row) => (row.headSeas ?? input.headSeas) !== input.headSeas,
    )
  ) {
    const text = `Some rows have head seas at ${180 - input.headSeas}°. Their headings are turned to this programme's, with head seas at ${input.headSeas}°.`;
    sheet.note({ kind: 'information', clause, text });
  }
  const untested = withHeadSeasAt(input.headSeas, input.criticalConditions)
    .flatMap((condition) => {
      const { filling, heading, hs, tz, speed } = condition;
      const lack = lackOf(condition, tests, input.symmetric, reach);
      return lack === undefined ? [] : [{ filling, heading, hs, tz, speed, lack }];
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
    text: `A full test stands for a critical condition of the same filling within ${reach.heading}° and ${reach.period} s of it, whose waves are no more than ${HEIGHT_ROUNDING} m higher. Where the condition has a speed, the test's is within ${SPEED_REACH} kn of it.`,
  });
  if (untested.length === 0) return;
  const table = sheet.table('untested', { title: 'Critical conditions left untested', columns });
  untested.forEach((condition, index) => table.row(index + 1, condition));
  sheet.incomplete(
    `No full test stands for ${untested.length} of the ${total} critical conditions (${clause}).`,
  );
}
