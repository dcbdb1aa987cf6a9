import { Button, Checkbox, Stack, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { api } from '../../api/client';
import { FormDialog } from '../../components/dialogs';
import { notifyDone } from '../../components/notify';
import { Prose } from '../../components/prose';
import { revisionName } from '../documents/document';
import { useProject } from '../projects/project';
import { AttachmentLinks } from './attachments';
import { type Comment, commentKindNames } from './comment';

function RaiseDraftsDialog({ drafts, onClose }: { drafts: Comment[]; onClose: () => void }) {
  const path = { projectId: useProject().id };
  const form = useForm({ initialValues: { commentIds: drafts.map(({ id }) => id) } });
  const chosen = drafts.map(({ id }) => id).filter((id) => form.values.commentIds.includes(id));
  const action = chosen.length === 1 ? 'Raise 1 comment' : `Raise ${chosen.length} comments`;
  const raise = api.useMutation('post', '/api/v1/projects/{projectId}/comments/raise', {
    onSuccess: () => notifyDone('The comments are with the yard.'),
  });
  return (
    <FormDialog
      title="Raise drafts"
      size="lg"
      form={form}
      action={action}
      disabled={chosen.length === 0}
      irrevocable
      submit={() => raise.mutateAsync({ params: { path }, body: { commentIds: chosen } })}
      onClose={onClose}
    >
      <Text>The yard sees them at once, with their files, and their wording is then fixed.</Text>
      <Checkbox.Group aria-label="Drafts to raise" {...form.getInputProps('commentIds')}>
        <Stack gap="sm">
          {drafts.map(({ id, kind, revision, written, text, attachments }) => (
            <div key={id}>
              <Checkbox
                value={id}
                label={`${commentKindNames[kind]} · ${revisionName(revision.number, revision.label)} · ${written.by}`}
              />
              <Stack gap={0} pl={32}>
                <Prose>{text}</Prose>
                <AttachmentLinks files={attachments} />
              </Stack>
            </div>
          ))}
        </Stack>
      </Checkbox.Group>
    </FormDialog>
  );
}

/** Offered where `comments` hold more than one draft. */
export function RaiseDraftsButton({ comments, size }: { comments: Comment[]; size?: 'xs' }) {
  const [opened, setOpened] = useState(false);
  const drafts = comments.filter(({ status }) => status === 'draft');
  return (
    <>
      {drafts.length > 1 && (
        <Button size={size} onClick={() => setOpened(true)}>
          Raise {drafts.length} drafts
        </Button>
      )}
      {opened && <RaiseDraftsDialog drafts={drafts} onClose={() => setOpened(false)} />}
    </>
  );
}
