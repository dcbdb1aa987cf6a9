import { Button, Group, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { api } from '../../api/client';
import { LARGEST_PAGE } from '../../api/types';
import { FormDialog } from '../../components/dialogs';
import { Panel } from '../../components/panel';
import { QueryBoundary } from '../../components/query-boundary';
import { roleNames, societyRoles, workingRoles } from '../../session/roles';
import { useSession } from '../../session/session';
import type { Document } from '../documents/document';
import { useProject } from '../projects/project';
import { describeTask, DueDate, taskNames, type Turn } from './turn';

const ASSIGNEE = '/api/v1/projects/{projectId}/documents/{documentId}/assignee';

function AssignDialog({ document, onClose }: { document: Document; onClose: () => void }) {
  const projectId = useProject().id;
  const params = { path: { projectId, documentId: document.id } };
  const members = api.useQuery('get', '/api/v1/projects/{projectId}/members', {
    params: { path: { projectId }, query: { limit: LARGEST_PAGE } },
  });
  const assign = api.useMutation('put', ASSIGNEE);
  const unassign = api.useMutation('delete', ASSIGNEE);
  const form = useForm({ initialValues: { personId: document.assignee?.id ?? '' } });
  return (
    <FormDialog
      title={`Assign ${document.number}`}
      form={form}
      action="Save"
      onClose={onClose}
      submit={(body) =>
        body.personId ? assign.mutateAsync({ params, body }) : unassign.mutateAsync({ params })
      }
    >
      <QueryBoundary query={members}>
        {({ items }) => (
          <NativeSelect
            label="Reviewer"
            description="The yard does not see this."
            data={[
              { value: '', label: 'Any reviewer' },
              ...items
                .filter(
                  ({ id, roles, active }) =>
                    (active && roles.includes('reviewer')) || id === document.assignee?.id,
                )
                .map(({ id, name }) => ({ value: id, label: name })),
            ]}
            {...form.getInputProps('personId')}
          />
        )}
      </QueryBoundary>
    </FormDialog>
  );
}

function DueDateDialog({ turn, onClose }: { turn: Turn; onClose: () => void }) {
  const params = { path: { projectId: turn.project.id, documentId: turn.revision.documentId } };
  const save = api.useMutation('put', '/api/v1/projects/{projectId}/documents/{documentId}/due-date');
  const form = useForm({ initialValues: { dueOn: turn.dueOn ?? '' } });
  return (
    <FormDialog
      title={`Due date: ${taskNames[turn.task]}`}
      form={form}
      action="Save"
      onClose={onClose}
      fieldOfCode={{ 'due-before-turn': 'dueOn' }}
      submit={({ dueOn }) =>
        save.mutateAsync({ params, body: { task: turn.task, dueOn: dueOn || undefined } })
      }
    >
      <TextInput
        type="date"
        label="Due on"
        description={`The yard ${turn.role === 'yard' ? 'sees' : 'does not see'} this date. Clear it to go back to the default.`}
        data-autofocus
        {...form.getInputProps('dueOn')}
      />
    </FormDialog>
  );
}

function Turns({ document }: { document: Document }) {
  const society = useSession().hasRole(...societyRoles);
  const [assigning, setAssigning] = useState(false);
  const [dating, setDating] = useState<Turn>();
  const turns = api.useQuery('get', '/api/v1/projects/{projectId}/documents/{documentId}/turns', {
    params: { path: { projectId: useProject().id, documentId: document.id } },
  });
  const assignment = society && (
    <Button size="xs" variant="default" onClick={() => setAssigning(true)}>
      Assign
    </Button>
  );
  return (
    <Panel title="Whose turn" actions={assignment}>
      {document.assignee && (
        <Text c="dimmed" mb="xs">
          Assigned to {document.assignee.name}
        </Text>
      )}
      <QueryBoundary
        query={turns}
        empty={<Text c="dimmed">Nothing is waiting for {society ? 'anyone' : 'the yard'}.</Text>}
      >
        {({ items }) => (
          <Stack gap="xs">
            {items.map((turn) => (
              <Group key={turn.id} justify="space-between" gap={0}>
                <Text>
                  <Text span fw={600}>
                    {roleNames[turn.role]}:
                  </Text>{' '}
                  {describeTask(turn)}
                </Text>
                <Group gap={6}>
                  {turn.dueOn && <Text c="dimmed">Due</Text>}
                  <DueDate turn={turn} />
                  {society && (
                    <Button
                      size="compact-sm"
                      variant="subtle"
                      color="blue"
                      fw={500}
                      aria-label={`Change the due date: ${taskNames[turn.task]}`}
                      onClick={() => setDating(turn)}
                    >
                      Change
                    </Button>
                  )}
                </Group>
              </Group>
            ))}
          </Stack>
        )}
      </QueryBoundary>
      {assigning && <AssignDialog document={document} onClose={() => setAssigning(false)} />}
      {dating && <DueDateDialog turn={dating} onClose={() => setDating(undefined)} />}
    </Panel>
  );
}

export const TurnsPanel = ({ document }: { document: Document }) =>
  useSession().hasRole(...workingRoles) && <Turns document={document} />;
