import { surveyor, yard } from '../../record/project.fixture';
import { hour, location, MonitoringScenario, port } from '../monitoring.fixture';
import { ndtCoverageAt } from './ndt-coverage';
import { recordNdt, witnessNdt } from './ndt-deciders';
import { YardClock } from './yard-clock';

const at = (hours) => hour(hours).replace('.000Z', '+00:00');
const crack = { indications: [{ kind: 'crack' }], start: 200, length: 300 };
const refused = (code) => expect.objectContaining({ code });

/** The plan asks for UT over 1000 of 2000 mm, 24 h after welding, and 500 mm more for each rejection. */
class Testing extends MonitoringScenario {
  test(hours, more = {}, { by = yard, corrects } = {}) {
    const report = {
      ...port,
      method: 'UT',
      reportNumber: `UT-${hours}`,
      weldedAt: at(0),
      testedAt: at(hours),
      operator: 'UT operator',
      operatorLevel: 2,
      certificateExpiresOn: '2027-01-01',
      start: 0,
      length: 1500,
      result: 'accepted',
      indications: [],
      ...more,
    };
    const events = recordNdt(
      this.project,
      this.occasion(by),
      report,
      corrects && { recordId: corrects, reason: 'Mistyped' },
    );
    this.record(by, events);
    return events[0].data.records[0].recordId;
  }

  get coverage() {
    return ndtCoverageAt(this.project, this.plan.locations.get('CL-01'), port);
  }

  get statuses() {
    return this.nonConformities.map(({ status }) => status);
  }
}

function repaired() {
  const given = new Testing();
  given.test(30, crack);
  given.repair(40, 'welding');
  return given;
}

test('a rejection raises a non-conformity, which a test without a repair does not close', () => {
  const given = new Testing();
  given.test(30, crack);
  given.test(70);
  expect(given.nonConformities).toMatchObject([{ status: 'open', remedy: 'Gouge and weld again.' }]);
  expect(given.coverage).toMatchObject({ complete: false, methods: [{ required: 1500, met: true }] });
  given.repair(40, 'welding');
  expect([given.statuses, given.coverage.complete]).toEqual([['closed'], true]);
});

test.each([
  ['from before the repair', 35, {}],
  ['too soon after the repair', 63.9, {}],
  ['by another method', 70, { method: 'MT' }],
  ['by an operator of level 1', 70, { operatorLevel: 1 }],
  ['short of the rejected stretch', 70, { start: 201 }],
  ['with an indication that cannot be judged', 70, { indications: [{ kind: 'echo' }] }],
  ['of the other side', 70, { place: 'Fr 85 S' }],
])('a test %s closes nothing', (_, hours, more) => {
  const given = repaired();
  given.test(hours, more);
  expect([given.statuses, given.coverage.complete]).toEqual([['repaired'], false]);
});

test('two tests may cover a rejected stretch between them', () => {
  const given = repaired();
  given.test(64, { length: 300 });
  given.test(65, { start: 300, length: 200 });
  expect(given.statuses).toEqual(['closed']);
  expect(given.coverage.outstanding).toEqual(['UT: 500 of 1500 mm tested.']);
});

test('a rejection on the day of the repair, with no time, is not answered by that repair', () => {
  const given = repaired();
  given.test(41, { ...crack, testedAt: '2026-06-02+00:00' });
  given.test(70);
  expect(given.statuses).toEqual(['open']);
});

test('a rejection by an unplanned method is closed by that method', () => {
  const given = new Testing();
  given.test(30, { ...crack, method: 'MT' });
  given.repair(40, 'grinding');
  given.test(41, { method: 'MT' });
  expect(given.statuses).toEqual(['closed']);
});

test('a correction closes nothing, and one that takes back the closing test raises the rejection again', () => {
  const given = new Testing();
  given.test(30, {}, { corrects: given.test(30, crack) });
  expect([given.statuses, given.project.monitoring.ndtRecords.size]).toEqual([['open'], 2]);
  given.repair(40, 'welding');
  given.test(70, { operatorLevel: 1 }, { corrects: given.test(70) });
  expect(given.statuses).toEqual(['closed', 'open']);
});

