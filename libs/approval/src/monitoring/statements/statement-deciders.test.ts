import { approver, file, refusalOf } from '../../record/project.fixture';
import { location } from '../monitoring.fixture';
import { versionOfHull } from './hull-version';
import { statusOfStatement } from './statement-currency';
import { recordStatementRendering, withdrawStatement } from './statement-deciders';
import { StatementScenario } from './statement.fixture';

let scenario;
beforeEach(() => void (scenario = new StatementScenario().build()));

const status = (statement) => statusOfStatement(scenario.project, statement, scenario.settings);
const withdraw = (statement, seen = versionOfHull(scenario.project, 'H1')) =>
  scenario.record(approver, withdrawStatement(scenario.project, statement, 'Wrong', seen));

test('numbers have no gap, through refusals and withdrawals', () => {
  const first = scenario.issue();
  expect(refusalOf(() => scenario.issue())).toBe('statement-already-issued');
  expect(refusalOf(() => scenario.issue('H2'))).toBe('statement-blocked');
  expect(refusalOf(() => scenario.issue('H9'))).toBe('hull-not-found');
  withdraw(first);
  expect(refusalOf(() => withdraw(first))).toBe('statement-withdrawn');
  const all = [first, scenario.build('H2').issue('H2'), scenario.issue()];
  expect(all.map(({ content }) => content.number)).toEqual(['P/CM001', 'P/CM002', 'P/CM003']);
  expect(all.map(status)).toEqual(['withdrawn', 'current', 'current']);
});

test("the approver must have seen the hull's last entry, but not its sister's", () => {
  const seen = versionOfHull(scenario.project, 'H1');
  scenario.inspect(3, { gap: 2 }, { hull: 'H2' });
  expect(versionOfHull(scenario.project, 'H1')).toBe(seen);
  scenario.inspect(3, { gap: 2 });
  expect(refusalOf(() => scenario.issue('H1', seen))).toBe('changed-since-seen');
  expect(refusalOf(() => withdraw(scenario.issue(), seen))).toBe('changed-since-seen');
});

test('a late miss overtakes it, and only a new statement, which lists the concession, is current', () => {
  const first = scenario.issue();
  scenario.inspect(3, { gap: 5 });
  expect(status(first)).toBe('overtaken');
  scenario.concede();
  expect([scenario.blockers(), status(first)]).toEqual([[], 'overtaken']);
  const second = scenario.issue();
  expect([status(first), status(second)]).toEqual(['superseded', 'current']);
  expect(first.content.concessions).toEqual([]);
  expect(second.content).toMatchObject({
    supersedes: 'P/CM001',
    concessions: [{ number: 1, place: 'Fr 85 P', justification: 'Acceptable' }],
  });
});

test('a repair that it does not count overtakes it', () => {
  const statement = scenario.issue();
  scenario.inspect(3, { gap: 5 });
  scenario.repair(4);
  scenario.inspect(5, { gap: 2, misalignment: 1 });
  scenario.inspect(6, { undercut: 0 }, { stage: 'after-welding' });
  expect([scenario.blockers(), status(statement)]).toEqual([[], 'overtaken']);
});

test('another approved plan overtakes it, and a draft comment does not', () => {
  const statement = scenario.issue();
  scenario.comment('CMP A', { kind: 'survey', draft: true });
  expect(status(statement)).toBe('current');
  scenario.approvePlan('B', [location()]);
  expect(status(statement)).toBe('overtaken');
});

test('a second rendering is not recorded', () => {
  const statement = scenario.issue();
  scenario.record(approver, recordStatementRendering(statement, file('first')));
  expect(recordStatementRendering(statement, file('second'))).toEqual([]);
  expect(statement.file.name).toBe('first');
});
