import { Button, Stack, Text } from '@mantine/core';
import { IconLock, IconPlus } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { api, http } from '../../api/client';
import { everyItem } from '../../api/every-item';
import type { Schema } from '../../api/types';
import { WhoWhen } from '../../components/dates';
import { Panel } from '../../components/panel';
import { Prose } from '../../components/prose';
import { QueryBoundary } from '../../components/query-boundary';
import { useProject } from '../projects/project';
import { AttachmentLinks } from './attachments';
import classes from './comment-card.module.css';
import { MessageForm } from './message-form';

const route = '/api/v1/projects/{projectId}/documents/{documentId}/internal-notes';

export const noteWording = {
  label: 'Internal note',
  description: 'Only the society sees it, and its files.',
  action: 'Add note',
};

export const InternalNote = ({ note }: { note: Schema<'InternalNote'> }) => (
  <div className={classes.internal}>
    <Text size="xs">
      <IconLock size={12} aria-hidden /> <b>Internal note</b> by <WhoWhen act={note.written} />
    </Text>
    <Prose>{note.text}</Prose>
    <AttachmentLinks files={note.attachments} />
  </div>
);

/** The society's notes on the document as a whole. */
export function InternalNotesPanel({ documentId }: { documentId: string }) {
  const path = { projectId: useProject().id, documentId };
  const query = useQuery({
    queryKey: ['every', route, { params: { path } }],
    queryFn: ({ signal }) => everyItem((page) => http.GET(route, { params: { path, query: page }, signal })),
  });
  const add = api.useMutation('post', route);
  const [adding, setAdding] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);

  function finish(): void {
    setAdding(false);
    opener.current?.focus();
  }

  const open = (
    <Button
      ref={opener}
      size="xs"
      variant="default"
      aria-expanded={adding}
      leftSection={<IconPlus size={14} aria-hidden />}
      onClick={() => setAdding(true)}
    >
      New note
    </Button>
  );
  return (
    <Panel title="Internal notes" actions={open}>
      <Stack gap="xs">
        <QueryBoundary
          query={query}
          empty={!adding && <Text c="dimmed">None. The yard never sees these.</Text>}
        >
          {(notes) => notes.map((note) => <InternalNote key={note.id} note={note} />)}
        </QueryBoundary>
        {adding && (
          <MessageForm
            {...noteWording}
            send={(body) => add.mutateAsync({ params: { path }, body })}
            onDone={finish}
          />
        )}
      </Stack>
    </Panel>
  );
}
