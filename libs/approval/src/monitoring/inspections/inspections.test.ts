import { approver, refusalOf, yard } from '../../record/project.fixture';
import { placesOf } from '../board/places';
import { hour, location, MonitoringScenario, port } from '../monitoring.fixture';
import { cancelRequest, requestInspections } from './inspection-deciders';
import { recordInspections } from './record-inspections';
import { siteTurnsOf } from './site-turns';

let given;
beforeEach(() => {
  given = new MonitoringScenario();
});

const recorded = (id) => given.project.monitoring.inspections.get(id);
const welded = { stage: 'after-welding' };
const tighter = location({ tolerances: [{ stage: 'fit-up', measure: 'gap', max: 2, remedy: 'Close up.' }] });

describe('a place', () => {
  test('is complete only when every planned measure of every stage is within tolerance', () => {
    given.inspect(1, { gap: 2, angle: 90 });
    expect(given.measures()).toEqual({ misalignment: 'missing', gap: 'within', undercut: 'missing' });
    given.inspect(2, { misalignment: 4, undercut: 0 });
    expect(given.status()).toMatchObject({
      complete: false,
      stages: [{ complete: true }, { complete: false }],
    });
    given.inspect(3, { undercut: 0.5 }, welded);
    expect(given.status().complete).toBe(true);
    expect(given.status({ ...port, hull: 'H2' }).complete).toBe(false);
  });

  test('of which the plan asks nothing is not complete', () => {
    given.approvePlan('B', [location({ tolerances: [] })]);
    given.inspect(1, { gap: 2 });
    expect(given.status()).toEqual({ complete: false, stages: [] });
  });

  // The fixture's gap is 1 to 3 mm.
  test.each([
    [0.99, 'outside'],
    [1, 'within'],
    [3, 'within'],
    [3.01, 'outside'],
    [[2, 3.5, 2], 'outside'],
  ])('with a gap of %j is %s', (gap, status) => {
    given.inspect(1, { gap });
    expect(given.measures().gap).toBe(status);
    expect(given.nonConformities).toHaveLength(status === 'outside' ? 1 : 0);
  });

  test('is judged afresh under a tighter plan, and its next entry raises the non-conformity', () => {
    const first = given.inspect(1, { gap: 2.5 });
    given.approvePlan('B', [tighter]);
    expect(given.measures().gap).toBe('outside');
    given.inspect(2, { gap: 1.5 });
    expect(given.nonConformities).toMatchObject([{ cause: { inspectionId: first }, remedy: 'Close up.' }]);
    given.concede();
    expect(given.status().complete).toBe(true);
  });
});

describe('an entry', () => {
  test('sent again adds nothing, even after the plan has changed and the sign-in has expired', () => {
    const entry = given.entry(1, { gap: 5 });
    expect(given.send(entry, entry).map(({ type }) => type)).toEqual([
      'InspectionRecorded',
      'NonConformityRaised',
    ]);
    given.approvePlan('B', [tighter]);
    expect(given.send({ ...entry, signInExpired: true })).toEqual([]);
  });

  test.each([
    { note: 'Other' },
    { hull: 'H2' },
    { observedAt: hour(2) },
    { measurements: [{ measure: 'gap', value: 2 }] },
  ])('is refused under a known id with %j', (change) => {
    const entry = given.entry(1, { gap: 5 });
    given.send(entry);
    expect(refusalOf(() => given.send({ ...entry, ...change }))).toBe('entry-id-reused');
  });

  test.each([
    [{ gap: -1 }, {}, 'measurements[0].value'],
    [{ gap: 2, 'leg-length': -1 }, {}, 'measurements[1].value'],
    [{ angle: 181 }, {}, 'measurements[0].value'],
    [{}, { measurements: [{ measure: 'gap', value: 1, line: 'heel' }] }, 'measurements[0].line'],
    [{ gap: 2 }, { hull: 'H9' }, 'hull'],
    [{ gap: 2 }, { place: 'Fr 1' }, 'place'],
    [{ gap: 2 }, { planRevisionId: 'other' }, 'planRevisionId'],
    [{ gap: 2 }, { corrects: { inspectionId: 'none', reason: 'Typo' } }, 'corrects.inspectionId'],
  ])('of %j %j is refused at %s', (values, more, field) => {
    expect(() => given.send(given.entry(1, { gap: 9 }), given.entry(1, values, more))).toThrow(
      expect.objectContaining({ faults: [expect.objectContaining({ path: `entries[1].${field}` })] }),
    );
  });

  test('leaves the project as it was until its events are appended', () => {
    const wrong = given.inspect(1, { gap: 5 });
    given.repair(2);
    const before = structuredClone(given.project.monitoring);
    const entries = [
      given.entry(3, { gap: 6, misalignment: 9 }, { corrects: { inspectionId: wrong, reason: 'Typo' } }),
    ];
    expect(recordInspections(given.project, entries, given.occasion(yard))).toHaveLength(3);
    expect(structuredClone(given.project.monitoring)).toEqual(before);
  });

  test('that is corrected stays on record, counts no more, and is corrected only once', () => {
    const wrong = given.inspect(1, { gap: 2, misalignment: 1 });
    const corrects = { inspectionId: wrong, reason: 'It was the starboard side' };
    const right = given.inspect(1, { gap: 2 }, { place: 'Fr 85 S', corrects });
    expect(recorded(wrong).correctedBy).toBe(recorded(right));
    expect(given.measures()).toMatchObject({ gap: 'missing', misalignment: 'missing' });
    expect(refusalOf(() => given.inspect(1, { gap: 2 }, { corrects }))).toBe('already-corrected');
  });
});

