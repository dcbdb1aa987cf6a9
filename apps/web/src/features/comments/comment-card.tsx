import { Anchor, Group, Stack, Text, Title } from '@mantine/core';
import { useEffect, useRef } from 'react';
import { Link } from 'react-router';
import type { Schema } from '../../api/types';
import { WhoWhen } from '../../components/dates';
import { Prose } from '../../components/prose';
import { ShowPinLink } from '../drawings/comment-pin';
import { AttachmentLinks } from './attachments';
import { type Comment, commentKindNames, commentName, placeOf } from './comment';
import { CommentActions } from './comment-actions';
import classes from './comment-card.module.css';
import { HullProgress, StatusBadge } from './comment-status';
import { InternalNote } from './internal-notes';
import { useSelection } from './selection';

type Entry = Schema<'ThreadEntryView'>;

const entryNames: Record<Entry['kind'], string> = {
  answer: 'Answered',
  reply: 'Replied',
  closure: 'Closed',
  reopening: 'Reopened',
};

const ThreadEntry = ({ entry: { kind, hull, written, text, attachments } }: { entry: Entry }) => (
  <div className={classes.entry}>
    <Text size="xs">
      <b>
        {entryNames[kind]}
        {hull && ` for ${hull}`}
      </b>{' '}
      by <WhoWhen act={written} />
    </Text>
    <Prose>{text}</Prose>
    <AttachmentLinks files={attachments} />
  </div>
);

/** The society's notes fall in among the replies by their time. */
const Thread = ({ comment: { thread, internalNotes = [] } }: { comment: Comment }) =>
  [
    ...thread.map((entry) => ({ ...entry.written, shown: <ThreadEntry key={entry.id} entry={entry} /> })),
    ...internalNotes.map((note) => ({ ...note.written, shown: <InternalNote key={note.id} note={note} /> })),
  ]
    .sort((a, b) => a.at.localeCompare(b.at))
    .map(({ shown }) => shown);

function ShowRowLink({ comment }: { comment: Comment }) {
  const { selecting } = useSelection();
  if (!comment.anchor?.sheet) return null;
  return (
    <Anchor component={Link} {...selecting(comment, 'row')} size="xs" w="fit-content" py={4}>
      Show on the sheet
    </Anchor>
  );
}

/** The `current` comment is the one that the address points at. */
export function CommentCard({ comment, current }: { comment: Comment; current: boolean }) {
  const card = useRef<HTMLElement>(null);
  const { visit, wantsCard } = useSelection();
  // A mark on the sheet leads here each time that it is followed.
  const call = wantsCard && visit;
  useEffect(() => {
    if (current) card.current?.focus();
  }, [current, call]);
  const about = [commentKindNames[comment.kind], `rev. ${comment.revision.label}`, placeOf(comment)];
  return (
    <article
      ref={card}
      tabIndex={-1}
      aria-label={commentName(comment)}
      aria-current={current}
      className={classes.card}
    >
      <Stack gap={8}>
        <div>
          <Group gap="xs" wrap="nowrap">
            <Title order={3} textWrap="nowrap">
              {commentName(comment)}
            </Title>
            <Text size="xs" c="dimmed" flex={1}>
              {about.filter(Boolean).join(' · ')}
            </Text>
            <StatusBadge comment={comment} />
          </Group>
          <Text size="xs">
            <WhoWhen act={comment.written} />
          </Text>
        </div>
        <Prose>{comment.text}</Prose>
        <ShowPinLink comment={comment} />
        <AttachmentLinks files={comment.attachments} />
        <ShowRowLink comment={comment} />
        <Thread comment={comment} />
        <HullProgress comment={comment} />
        <CommentActions comment={comment} onDone={() => card.current?.focus()} />
      </Stack>
    </article>
  );
}
