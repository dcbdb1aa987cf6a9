import type { SheetBuilder } from '@hullmark/checks';
import { distinct } from '../lists';
import { withHeadSeasAt, type TestProgrammeInput } from './programme-input';
import { stepsOf } from './steps';

interface StepLimits {
  clause: string;
  /** Degrees. */
  heading: number;
  /** Seconds. */
  period: number;
}

/** Works out each filling's steps from the tests, and judges them where the society has limits. */
export function recordSteps(sheet: SheetBuilder, input: TestProgrammeInput, limits?: StepLimits): void {
  const table = sheet.table('fillings', {
    title: 'Tests by filling',
    columns: {
      filling: { label: 'Filling', unit: '' },
      fullTests: { label: 'Full tests', unit: '' },
      screeningTests: { label: 'Screening tests', unit: '' },
      headingStep: { label: 'Widest step of heading', unit: 'deg' },
      periodStep: { label: 'Widest step of period', unit: 's' },
    },
  });
  for (const filling of distinct(input.tests.map((test) => test.filling))) {
    const tests = withHeadSeasAt(input.headSeas, input.tests).filter((test) => test.filling === filling);
    const screeningTests = tests.filter(({ screening }) => screening).length;
    const { headingStep, periodStep, coarsestAt } = stepsOf(tests, input, limits?.heading ?? 0);
    const row = table.row(filling, {
      fullTests: tests.length - screeningTests,
      screeningTests,
      headingStep,
      periodStep,
    });
    if (!limits) continue;
    const within = { clause: limits.clause, relation: '<=' } as const;
    row.criterion({
      ...within,
      id: 'heading-step',
      label: 'Step of heading',
      unit: 'deg',
      demand: headingStep,
      limit: limits.heading,
    });
    row.criterion({
      ...within,
      id: 'period-step',
      label: 'Step of period',
      unit: 's',
      demand: periodStep,
      limit: limits.period,
      reason: `See the tests at a heading of ${coarsestAt.join('°, ')}°.`,
    });
  }
  sheet.note({
    kind: 'reading',
    clause: limits?.clause,
    text: `Steps are worked out for each filling from its tests, screening tests included: round the whole circle of headings, and from ${input.shortestPeriod} to ${input.longestPeriod} s. A test stands for half a step to either side.`,
  });
}
