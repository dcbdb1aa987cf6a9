import { Text, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { api } from '../../../api/client';
import { ifMatch } from '../../../api/if-match';
import { ChangedAlert } from '../../../components/changed-alert';
import { FormDialog } from '../../../components/dialogs';
import { notifyDone } from '../../../components/notify';
import { useProject } from '../../projects/project';
import { AsBuiltPanel } from '../as-built/assessment';
import { History } from './history';
import { describeRange, type NonConformity } from './non-conformity';

export function ConcessionDialog({
  nonConformity,
  onClose,
}: {
  nonConformity: NonConformity;
  onClose: () => void;
}) {
  const [seen, setSeen] = useState(nonConformity);
  const params = { path: { projectId: useProject().id, nonConformityId: seen.id }, header: ifMatch(seen) };
  const grant = api.useMutation(
    'post',
    '/api/v1/projects/{projectId}/non-conformities/{nonConformityId}/concession',
    {
      onSuccess: () => notifyDone(`Non-conformity ${seen.number} has been conceded.`),
    },
  );
  const form = useForm({ initialValues: { justification: '' } });
  const changed = nonConformity.version !== seen.version;
  const accepted = describeRange(seen, seen.rangeToConcede);
  return (
    <FormDialog
      title={`Concede non-conformity ${seen.number}`}
      size="xl"
      action="Grant concession"
      form={form}
      submit={(body) => grant.mutateAsync({ params, body })}
      disabled={changed}
      irrevocable
      onClose={onClose}
    >
      <AsBuiltPanel assessments={seen.asBuilt} />
      <History nonConformity={seen} />
      <Text>
        {accepted
          ? `This accepts ${accepted} at this place on hull ${seen.hull}, and nothing worse.`
          : seen.cause.kind === 'tolerance'
            ? 'Each miss has been corrected or repaired, so this accepts no reading outside tolerance.'
            : `This accepts ${seen.cause.kind === 'fatigue' ? 'the life as built, and no shorter one,' : 'what was found'} at this place on hull ${seen.hull}.`}{' '}
        It cannot be undone.
      </Text>
      {changed && !form.submitting && (
        <ChangedAlert
          title="More has been recorded at this place since you opened this"
          lookAgain={() => setSeen(nonConformity)}
        />
      )}
      <Textarea
        label="Justification"
        description="The yard sees it, and the CM statement prints it."
        required
        maxLength={4000}
        autosize
        minRows={3}
        data-autofocus
        {...form.getInputProps('justification')}
      />
    </FormDialog>
  );
}