test('a concession outlives the correction of a name, but not of the finding', () => {
  const given = new Testing();
  const first = given.test(30, crack);
  given.test(31);
  given.concede();
  const second = given.test(30, { ...crack, operator: 'Second operator' }, { corrects: first });
  expect([given.statuses, given.coverage.complete]).toEqual([['conceded'], true]);
  given.test(30, { ...crack, length: 600 }, { corrects: second });
  expect([given.statuses, given.coverage.complete]).toEqual([['conceded', 'open'], false]);
});

test('a concession is refused once its rejection has been corrected to another place unseen', () => {
  const given = new Testing();
  const id = given.test(30, crack);
  const seen = { ...given.nonConformities[0] };
  given.test(30, { ...crack, place: 'Fr 85 S' }, { corrects: id });
  expect(() => given.concede(seen)).toThrow(refused('changed-since-seen'));
});

test('a tighter plan turns an accepted pore into a rejection', () => {
  const atLevel = (level) => [location({ ndt: [{ ...location().ndt[0], level }] })];
  const given = new Testing(atLevel('C'));
  const pore = { indications: [{ kind: 'pore', size: 3.5 }] };
  const id = given.test(30, pore);
  expect(given.coverage.complete).toBe(true);
  given.approvePlan('B', atLevel('B'));
  expect(given.coverage.complete).toBe(false);
  given.test(30, pore, { corrects: id });
  expect(given.statuses).toEqual(['open']);
});

test('an unjudged indication holds a place back, as does welding it again', () => {
  const given = new Testing();
  given.test(30);
  const id = given.test(31, { indications: [{ kind: 'pore' }] });
  expect(given.coverage.complete).toBe(false);
  given.test(31, { indications: [{ kind: 'pore', size: 1 }] }, { corrects: id });
  expect(given.coverage.complete).toBe(true);
  given.inspect(35, { undercut: 2 }, { stage: 'after-welding' });
  given.repair(40, 'welding');
  expect(given.coverage.methods[0].tested).toBe(0);
});

test.each([
  [{ start: 501 }],
  [{ place: 'Fr 86 P' }],
  [{ hull: 'H9' }],
  [{ testedAt: at(200) }],
  [{ weldedAt: at(31) }],
])('a record with %j is refused', (more) =>
  expect(() => new Testing().test(30, more)).toThrow(refused('ndt-record-refused')),
);

test('only a surveyor witnesses, never their own test, and the yard cannot then correct it', () => {
  const given = new Testing();
  const [id, own] = [given.test(30), given.test(31, { operator: surveyor.name })];
  expect(() => witnessNdt(given.project, yard, id)).toThrow(refused('not-a-surveyor'));
  expect(() => witnessNdt(given.project, surveyor, own)).toThrow(refused('witness-is-operator'));
  given.record(surveyor, witnessNdt(given.project, surveyor, id));
  expect(() => given.test(30, {}, { corrects: id })).toThrow(refused('ndt-record-of-surveyor'));
  const correction = given.test(30, {}, { corrects: id, by: surveyor });
  expect(given.project.monitoring.ndtRecords.get(correction).witnessed).toBeUndefined();
});

// Oslo's clocks went back from 03:00 to 02:00 on 25 October 2026.
test("times are put on the yard's clock, and an hour that comes twice is read against the delay", () => {
  const [oslo, twice] = [new YardClock('Europe/Oslo'), { day: '2026-10-25', time: '02:30:00' }];
  expect(oslo.momentOf(twice, 'earliest')).toBe('2026-10-25T02:30:00+02:00');
  expect(oslo.momentOf(twice, 'latest')).toBe('2026-10-25T02:30:00+01:00');
  expect(oslo.momentOf({ day: '2026-10-25' }, 'latest')).toBe('2026-10-25+01:00');
  const utc = { day: '2026-03-02', time: '20:00:00', offset: 0 };
  expect(new YardClock('Asia/Kolkata').momentOf(utc, 'latest')).toBe('2026-03-03T01:30:00+05:30');
});
