import type { Person } from '@hullmark/identity';
import { conflict } from '@hullmark/refusal';
import type { Project } from '../record/project';
import { type Comment, type CommentEvent, LONGEST_MESSAGE, seesComment } from './comment';
import { replyToComment } from './comment-deciders';

/** One row of a workbook, as it was found. */
export interface ReplyRow {
  sheet: string;
  row: number;
  number: string;
  key: string;
  reply: string;
  /** Why the reply's cell could not be read. */
  fault?: string;
}

export const rowOutcomes = [
  'add',
  'unchanged',
  'already-sent',
  'closed',
  'changed',
  'unknown',
  'refused',
] as const;
export type RowOutcome = (typeof rowOutcomes)[number];

export interface JudgedRow {
  sheet: string;
  row: number;
  reply: string;
  comment?: Comment;
  outcome: RowOutcome;
  reason?: string;
}

/** Names the comment, and how long its thread was: a thread only grows, so that tells what the reader had seen. */
export const keyOf = ({ id, thread }: { id: string; thread: readonly unknown[] }): string =>
  `${id}/${thread.length}`;

/** Spreadsheets change line ends, and may compose Korean letters otherwise. */
const tidied = (text: string): string =>
  text
    .replace(/\r+\n?/g, '\n')
    .trim()
    .normalize('NFC');

function judge(project: Project, { sheet, row, number, key, fault, ...cell }: ReplyRow): JudgedRow {
  const reply = tidied(cell.reply);
  const [, id = '', length] = /^(.+)\/(\d+)$/.exec(key.toLowerCase()) ?? [];
  const comment = project.comments.get(id);
  const seen = Number(length);
  if (!comment || !seesComment('yard', comment) || seen > comment.thread.length)
    return { sheet, row, reply, outcome: 'unknown', reason: 'Its key names no comment of this project.' };
  if (Number(number) !== comment.number) {
    const reason = `It is numbered "${number}", but has the key of comment ${String(comment.number)}. Were only some columns sorted?`;
    return { sheet, row, reply, outcome: 'unknown', reason };
  }

  const as = (outcome: RowOutcome, reason?: string): JudgedRow => ({
    sheet,
    row,
    reply,
    comment,
    outcome,
    reason,
  });
  const since = comment.thread.slice(seen);
  if (fault) return as('refused', `The reply's cell ${fault}. Type the reply as text.`);
  if (!reply) return as('unchanged');
  if (since.some(({ kind, text }) => kind === 'answer' && tidied(text) === reply)) return as('already-sent');
  if (comment.status === 'closed') return as('closed');
  const last = since.at(-1);
  if (last)
    return as('changed', `${last.written.by} has written since the export. Read that, and reply afresh.`);
  if (reply.length > LONGEST_MESSAGE)
    return as('refused', `The reply has ${reply.length} characters; expected at most ${LONGEST_MESSAGE}.`);
  if (/(?![\t\n])[\p{Cc}\p{Cs}]/u.test(reply))
    return as('refused', 'The reply holds an unprintable character.');
  return as('add');
}

/** What importing each row would do, as the project stands. A comment takes one reply from a file. */
export function judgeReplies(project: Project, rows: readonly ReplyRow[]): JudgedRow[] {
  const judged = rows.map((row) => judge(project, row));
  const first = new Map<Comment | undefined, JudgedRow>();
  const disputed = new Set<Comment | undefined>();
  for (const row of judged.filter(({ outcome }) => outcome === 'add')) {
    const earlier = first.get(row.comment);
    if (!earlier) first.set(row.comment, row);
    else if (earlier.reply !== row.reply) disputed.add(row.comment);
  }
  return judged.map((row) => {
    if (row.outcome !== 'add') return row;
    if (disputed.has(row.comment))
      return { ...row, outcome: 'refused', reason: 'Another row has a different reply to this comment.' };
    return first.get(row.comment) === row
      ? row
      : { ...row, outcome: 'unchanged', reason: 'It repeats another row.' };
  });
}

/** Adds exactly the replies that the preview promised, or none. */
export function importReplies(
  project: Project,
  actor: Person,
  rows: readonly ReplyRow[],
  previewedIds: readonly string[],
): CommentEvent[] {
  const replies = judgeReplies(project, rows).flatMap(({ outcome, comment, reply }) =>
    outcome === 'add' && comment ? [{ comment, reply }] : [],
  );
  const previewed = new Set(previewedIds);
  if (replies.length !== previewed.size || !replies.every(({ comment }) => previewed.has(comment.id))) {
    throw conflict(
      'preview-out-of-date',
      'The comments have changed since the preview, so no reply was added. Look at the preview again.',
    );
  }
  return replies.flatMap(({ comment, reply }) => replyToComment(comment, actor, reply));
}
