import { Button, Group, Text, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { api } from '../../api/client';
import { FormDialog } from '../../components/dialogs';
import { ProblemAlert } from '../../components/problem-alert';
import { useSession } from '../../session/session';
import { useProject } from '../projects/project';
import type { Calculation } from './calculation';
import { StaleAlert } from './stale';

function useRunAgain({ revision }: Calculation) {
  const params = { path: { projectId: useProject().id } };
  const run = api.useMutation('post', '/api/v1/projects/{projectId}/calculations');
  return {
    run,
    request: (carriedOver?: string) => ({ params, body: { revisionId: revision.id, carriedOver } }),
  };
}

export function RunAgainButton({ calculation, label }: { calculation: Calculation; label: string }) {
  const { run, request } = useRunAgain(calculation);
  if (!useSession().hasRole('yard', 'reviewer', 'approver') || calculation.revision.superseded) return null;
  return (
    <>
      <ProblemAlert error={run.error} />
      <Button size="xs" variant="default" loading={run.isPending} onClick={() => run.mutate(request())}>
        {label}
      </Button>
    </>
  );
}

function CarryOverDialog({ calculation, onClose }: { calculation: Calculation; onClose: () => void }) {
  const { run, request } = useRunAgain(calculation);
  const form = useForm({ initialValues: { carriedOver: '' } });
  const drawings = calculation.models.filter(({ superseded }) => superseded).map(({ number }) => number);
  return (
    <FormDialog
      title="Run again on the latest drawings"
      action="Run again"
      form={form}
      onClose={onClose}
      submit={({ carriedOver }) => run.mutateAsync(request(carriedOver))}
    >
      <Text>
        The input stays as the yard submitted it. Go on only if it is true of the latest {drawings.join(', ')}{' '}
        too. If it is not, the yard must submit a new revision of the analysis.
      </Text>
      <Textarea
        label="Why the input still holds"
        description="This goes on the record, and the yard sees it."
        required
        autosize
        minRows={3}
        data-autofocus
        {...form.getInputProps('carriedOver')}
      />
    </FormDialog>
  );
}

/** Says why a sheet is stale, and offers what would mend it. */
export function StaleSheet({ calculation }: { calculation: Calculation }) {
  const [carrying, setCarrying] = useState(false);
  const { staleReasons, models, revision, status, newerSources } = calculation;
  const current = !revision.superseded && status !== 'pending';
  const mayCarry = useSession().hasRole('reviewer') && models.some(({ superseded }) => superseded);
  return (
    <StaleAlert title="This sheet is stale" reasons={staleReasons}>
      {current && (newerSources || mayCarry) && (
        <Group gap="xs">
          {newerSources && (
            <RunAgainButton calculation={calculation} label="Run again on the latest linked sheets" />
          )}
          {mayCarry && (
            <Button size="xs" variant="default" onClick={() => setCarrying(true)}>
              Run again on the latest drawings
            </Button>
          )}
        </Group>
      )}
      {carrying && <CarryOverDialog calculation={calculation} onClose={() => setCarrying(false)} />}
    </StaleAlert>
  );
}
