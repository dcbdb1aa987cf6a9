import { staleReasonsOfDecision, standingDecisionOf } from '../decisions/standing';
import { analysis, refusalOf, reviewer, Scenario } from '../record/project.fixture';
import { runAgain } from './calculation-deciders';
import { answerChecklist, judgedVerdictOf } from './checklist';

const checklist = ['extent', 'supports'].map((id) => ({ id, clause: '3.2.1', question: `The ${id}?` }));

let given;
beforeEach(() => {
  given = new Scenario();
  given.submit(analysis('N1', 'A'));
  given.recommend('N1 A');
});

const answer = (calculation, findings) =>
  given.record(
    reviewer,
    answerChecklist(
      calculation,
      Object.entries(findings).map(([itemId, finding]) => ({ itemId, finding, note: 'Seen' })),
    ),
  );

test.each([
  ['incomplete', 'pass', {}, 'incomplete'],
  ['incomplete', 'pass', { extent: 'satisfied' }, 'incomplete'],
  ['incomplete', 'pass', { extent: 'satisfied', supports: 'not-applicable' }, 'pass'],
  ['incomplete', 'pass', { extent: 'not-satisfied' }, 'fail'],
  ['incomplete', 'incomplete', { extent: 'satisfied', supports: 'satisfied' }, 'incomplete'],
  ['fail', 'fail', { extent: 'satisfied', supports: 'satisfied' }, 'fail'],
])(
  'a sheet that is %s, and %s once answered, with %j is judged %s',
  (verdict, verdictOnceAnswered, findings, judged) => {
    const calculation = given.sheet('N1 A', verdict, { checklist, verdictOnceAnswered });
    answer(calculation, findings);
    expect(judgedVerdictOf(calculation)).toBe(judged);
  },
);

test('an approval waits for the answers, prints them, and goes stale if one is reversed', () => {
  const calculation = given.sheet('N1 A', 'incomplete', { checklist, verdictOnceAnswered: 'pass' });
  expect(refusalOf(() => given.decide({ 'N1 A': 'examined' }))).toBe('sheet-incomplete');
  answer(calculation, { extent: 'satisfied', supports: 'satisfied' });
  expect(given.decide({ 'N1 A': 'examined' }).calculations).toMatchObject([
    {
      result: 'pass',
      findings: Array(2).fill({ clause: '3.2.1', finding: 'satisfied', by: 'The reviewer' }),
    },
  ]);
  answer(calculation, { supports: 'not-satisfied' });
  expect(staleReasonsOfDecision(standingDecisionOf(given.revision('N1 A')))).toHaveLength(1);
});

test('answers belong to one sheet', () => {
  const first = given.sheet('N1 A', 'incomplete', { checklist, verdictOnceAnswered: 'pass' });
  expect(refusalOf(() => answer(first, { other: 'satisfied' }))).toBe('checklist-item-unknown');
  answer(first, { extent: 'satisfied', supports: 'satisfied' });
  given.record(reviewer, runAgain(given.revision('N1 A'), reviewer, given.newId));
  expect(judgedVerdictOf(given.sheet('N1 A', 'incomplete', { checklist, verdictOnceAnswered: 'pass' }))).toBe(
    'incomplete',
  );
  expect(refusalOf(() => answer(first, { extent: 'satisfied' }))).toBe('sheet-replaced');
});
