import { drawing, refusalOf, reviewer, Scenario, yard } from '../record/project.fixture';
import { closeComment, replyToComment } from './comment-deciders';
import { importReplies, judgeReplies, keyOf } from './reply-import';

let given;
beforeEach(() => {
  given = new Scenario();
  given.submit(drawing('D1', 'A'));
});

const rowFor = (comment, reply, more = {}) => ({
  sheet: 'Comments',
  row: 2,
  number: String(comment.number),
  key: keyOf(comment),
  reply,
  ...more,
});
const outcomesOf = (...rows) => judgeReplies(given.project, rows).map(({ outcome }) => outcome);
const apply = (rows, ...comments) =>
  given.record(
    yard,
    importReplies(
      given.project,
      yard,
      rows,
      comments.map(({ id }) => id),
    ),
  );

test('each row is judged against what has happened since the export', () => {
  const [open, blank, sent, closed, changed] = Array.from({ length: 5 }, () => given.comment('D1 A'));
  const rows = [open, blank, sent, closed, changed].map((each) =>
    rowFor(each, each === blank ? ' ' : 'A\r\nB'),
  );
  given.record(yard, replyToComment(sent, yard, 'A\nB'));
  given.record(reviewer, closeComment(given.project, closed, reviewer, { reason: 'Withdrawn' }));
  given.record(reviewer, replyToComment(changed, reviewer, 'Also the bracket'));
  expect(outcomesOf(...rows)).toEqual(['add', 'unchanged', 'already-sent', 'closed', 'changed']);
});

test("a draft, a foreign key and a key beside another comment's number are unknown", () => {
  const [comment, draft] = [given.comment('D1 A'), given.comment('D1 A', { draft: true })];
  const rows = [
    rowFor(draft, 'Yes'),
    ...[{ key: 'other/0' }, { key: '' }, { key: `${comment.id}/3` }, { number: '2' }].map((more) =>
      rowFor(comment, 'Yes', more),
    ),
  ];
  expect(judgeReplies(given.project, rows).map((row) => [row.outcome, row.comment])).toEqual(
    Array(5).fill(['unknown', undefined]),
  );
});

test('a reply that could not be sent by hand is refused, and so are two for one comment', () => {
  const comment = given.comment('D1 A');
  const faulty = [
    rowFor(comment, 'x'.repeat(10_001)),
    rowFor(comment, 'a\0b'),
    rowFor(comment, '', { fault: 'errs' }),
  ];
  expect(outcomesOf(...faulty)).toEqual(Array(3).fill('refused'));
  expect(outcomesOf(rowFor(comment, 'Yes'), rowFor(comment, 'No'))).toEqual(['refused', 'refused']);
  expect(outcomesOf(rowFor(comment, 'Yes'), rowFor(comment, 'Yes'))).toEqual(['add', 'unchanged']);
});

test('a file is applied once, but the same words may answer a later round', () => {
  const comment = given.comment('D1 A');
  const rows = [rowFor(comment, 'Noted')];
  apply(rows, comment);
  given.record(reviewer, replyToComment(comment, reviewer, 'And frame 12'));
  expect(refusalOf(() => apply(rows, comment))).toBe('preview-out-of-date');
  apply([rowFor(comment, 'Noted')], comment);
  expect(comment.thread.map(({ text }) => text)).toEqual(['Noted', 'And frame 12', 'Noted']);
});

test('nothing is added if one comment has changed since the preview', () => {
  const comments = [given.comment('D1 A'), given.comment('D1 A')];
  const rows = comments.map((comment) => rowFor(comment, 'Done'));
  given.record(reviewer, replyToComment(comments[1], reviewer, 'Wait'));
  expect(refusalOf(() => apply(rows, ...comments))).toBe('preview-out-of-date');
});

test('an internal note does not make a row stale, which would betray it', () => {
  const comment = given.comment('D1 A');
  const row = rowFor(comment, 'Done');
  const data = {
    documentId: comment.revision.document.id,
    commentId: comment.id,
    text: 'Hm',
    attachments: [],
  };
  given.record(reviewer, [{ type: 'InternalNoteAdded', data }]);
  expect(outcomesOf(row)).toEqual(['add']);
});
