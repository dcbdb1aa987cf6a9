import { analysis, refusalOf, reviewer, Scenario, yard } from '../record/project.fixture';
import { cancel, recordResult, runAgain } from './calculation-deciders';
import { calculationJob } from './calculation-job';
import { dueAt } from './run-order';

let given;
beforeEach(() => {
  given = new Scenario();
  const input = { check: 'pack/check', pack: 'pack', links: ['ONE', 'TWO'] };
  given.submit(analysis('ONE', 'A', []), analysis('TWO', 'A', []), analysis('BOTH', 'A', [], { input }));
});

const runOf = (name) => given.revision(name).calculations.at(-1);
const cancelling = (name, actor = yard) => given.record(actor, cancel(runOf(name), actor, 'Wrong record'));
const rerun = (name, actor) => given.record(actor, runAgain(given.revision(name), actor, given.newId));

test('a cancelled run takes no late result, stands in the way of approval, and can be run again', () => {
  cancelling('ONE A');

  expect(recordResult(runOf('ONE A'), { type: 'SheetProduced' })).toEqual([]);
  given.recommend('ONE A');
  expect(refusalOf(() => given.decide({ 'ONE A': 'approved' }))).toBe('sheet-cancelled');
  rerun('ONE A', yard);
  expect(runOf('ONE A').status).toBe('pending');
});

test('a run that has ended cannot be cancelled, nor the society’s by the yard', () => {
  given.sheet('ONE A', 'fail');
  expect(refusalOf(() => cancelling('ONE A'))).toBe('calculation-ended');
  rerun('ONE A', reviewer);
  expect(refusalOf(() => cancelling('ONE A'))).toBe('not-your-calculation');
  cancelling('ONE A', reviewer);
  expect(runOf('ONE A').status).toBe('cancelled');
});

test('only the last of its sources to end sets a run off', () => {
  given.sheet('TWO A', 'pass');
  expect(dueAt(runOf('BOTH A'))).toBe(Infinity);
  given.sheet('ONE A', 'pass');
  expect(dueAt(runOf('BOTH A'))).toBe(runOf('ONE A').endedAt);
});

test('a dependant does not wait for its other sources to say that one was cancelled', async () => {
  cancelling('TWO A');
  const both = runOf('BOTH A');

  expect(dueAt(both)).toBe(runOf('TWO A').endedAt);
  await expect(
    calculationJob(
      {},
      both.revision,
      both.sources.map((source) => ['', source]),
    ),
  ).rejects.toThrow('It takes figures from TWO rev. A, whose calculation was cancelled.');
});
