import { drawing, refusalOf, reviewer, Scenario, surveyor, yard } from '../record/project.fixture';
import {
  changeDraft,
  closeComment,
  commentSeenBy,
  discardDraft,
  raiseDrafts,
  reopenComment,
  replyToComment,
} from './comment-deciders';

let given;
beforeEach(() => {
  given = new Scenario();
  given.submit(drawing('D1', 'A'));
});

const close = (comment, actor, hull) =>
  given.record(actor, closeComment(given.project, comment, actor, { reason: 'Seen', hull }));

test('the turn passes with each reply, until the reviewer closes', () => {
  const comment = given.comment('D1 A');
  const statuses = [
    () => given.record(yard, replyToComment(comment, yard, 'Done')),
    () => given.record(reviewer, replyToComment(comment, reviewer, 'Not quite')),
    () => close(comment, reviewer),
    () => given.record(reviewer, reopenComment(comment, reviewer, 'After all')),
  ].map((step) => (step(), comment.status));
  expect(statuses).toEqual(['answered', 'open', 'closed', 'open']);
});

test('a closed comment takes no reply, and is not closed twice', () => {
  const comment = given.comment('D1 A');
  close(comment, reviewer);
  expect(refusalOf(() => replyToComment(comment, yard, 'But'))).toBe('comment-already-closed');
  expect(refusalOf(() => close(comment, reviewer))).toBe('comment-already-closed');
});

test('each kind has its closing role', () => {
  expect(refusalOf(() => close(given.comment('D1 A'), surveyor))).toBe('not-the-closing-role');
  expect(refusalOf(() => close(given.comment('D1 A', { kind: 'survey' }), reviewer, 'H1'))).toBe(
    'not-the-closing-role',
  );
});

test('a survey comment closes with its last hull', () => {
  const comment = given.comment('D1 A', { kind: 'survey' });
  close(comment, surveyor, 'H1');
  expect(comment.status).toBe('open');
  expect([undefined, 'H1', 'H9'].map((hull) => refusalOf(() => close(comment, surveyor, hull)))).toEqual(
    Array(3).fill('hull-required'),
  );
  close(comment, surveyor, 'H2');
  expect(comment.status).toBe('closed');
});

test('a draft is hidden from the yard, can be changed, and takes its number when raised', () => {
  const [discarded, draft] = [given.comment('D1 A', { draft: true }), given.comment('D1 A', { draft: true })];
  expect(refusalOf(() => commentSeenBy(yard, given.project, draft.id))).toBe('comment-not-found');
  given.record(reviewer, discardDraft(discarded));
  given.record(reviewer, changeDraft(draft, { kind: 'note', text: 'Better' }));
  given.comment('D1 A');
  given.record(reviewer, raiseDrafts(given.project, [draft]));

  expect(commentSeenBy(yard, given.project, draft.id)).toMatchObject({
    number: 2,
    kind: 'note',
    text: 'Better',
    status: 'open',
  });
  expect(refusalOf(() => changeDraft(draft, { kind: 'note', text: 'Rewritten' }))).toBe(
    'comment-already-raised',
  );
  expect(refusalOf(() => discardDraft(draft))).toBe('comment-already-raised');
});

test('an anchor must lie on its revision', () => {
  expect(refusalOf(() => given.comment('D1 A', { anchor: { sheet: { calculationId: 'other' } } }))).toBe(
    'anchor-not-on-revision',
  );
});

test('drafts raised together are numbered in turn, each once, or not at all', () => {
  const raised = given.comment('D1 A');
  const [first, second] = [given.comment('D1 A', { draft: true }), given.comment('D1 A', { draft: true })];
  expect(refusalOf(() => raiseDrafts(given.project, [first, raised]))).toBe('comment-already-raised');
  given.record(reviewer, raiseDrafts(given.project, [first, second, first]));
  expect([first.number, second.number, given.project.commentsRaised]).toEqual([2, 3, 3]);
});
