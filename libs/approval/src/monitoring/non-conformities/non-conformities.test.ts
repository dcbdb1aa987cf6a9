import { refusalOf } from '../../record/project.fixture';
import { hour, MonitoringScenario, port } from '../monitoring.fixture';
import { concessionsOf } from '../statements/statement-currency';
import { lastReworkAt, raise } from './findings';

let given;
beforeEach(() => {
  given = new MonitoringScenario();
  given.inspect(10, { gap: [4, 5], misalignment: 1 });
});

const statuses = () => given.nonConformities.map(({ status }) => status);
const welded = { stage: 'after-welding' };

test('a miss raises one for its place, stage and measure, with the worst reading and the remedy', () => {
  given.send(given.entry(11, { gap: 6, misalignment: 9 }), given.entry(11, { gap: 6 }, { hull: 'H2' }));
  expect(given.nonConformities).toMatchObject([
    {
      number: 1,
      description: expect.stringContaining('5 mm'),
      remedy: 'Build up the edge.',
      recurrences: [{}],
    },
    { number: 2, hull: 'H1', cause: { measure: 'misalignment' } },
    { number: 3, hull: 'H2' },
  ]);
});

test('findings of one subject in one command share a number', () => {
  const finding = (method) => ({ ...port, cause: { kind: 'ndt', method }, observedAt: hour(20) });
  const events = raise(given.project, ['UT', 'UT', 'MT'].map(finding), given.newId);
  expect(events.map(({ data }) => data.number)).toEqual([2, undefined, 3]);
  expect(events[1].data.nonConformityId).toBe(events[0].data.nonConformityId);
});

describe('whatever the order of arrival', () => {
  const orders = (steps) =>
    steps.length < 2
      ? [steps]
      : steps.flatMap((step, at) => orders(steps.toSpliced(at, 1)).map((rest) => [step, ...rest]));
  const steps = {
    repair: () => given.repair(20),
    'earlier miss': () => given.inspect(15, { gap: 7 }),
    'earlier pass': () => given.inspect(20, { gap: 2 }),
    'later miss': () => given.inspect(25, { gap: 4 }),
    'later pass': () => given.inspect(30, { gap: 2 }),
  };
  const play = (order) => order.forEach((name) => steps[name]());

  test.each(orders(['repair', 'earlier miss', 'later pass']))(
    '%s, %s, %s closes, and keeps the miss',
    (...order) => {
      play(order);
      expect(given.nonConformities).toMatchObject([
        { status: 'closed', recurrences: [{ observedAt: hour(15) }] },
      ]);
      expect(given.measures().gap).toBe('within');
    },
  );

  test.each(orders(['repair', 'later miss', 'later pass']))('%s, %s, %s leaves one open', (...order) => {
    play(order);
    expect(statuses().at(-1)).toBe('open');
    expect(given.measures().gap).toBe('outside');
  });

  test.each(orders(['repair', 'earlier miss', 'earlier pass']))(
    '%s, %s, %s awaits re-inspection',
    (...order) => {
      play(order);
      expect(statuses()).toEqual(['repaired']);
    },
  );
});

describe('nothing is closed by', () => {
  test('a pass without a repair', () => {
    given.inspect(30, { gap: 2 });
    expect(statuses()).toEqual(['open']);
  });

  test('a correction', () => {
    const { inspectionId } = given.nonConformities[0].cause;
    given.inspect(10, { gap: 2 }, { corrects: { inspectionId, reason: 'Typo' } });
    expect(statuses()).toEqual(['open']);
    expect(given.measures().gap).toBe('outside');
  });

  test('a pass of another measure, stage or hull', () => {
    given.repair(20);
    given.inspect(30, { misalignment: 1 });
    given.inspect(30, { gap: 2 }, welded);
    given.inspect(30, { gap: 2 }, { hull: 'H2' });
    expect(statuses()).toEqual(['repaired']);
  });

  test('a flagged pass, until it is confirmed', () => {
    given.repair(20);
    const entryId = given.inspect(30, { gap: 2 }, { signInExpired: true });
    expect(statuses()).toEqual(['repaired']);
    given.confirm(entryId);
    expect(given.nonConformities).toMatchObject([{ status: 'closed', closure: { entryId } }]);
  });

  test('a pass that was received before the repair, whatever its clock said', () => {
    given.confirm(given.inspect(200, { gap: 2 }));
    given.now = hour(110);
    given.repair(105);
    expect(statuses()).toEqual(['repaired']);
  });
});

describe('a repair', () => {
  test.each([9, 101])('at hour %d, before the miss or still to come, is refused', (hours) => {
    expect(refusalOf(() => given.repair(hours))).toBe('repair-time-impossible');
  });

  test.each([
    ['grinding', 'within'],
    ['welding', 'outdated'],
    ['realignment', 'outdated'],
  ])('of a fit-up by %s leaves the other measures %s', (method, status) => {
    given.inspect(12, { undercut: 0 }, welded);
    given.repair(20, method);
    given.inspect(30, { gap: 2 });
    expect(given.measures()).toEqual({ gap: 'within', misalignment: status, undercut: status });
  });

  test('of a finished weld outdates its tests, but not its fit-up', () => {
    given.inspect(12, { undercut: 1 }, welded);
    given.repair(20, 'welding');
    expect(given.measures().misalignment).toBe('within');
    expect(lastReworkAt(given.project, port)).toBe(Date.parse(hour(20)));
  });
});

describe('a concession', () => {
  test.each([
    [5, ['conceded'], 'conceded'],
    [5.1, ['conceded', 'open'], 'outside'],
    [0.5, ['conceded', 'open'], 'outside'],
  ])('of a 5 mm gap, and then one of %d mm, leaves %j', (gap, expected, status) => {
    given.concede();
    given.inspect(30, { gap });
    expect(statuses()).toEqual(expected);
    expect(given.measures().gap).toBe(status);
  });

  test.each([
    [
      'corrected',
      () => ({ corrects: { inspectionId: given.nonConformities[0].cause.inspectionId, reason: 'Typo' } }),
    ],
    ['repaired', () => (given.repair(20), {})],
  ])('does not accept a reading that has been %s', (_, before) => {
    given.inspect(30, { gap: 3.5 }, before());
    given.concede();
    expect(given.measures().gap).toBe('conceded');
    given.inspect(40, { gap: 4 });
    expect(statuses()).toEqual(['conceded', 'open']);
  });

  test('is refused once more has been found than the reviewer saw', () => {
    const seen = { ...given.nonConformities[0] };
    given.inspect(30, { misalignment: 3 });
    expect(refusalOf(() => given.concede(seen))).toBe('changed-since-seen');
  });

  test('is not stated as accepting what a repair has bettered', () => {
    given.repair(20);
    given.inspect(30, { gap: 3.5 });
    given.concede();
    const [{ description }] = concessionsOf(given.project, 'H1');
    expect(description.split('\n').map((line) => line.includes('before its repair'))).toEqual([true, false]);
  });

  test('is final', () => {
    given.concede();
    expect(refusalOf(() => given.concede())).toBe('non-conformity-settled');
    expect(refusalOf(() => given.repair(20))).toBe('non-conformity-settled');
  });
});
