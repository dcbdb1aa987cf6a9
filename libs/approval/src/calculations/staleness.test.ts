import { isStale, staleReasonsOfDecision, standingDecisionOf } from '../decisions/standing';
import { analysis, drawing, file, refusalOf, reviewer, Scenario, yard } from '../record/project.fixture';
import { runAgain } from './calculation-deciders';
import { staleReasonsOf } from './staleness';

const linking = (number, revision, links, models = []) =>
  analysis(number, revision, models, { input: { check: 'pack/check', pack: 'pack', links } });

// TANK ← LOADS ← PLATING ← FATIGUE → HULL: LOADS models the tank, and FATIGUE the hull.
let given;
beforeEach(() => {
  given = new Scenario();
  given.submit(
    linking('FATIGUE', 'A', ['plating'], [{ number: 'HULL', revision: 'A' }]),
    linking('PLATING', 'A', ['tables/LOADS-A.pdf']),
    analysis('LOADS', 'A', [{ number: 'TANK', revision: 'A' }]),
    drawing('TANK', 'A'),
    drawing('HULL', 'A'),
    drawing('OTHER', 'A'),
  );
  for (const name of ['LOADS A', 'PLATING A', 'FATIGUE A']) given.sheet(name, 'pass');
});

function approve(name, options) {
  given.recommend(name);
  return given.decide({ [name]: 'approved' }, options);
}

const stale = () =>
  [...given.project.revisions.values()]
    .filter(isStale)
    .map(({ document }) => document.number)
    .sort();
const reasons = (name) => staleReasonsOfDecision(standingDecisionOf(given.revision(name)));
const rerun = (name, actor, carriedOver) =>
  given.record(actor, runAgain(given.revision(name), actor, given.newId, carriedOver));

test('a letter lists every sheet that its approval rests on', () => {
  expect(approve('HULL A').calculations.map(({ document }) => document)).toEqual([
    'FATIGUE',
    'PLATING',
    'LOADS',
  ]);
  expect(stale()).toEqual([]);
});

test('a new drawing marks every sheet and approval downstream, and says why', () => {
  approve('HULL A');
  approve('OTHER A');
  given.submit(drawing('TANK', 'B'));

  expect(stale()).toEqual(['FATIGUE', 'HULL', 'LOADS', 'PLATING']);
  expect(staleReasonsOf(given.revision('FATIGUE A'))).toEqual([
    'It rests on LOADS rev. A, which models TANK rev. A, now superseded.',
  ]);
  expect(refusalOf(() => approve('HULL A'))).toBe('sheet-stale');
});

test('a new revision upstream puts a decision in the making out of date', () => {
  given.recommend('HULL A');
  const seenVersion = given.version('HULL A');
  given.submit(drawing('TANK', 'B'));
  expect(refusalOf(() => given.decide({ 'HULL A': 'approved' }, { seenVersion, justification: 'Yes' }))).toBe(
    'changed-since-seen',
  );
});

test('one re-run brings a chain up to date, and its approval stays stale until decided again', () => {
  approve('HULL A');
  expect(refusalOf(() => rerun('FATIGUE A', yard))).toBe('only-the-society-runs-again');
  given.submit(analysis('LOADS', 'B', [{ number: 'TANK', revision: 'A' }]));
  given.sheet('LOADS B', 'calculated');

  const requests = rerun('FATIGUE A', yard).map(({ data }) =>
    given.project.calculations.get(data.calculationId),
  );
  expect(requests.map(({ revision, sources }) => [revision, sources[0].revision])).toEqual([
    [given.revision('PLATING A'), given.revision('LOADS B')],
    [given.revision('FATIGUE A'), given.revision('PLATING A')],
  ]);
  for (const name of ['PLATING A', 'FATIGUE A']) given.sheet(name, 'pass');
  expect(stale()).toEqual(['HULL']);
  approve('HULL A');
  expect(stale()).toEqual([]);
});

test('running again does not answer a new drawing, unless a reviewer carries the analysis over', () => {
  given.submit(drawing('TANK', 'B'));
  rerun('LOADS A', reviewer);
  given.sheet('LOADS A', 'pass');
  expect(stale()).toContain('LOADS');
  expect(refusalOf(() => rerun('LOADS A', yard, 'Nothing changed'))).toBe('only-a-reviewer-carries-over');

  rerun('LOADS A', reviewer, 'Only the title block changed.');
  given.sheet('LOADS A', 'pass');
  expect(stale()).toEqual(['FATIGUE', 'PLATING']);
});

test('a re-run with the very same sheet leaves all as it was', () => {
  approve('HULL A');
  const first = given.revision('LOADS A').calculations[0];
  const [{ data }] = rerun('LOADS A', reviewer);
  expect(stale()).toContain('HULL');
  given.record(reviewer, [
    {
      type: 'SheetProduced',
      data: { calculationId: data.calculationId, file: file(first.id), summary: first.sheet },
    },
  ]);
  expect(stale()).toEqual([]);
});

test('staleness that the approver justified is no news, but more of it is', () => {
  given.submit(drawing('TANK', 'B'));
  approve('HULL A', { justification: 'The tank kept its size.' });
  expect(reasons('HULL A')).toEqual([]);
  given.submit(analysis('LOADS', 'B'));
  expect(reasons('HULL A')).toContain('It rests on LOADS rev. A, which has been superseded.');
});

test.each([
  ['fail', ['The result of NEW rev. A came after it, and fails.']],
  ['pass', []],
])('a later analysis of an approved drawing that gives %s', (verdict, expected) => {
  approve('OTHER A');
  given.submit(analysis('NEW', 'A', [{ number: 'OTHER', revision: 'A' }]));
  given.sheet('NEW A', verdict);
  expect(reasons('OTHER A')).toEqual(expected);
});

test('an approval over a pending sheet goes stale when the sheet fails', () => {
  given.submit(analysis('NEW', 'A'));
  approve('NEW A', { justification: 'It will pass.' });
  expect(reasons('NEW A')).toEqual([]);
  given.sheet('NEW A', 'fail');
  expect(reasons('NEW A')).toHaveLength(1);
});

test('so does one whose source is later not approved', () => {
  approve('HULL A');
  given.recommend('LOADS A');
  given.decide({ 'LOADS A': 'not-approved' });
  expect(reasons('HULL A')).toEqual(['It rests on LOADS rev. A, which has since been not approved.']);
});

test.each([
  ['links-circular', linking('LOADS', 'B', ['FATIGUE'])],
  ['links-circular', linking('NEW', 'A', ['NEW'])],
  ['linked-analysis-unknown', linking('NEW', 'A', ['TANK'])],
])('%s is refused', (code, document) => {
  expect(() => given.submit(document)).toThrow(
    expect.objectContaining({ faults: [expect.objectContaining({ code })] }),
  );
});
