import { Box, Button, NativeSelect, Text } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { IconMapPinPlus } from '@tabler/icons-react';
import { useRef, useState } from 'react';
import { useLocation, useSearchParams } from 'react-router';
import { type Comparison, type Marker, PdfViewer, type Place } from '../../components/pdf-viewer/pdf-viewer';
import { useSession } from '../../session/session';
import type { Comment } from '../comments/comment';
import { NewCommentForm } from '../comments/comment-editor';
import { useDocumentComments } from '../comments/comments-panel';
import { type DocumentDetail, fileUrl, kindNames, type Revision, revisionName } from '../documents/document';
import { useChoice } from '../documents/use-choice';
import { useProject } from '../projects/project';
import { CommentPin, NewPin, PinNote } from './comment-pin';

interface Props {
  document: DocumentDetail;
  revision: Revision;
}

/** A revision's file, with its comments' pins, and another revision laid over it on request. */
export function DrawingView({ document, revision }: Props) {
  const project = useProject();
  const mayComment = useSession().hasRole('reviewer');
  const selectedId = useSearchParams()[0].get('comment');
  const visit = useLocation().key;
  const [comparedId, compareWith] = useChoice('compare');
  const comments = useDocumentComments(document.id).data ?? [];
  // It holds its revision, so that one arriving meanwhile does not take the comment over.
  const [pinning, setPinning] = useState<{ revision: Revision; place?: Place }>();
  const opener = useRef<HTMLButtonElement>(null);

  const fileOf = ({ file }: Revision) => ({ url: fileUrl(project, file), name: file.name });
  // The revisions come newest first.
  const ageOf = ({ id }: { id: string }) => document.revisions.findIndex((each) => each.id === id);
  const isEarlier = (other: { id: string }) => ageOf(other) > ageOf(revision);
  const placeOf = (comment?: Comment) =>
    comment && ageOf(comment.revision) >= ageOf(revision) ? comment.anchor?.page : undefined;

  const others = document.revisions.filter(({ id }) => id !== revision.id);
  const compared = others.find(({ id }) => id === comparedId);
  const comparison: Comparison | undefined = compared && {
    file: fileOf(compared),
    is: isEarlier(compared) ? 'earlier' : 'later',
    label: `rev. ${compared.label}`,
    ownLabel: `rev. ${revision.label}`,
  };

  const markers = comments.flatMap((comment): Marker[] => {
    const place = placeOf(comment);
    const state = { earlier: isEarlier(comment.revision), selected: comment.id === selectedId };
    return place ? [{ id: comment.id, place, content: <CommentPin comment={comment} {...state} /> }] : [];
  });
  const pinningHere = pinning?.revision.id === revision.id;
  if (pinningHere && pinning.place) markers.push({ id: 'new', place: pinning.place, content: <NewPin /> });
  const selected = comments.find(({ id }) => id === selectedId);
  const selectedPlace = placeOf(selected);

  function finish(): void {
    setPinning(undefined);
    opener.current?.focus();
  }
  useWindowEvent('keydown', ({ key }) => {
    // Once there is a form, a stray Escape would lose what was typed.
    if (key === 'Escape' && pinning && !pinning.place) finish();
  });

  function note(pages: number) {
    if (pinning?.place)
      return (
        <Box p="sm" w="21rem" maw="100%">
          <NewCommentForm revision={pinning.revision} anchor={{ page: pinning.place }} onDone={finish} />
        </Box>
      );
    if (pinningHere)
      return (
        <Text role="status" size="xs" p="xs">
          Click the place, or bring it under the cross with the arrow keys and press Enter. Esc cancels.
        </Text>
      );
    if (!selected?.anchor?.page) return null;
    if (!selectedPlace || selectedPlace.number > pages)
      return <PinNote comment={selected} pinned="elsewhere" />;
    return <PinNote comment={selected} pinned={isEarlier(selected.revision) ? 'earlier' : 'here'} />;
  }

  const actions = (
    <>
      {others.length > 0 && (
        <NativeSelect
          size="xs"
          aria-label="Compare with"
          data={[
            { value: '', label: compared ? 'No overlay' : 'Compare with…' },
            ...others.map(({ id, label }) => ({ value: id, label: `Overlay rev. ${label}` })),
          ]}
          value={compared?.id ?? ''}
          onChange={({ currentTarget }) => compareWith(currentTarget.value)}
        />
      )}
      {mayComment && (
        <Button
          ref={opener}
          size="xs"
          variant={pinning ? 'filled' : 'default'}
          aria-pressed={pinning !== undefined}
          leftSection={<IconMapPinPlus size={14} aria-hidden />}
          onClick={() => {
            if (!pinning?.place) setPinning(pinningHere ? undefined : { revision });
          }}
        >
          Pin a comment
        </Button>
      )}
    </>
  );
  return (
    <PdfViewer
      title={`${kindNames[document.kind]} ${revisionName(document.number, revision.label)}`}
      file={fileOf(revision)}
      {...{ comparison, markers, actions, note }}
      reveal={selectedPlace && { key: visit, place: selectedPlace }}
      onPick={pinningHere ? (place) => setPinning({ revision, place }) : undefined}
    />
  );
}