describe('a flagged entry', () => {
  const inHand = () => ({ planRevisionId: given.revision('CMP A').id });

  test.each([
    ['sign-in-expired', () => ({ signInExpired: true })],
    ['clock-ahead', () => ({ observedAt: hour(101) })],
    ['plan-changed', () => (given.approvePlan('B', [location()]), inHand())],
  ])('(%s) passes only once confirmed, and misses at once', (flag, circumstances) => {
    const id = given.inspect(1, { gap: 2, misalignment: 5 }, circumstances());
    expect(recorded(id).flags).toEqual([flag]);
    expect(given.measures()).toMatchObject({ gap: 'unconfirmed', misalignment: 'outside' });
    given.confirm(id);
    expect(given.measures()).toMatchObject({ gap: 'within', misalignment: 'outside' });
    expect(refusalOf(() => given.confirm(id))).toBe('nothing-to-confirm');
  });

  test('is judged against the governing plan, not the one in hand', () => {
    given.approvePlan('B', [tighter]);
    expect(recorded(given.inspect(1, { gap: 2.5 }, inHand()))).toMatchObject({
      judgedRevisionId: given.revision('CMP B').id,
      measurements: [{ max: 2, verdict: 'outside' }],
    });
  });

  test('is kept where its place has left the plan', () => {
    given.approvePlan('B', [location({ places: [{ name: 'Fr 85 S' }] })]);
    expect(recorded(given.inspect(1, { gap: 5 }, inHand())).flags).toEqual([
      'plan-changed',
      'place-not-in-plan',
    ]);
    expect(given.nonConformities).toHaveLength(1);
  });

  test('is kept where the approval has been withdrawn', () => {
    const [letterId] = given.project.letters.keys();
    const revisionIds = [given.revision('CMP A').id];
    given.record(approver, [
      { type: 'LetterWithdrawn', data: { letterId, revisionIds, reason: 'In error' } },
    ]);
    expect(recorded(given.inspect(1, { gap: 5 }, inHand())).flags).toEqual(['plan-changed']);
    expect(given.nonConformities).toHaveLength(1);
    expect(refusalOf(() => given.inspect(1, { gap: 2 }))).toBe('no-approved-plan');
  });
});

describe('a request', () => {
  const request = (places, readyOn = '2026-06-03') =>
    given.record(yard, requestInspections(given.project, { places, stage: 'fit-up', readyOn }, given.newId));
  const open = () => [...given.project.monitoring.requests.values()].filter(({ answeredBy }) => !answeredBy);

  test('is answered by an entry at its place and stage, observed since the place was ready', () => {
    request([port, port, { ...port, hull: 'H2' }]);
    given.inspect(47, { gap: 2 });
    given.inspect(49, { undercut: 0 }, welded);
    expect(open()).toHaveLength(2);
    given.inspect(49, { gap: 2 });
    expect(open()).toMatchObject([{ hull: 'H2' }]);
  });

  test('made again moves the date', () => {
    request([port]);
    request([port], '2026-06-09');
    expect(open()).toMatchObject([{ readyOn: '2026-06-09' }]);
  });

  test('names only places of the plan', () => {
    expect(refusalOf(() => request([{ ...port, locationId: 'CL-09' }]))).toBe('place-unknown');
  });
});

describe('a step on the heel line', () => {
  const heel = (more) =>
    given.inspect(1, {}, { measurements: [{ measure: 'misalignment', value: 3, line: 'heel', ...more }] });

  // Plates of 18 and 14 mm in line show 2 mm: 3 − 2 = 1, and 3 + 2 = 5, against 4.
  test.each([
    ['thicker', 'within'],
    ['thinner', 'outside'],
  ])('with the %s plate proud is %s', (proud, status) => {
    heel({ proud });
    expect(given.measures().misalignment).toBe(status);
  });

  test.each([{}, { value: -3, proud: 'thicker' }, { line: 'median', proud: 'thicker' }])(
    'is refused as %j',
    (more) => {
      expect(refusalOf(() => heel(more))).toBe('measurement-impossible');
    },
  );

  test('can be conceded after a revised thickness has made it a miss', () => {
    given.approvePlan('B', [location({ thickness: 14 })]);
    heel();
    given.approvePlan('C', [location()]);
    given.inspect(2, { misalignment: 1 });
    given.concede();
    expect(given.measures().misalignment).toBe('conceded');
  });
});

test('a cancelled request waits for nobody, and is cancelled once', () => {
  const asked = { places: [port], stage: 'fit-up', readyOn: '2026-06-01' };
  given.record(yard, requestInspections(given.project, asked, given.newId));
  const [id] = given.project.monitoring.requests.keys();
  given.record(yard, cancelRequest(given.project, id));
  expect(siteTurnsOf(given.project, { roles: ['surveyor'] })).toEqual([]);
  expect(placesOf(given.project, given.plan, 'H1')[0].stages[0].request).toBeUndefined();
  expect(refusalOf(() => cancelRequest(given.project, id))).toBe('request-not-open');
});
