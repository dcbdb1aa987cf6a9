import { Anchor, Stack, Text } from '@mantine/core';
import { Link, useSearchParams } from 'react-router';
import { type Comment, commentName, statusNames } from '../comments/comment';
import classes from './comment-pin.module.css';

/** This page's address, with the comment selected. */
function useSelecting(comment: Comment, revisionId?: string) {
  const search = new URLSearchParams(useSearchParams()[0]);
  search.set('comment', comment.id);
  if (revisionId) search.set('revision', revisionId);
  return { to: `?${search.toString()}`, replace: !revisionId, preventScrollReset: true };
}

interface Props {
  comment: Comment;
  /** It was placed on an earlier revision than the one shown. */
  earlier: boolean;
  selected: boolean;
}

export function CommentPin({ comment, earlier, selected }: Props) {
  const { number, status, revision, text } = comment;
  const mark = `${number ?? 'Draft'}${earlier ? ` · ${revision.label}` : ''}`;
  // Someone who works by voice says what the pin shows, so its name must hold those words together.
  const origin = earlier ? `, from rev. ${revision.label}, marked ${mark}` : '';
  const name = `Pin of ${commentName(comment).toLowerCase()}, ${statusNames[status].toLowerCase()}${origin}`;
  return (
    <Link
      {...useSelecting(comment)}
      className={classes.pin}
      aria-label={name}
      aria-current={selected}
      title={`${name}\n${text}`}
      draggable={false}
      data-status={status}
      data-earlier={earlier}
    >
      {mark}
    </Link>
  );
}

export const NewPin = () => (
  <span role="img" aria-label="Pin of the new comment" aria-current className={classes.pin}>
    +
  </span>
);

/** For a comment's card, on its document's page. */
export function ShowPinLink({ comment }: { comment: Comment }) {
  const selecting = useSelecting(comment);
  if (!comment.anchor?.page) return null;
  return (
    <Anchor component={Link} {...selecting} size="xs" w="fit-content" py={4}>
      Show its pin
    </Anchor>
  );
}

/** What the selected pin says, for when its card is out of sight, and whether its place can be trusted. */
export function PinNote({ comment, pinned }: { comment: Comment; pinned: 'here' | 'earlier' | 'elsewhere' }) {
  const { id, label } = comment.revision;
  const original = useSelecting(comment, id);
  return (
    <Stack role="status" gap={2} p="xs" maw="24rem">
      <Text size="xs" lineClamp={3}>
        <b>{commentName(comment)}.</b> {comment.text}
      </Text>
      {pinned !== 'here' && (
        <Text size="xs" c="dimmed">
          {pinned === 'earlier' ? 'What it points at may have moved. ' : 'It has no place on this revision. '}
          <Anchor component={Link} {...original} inherit>
            See it on rev. {label}
          </Anchor>
        </Text>
      )}
    </Stack>
  );
}
