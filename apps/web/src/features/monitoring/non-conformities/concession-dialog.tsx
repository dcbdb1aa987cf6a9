import { Alert, Button, Text, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { api } from '../../../api/client';
import { FormDialog } from '../../../components/dialogs';
import { notifyDone } from '../../../components/notify';
import { ifMatch } from '../../decisions/judgement';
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
            : `This accepts what was found at this place on hull ${seen.hull}.`}{' '}
        It cannot be undone.
      </Text>
      {changed && !form.submitting && (
        <Alert color="orange" p="sm" title="More has been recorded at this place since you opened this">
          <Button size="xs" onClick={() => setSeen(nonConformity)}>
            Look again
          </Button>
        </Alert>
      )}
      <Textarea
        label="Justification"
        description="The yard sees it."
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
