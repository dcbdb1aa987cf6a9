import { closeComment, reopenComment } from '../../comments/comment-deciders';
import { withdrawLetter } from '../../letters/letter-deciders';
import {
  analysis,
  approver,
  drawing,
  file,
  refusalOf,
  reviewer,
  surveyor,
} from '../../record/project.fixture';
import { location, port } from '../monitoring.fixture';
import { PLAN_CHECK } from '../plan/recorded-plan';
import { withoutDrafts } from './blockers';
import { starboard, StatementScenario } from './statement.fixture';

const built = (...given) => new StatementScenario(...given).build();
const codes = (scenario, hull) => scenario.blockers(hull).map(({ code }) => code);

function expectOnly(scenario, ...expected) {
  expect(codes(scenario)).toEqual(expected);
  expect(refusalOf(() => scenario.issue())).toBe('statement-blocked');
}

function surveyComment(scenario, more) {
  scenario.submit(drawing('D1', 'A'));
  return scenario.comment('D1 A', { kind: 'survey', ...more });
}

test('nothing blocks a hull that is inspected and tested, and its sister gains nothing by that', () => {
  const scenario = built();
  expect(codes(scenario)).toEqual([]);
  expect(codes(scenario, 'H2')).toEqual(['place-not-inspected', 'ndt-short']);
});

test('CM is not sought', () => expectOnly(built(undefined, { notations: ['DSA'] }), 'cm-not-sought'));

test("the plan's approval is withdrawn", () => {
  const scenario = built();
  const [letter] = scenario.project.letters.values();
  scenario.record(approver, withdrawLetter(letter, 'Wrong', scenario.version('CMP A')));
  expectOnly(scenario, 'no-governing-plan');
});

test('the plan has no locations', () => expectOnly(new StatementScenario([]), 'plan-has-no-places'));

test('one of its locations has no places', () =>
  expectOnly(built([location(), location({ id: 'CL-02', places: [] })]), 'plan-has-no-places'));

test('a later revision of the plan waits for its decision', () => {
  const scenario = built();
  scenario.submit(analysis('CMP', 'B', [], { input: { check: PLAN_CHECK, pack: 'pack' } }));
  expectOnly(scenario, 'plan-approval-stale');
});

test('a design comment on the plan is open', () => {
  const scenario = built();
  const comment = scenario.comment('CMP A');
  expectOnly(scenario, 'design-comment-open');
  scenario.record(reviewer, closeComment(scenario.project, comment, reviewer, { reason: 'Answered' }));
  expect(codes(scenario)).toEqual([]);
});

test('a fatigue analysis has no sheet, and then a hot spot with no location', () => {
  const scenario = built();
  scenario.submit(analysis('F1', 'A', [], { input: { check: 'irs-lng/fatigue', pack: 'pack' } }));
  expectOnly(scenario, 'hot-spots-unknown');
  scenario.sheet('F1 A', 'pass').spots = [
    { table: 'details', row: 'Knuckle', kind: 'fatigue', utilisation: 0.99 },
  ];
  expectOnly(scenario, 'hot-spot-uncovered');
});

test('one measure is missing at one place', () => {
  const scenario = new StatementScenario();
  scenario.measure(port);
  scenario.inspect(1, { misalignment: 3, gap: 2 }, starboard);
  for (const at of [port, starboard]) scenario.testWeld(at);
  expectOnly(scenario, 'place-not-inspected');
  expect(scenario.blockers()[0]).toMatchObject({ locationId: 'CL-01', place: 'Fr 85 S' });
});

test('a tighter revision of the plan undoes an inspection', () => {
  const scenario = built();
  scenario.approvePlan('B', [
    location({ tolerances: [{ stage: 'fit-up', measure: 'misalignment', max: 2, remedy: 'Realign.' }] }),
  ]);
  expectOnly(scenario, 'place-not-inspected');
});

test('a flagged entry is not confirmed, though others cover its place', () => {
  const scenario = built();
  const id = scenario.inspect(3, { gap: 2 }, { signInExpired: true });
  expectOnly(scenario, 'entry-unconfirmed');
  scenario.confirm(id);
  expect(codes(scenario)).toEqual([]);
});

test('NDT is 1 mm short of the 1000 mm planned', () => {
  const scenario = new StatementScenario();
  for (const at of [port, starboard]) scenario.measure(at);
  scenario.testWeld(port);
  scenario.testWeld(starboard, 999);
  expectOnly(scenario, 'ndt-short');
});

test('an as-built life has not been worked out', () => {
  const scenario = new StatementScenario([
    location({ reason: 'fatigue', sources: [{ analysis: 'F1', table: 'details', row: 'Knuckle' }] }),
  ]);
  scenario.submit(
    analysis('F1', 'A', [], { input: { check: 'irs-lng/fatigue', pack: 'pack' }, file: file('F1.json') }),
  );
  scenario.sheet('F1 A', 'pass');
  expectOnly(scenario.build(), 'as-built-not-passed');
});

test('a non-conformity is open at a place that has left the plan, repaired or not', () => {
  const scenario = built();
  scenario.inspect(3, { gap: 5 });
  scenario.approvePlan('B', [location({ places: [{ name: starboard.place }] })]);
  expectOnly(scenario, 'non-conformity-open');
  scenario.repair(4);
  expectOnly(scenario, 'non-conformity-open');
  scenario.concede();
  expect(codes(scenario)).toEqual([]);
});

test('a survey comment is closed only for the sister hull, or is reopened', () => {
  const scenario = built();
  const comment = surveyComment(scenario);
  const close = (hull) =>
    scenario.record(surveyor, closeComment(scenario.project, comment, surveyor, { reason: 'Seen', hull }));
  close('H2');
  expectOnly(scenario, 'survey-comment-open');
  close('H1');
  expect(codes(scenario)).toEqual([]);
  scenario.record(surveyor, reopenComment(comment, surveyor, 'Look again'));
  expectOnly(scenario, 'survey-comment-open');
});

test('a survey comment is still a draft, which only the society is told', () => {
  const scenario = built();
  surveyComment(scenario, { draft: true });
  expectOnly(scenario, 'comment-in-draft');
  expect(withoutDrafts(scenario.blockers())).toEqual([]);
});
