import { Text, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { api } from '../../api/client';
import { ifMatch } from '../../api/if-match';
import { ChangedAlert } from '../../components/changed-alert';
import { FormDialog } from '../../components/dialogs';
import { notifyDone } from '../../components/notify';
import { useProject } from '../projects/project';
import type { Letter } from './letter';
import { LetterLines } from './letter-lines';

export function WithdrawDialog({ letter, onClose }: { letter: Letter; onClose: () => void }) {
  const [seen, setSeen] = useState(letter);
  const params = { path: { projectId: useProject().id, letterId: letter.id }, header: ifMatch(seen) };
  const withdraw = api.useMutation('post', '/api/v1/projects/{projectId}/letters/{letterId}/withdraw', {
    onSuccess: () => notifyDone(`Letter ${letter.number} has been withdrawn.`),
  });
  const form = useForm({ initialValues: { reason: '' } });
  const changed = letter.version !== seen.version;
  return (
    <FormDialog
      title={`Withdraw letter ${letter.number}`}
      size="lg"
      action="Withdraw letter"
      form={form}
      submit={(body) => withdraw.mutateAsync({ params, body })}
      disabled={changed}
      irrevocable
      onClose={onClose}
    >
      <Text>These decisions will no longer stand, and no earlier one comes back. This cannot be undone.</Text>
      <LetterLines letter={seen} />
      {changed && !form.submitting && (
        <ChangedAlert
          title="One of its documents has changed since you opened this"
          lookAgain={() => setSeen(letter)}
        />
      )}
      <Textarea
        label="Reason"
        description="Everyone in the project sees it. The public page says only that the letter is withdrawn."
        required
        maxLength={4000}
        autosize
        minRows={2}
        data-autofocus
        {...form.getInputProps('reason')}
      />
    </FormDialog>
  );
}
