import { Group, Stack, Text, Title } from '@mantine/core';
import { useEffect, useRef } from 'react';
import type { Schema } from '../../api/types';
import { WhoWhen } from '../../components/dates';
import { Prose } from '../../components/prose';
import { ShowPinLink } from '../drawings/comment-pin';
import { type Comment, commentKindNames, commentName, placeOf } from './comment';
import { CommentActions } from './comment-actions';
import classes from './comment-card.module.css';
import { HullProgress, StatusBadge } from './comment-status';

type Entry = Schema<'ThreadEntryView'>;

const entryNames: Record<Entry['kind'], string> = {
  answer: 'Answered',
  reply: 'Replied',
  closure: 'Closed',
  reopening: 'Reopened',
};

const ThreadEntry = ({ entry: { kind, hull, written, text } }: { entry: Entry }) => (
  <div className={classes.entry}>
    <Text size="xs">
      <b>
        {entryNames[kind]}
        {hull && ` for ${hull}`}
      </b>{' '}
      by <WhoWhen act={written} />
    </Text>
    <Prose>{text}</Prose>
  </div>
);

/** The `current` comment is the one that the address points at. */
export function CommentCard({ comment, current }: { comment: Comment; current: boolean }) {
  const card = useRef<HTMLElement>(null);
  useEffect(() => {
    if (current) card.current?.focus();
  }, [current]);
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
        {comment.thread.map((entry) => (
          <ThreadEntry key={entry.id} entry={entry} />
        ))}
        <HullProgress comment={comment} />
        <CommentActions comment={comment} onDone={() => card.current?.focus()} />
      </Stack>
    </article>
  );
}
