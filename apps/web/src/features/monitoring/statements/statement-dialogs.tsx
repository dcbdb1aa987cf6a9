import { Text, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { api } from '../../../api/client';
import { ifMatch } from '../../../api/if-match';
import type { Schema } from '../../../api/types';
import { ChangedAlert } from '../../../components/changed-alert';
import { FormDialog } from '../../../components/dialogs';
import { Facts } from '../../../components/facts';
import { notifyDone } from '../../../components/notify';
import { useProject } from '../../projects/project';
import { Concessions } from './concessions';

const CHANGED = "The hull's record has changed since you opened this";

const typing = { maxLength: 4000, autosize: true, minRows: 2, 'data-autofocus': true };

export function IssueDialog({
  readiness,
  onClose,
}: {
  readiness: Schema<'StatementReadiness'>;
  onClose: () => void;
}) {
  const [seen, setSeen] = useState(readiness);
  const params = { path: { projectId: useProject().id, hull: seen.hull }, header: ifMatch(seen) };
  const issue = api.useMutation('post', '/api/v1/projects/{projectId}/hulls/{hull}/statements', {
    onSuccess: ({ number }) => notifyDone(`Statement ${number} has been issued.`),
  });
  const form = useForm({ initialValues: { remarks: '' } });
  const changed = readiness.version !== seen.version;
  return (
    <FormDialog
      title={`Issue the CM notation statement of hull ${seen.hull}`}
      size="lg"
      action="Sign and issue"
      form={form}
      submit={(body) => issue.mutateAsync({ params, body })}
      disabled={changed}
      irrevocable
      onClose={onClose}
    >
      <Text>It goes out in your name. It cannot be edited afterwards, only withdrawn.</Text>
      <Facts facts={{ 'Accepted as built': <Concessions {...seen} /> }} />
      {changed && !form.submitting && <ChangedAlert title={CHANGED} lookAgain={() => setSeen(readiness)} />}
      <Textarea
        label="Remarks"
        description="The statement prints them."
        {...typing}
        {...form.getInputProps('remarks')}
      />
    </FormDialog>
  );
}

export function WithdrawDialog({
  statement,
  onClose,
}: {
  statement: Schema<'StatementView'>;
  onClose: () => void;
}) {
  const [seen, setSeen] = useState(statement);
  const params = { path: { projectId: useProject().id, statementId: statement.id }, header: ifMatch(seen) };
  const withdraw = api.useMutation('post', '/api/v1/projects/{projectId}/statements/{statementId}/withdraw', {
    onSuccess: () => notifyDone(`Statement ${statement.number} has been withdrawn.`),
  });
  const form = useForm({ initialValues: { reason: '' } });
  const changed = statement.version !== seen.version;
  return (
    <FormDialog
      title={`Withdraw statement ${statement.number}`}
      action="Withdraw statement"
      form={form}
      submit={(body) => withdraw.mutateAsync({ params, body })}
      disabled={changed}
      irrevocable
      onClose={onClose}
    >
      <Text>
        Hull {statement.hull} will have no statement until another is issued. This cannot be undone.
      </Text>
      {changed && !form.submitting && <ChangedAlert title={CHANGED} lookAgain={() => setSeen(statement)} />}
      <Textarea
        label="Reason"
        description="Everyone in the project sees it."
        required
        {...typing}
        {...form.getInputProps('reason')}
      />
    </FormDialog>
  );
}
