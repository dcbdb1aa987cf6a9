import { refusalOf } from '../../record/project.fixture';
import { hour, MonitoringScenario } from '../monitoring.fixture';

// The gap may be 1 to 3 mm. It is hour 100.
let given;
beforeEach(() => {
  given = new MonitoringScenario();
  given.inspect(10, { gap: 5 });
});

const statuses = () => given.nonConformities.map(({ status }) => status);
const recorded = (id) => given.project.monitoring.inspections.get(id);
const correcting = (inspectionId) => ({ corrects: { inspectionId, reason: 'Typo' } });

test('a pass from before the repair, by a clock 3 hours fast and held for days, closes nothing', () => {
  given.repair(20);
  const id = given.inspect(22, { gap: 2 }, { sentAt: hour(103) });
  expect(recorded(id)).toMatchObject({ flags: ['clock-ahead'], reckonedAt: hour(19) });
  given.confirm(id);
  expect(statuses()).toEqual(['repaired']);
});

test('a miss from after the repair, by a clock 3 hours slow, is not filed as history', () => {
  given.repair(20);
  given.inspect(21, { gap: 2 });
  const id = given.inspect(19, { gap: 6 }, { sentAt: hour(97) });
  expect(recorded(id).flags).toEqual(['clock-behind']);
  expect(statuses()).toEqual(['closed', 'open']);
});

test.each([
  [-301, ['clock-behind']],
  [-300, []],
  [300, []],
  [301, ['clock-ahead']],
])('a clock %d s out is flagged %j', (seconds, flags) => {
  const sentAt = new Date(Date.parse(given.now) + seconds * 1000).toISOString();
  expect(recorded(given.inspect(30, { gap: 2 }, { sentAt })).flags).toEqual(flags);
});

test('the time of sending is no part of an entry', () => {
  const entry = given.entry(30, { gap: 2 }, { sentAt: hour(100) });
  given.send(entry);
  expect(given.send({ ...entry, sentAt: hour(101) })).toEqual([]);
});

describe('a correction', () => {
  test("keeps the time and the flag of a fast clock's entry, however late it comes", () => {
    const wrong = given.inspect(110, { gap: 2 });
    given.now = hour(120);
    given.repair(105);
    const id = given.inspect(110, { gap: 2.5 }, correcting(wrong));
    expect(recorded(id).flags).toEqual(['clock-ahead']);
    given.confirm(id);
    expect(statuses()).toEqual(['repaired']);
  });

  test('cannot move an entry to after it was received, and so past a repair', () => {
    const wrong = given.inspect(30, { gap: 2 });
    given.now = hour(120);
    given.repair(105);
    expect(refusalOf(() => given.inspect(110, { gap: 2 }, correcting(wrong)))).toBe(
      'correction-observed-later',
    );
  });
});
