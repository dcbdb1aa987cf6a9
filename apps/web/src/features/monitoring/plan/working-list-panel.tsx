import { Alert, Button } from '@mantine/core';
import { useState } from 'react';
import { Link, useNavigate } from 'react-router';
import { api } from '../../../api/client';
import { ifMatch } from '../../../api/if-match';
import { RowsTable } from '../../../components/data-table';
import { ConfirmDialog } from '../../../components/dialogs';
import { Panel } from '../../../components/panel';
import { EmptyState } from '../../../components/query-boundary';
import { actionsColumn, RowAction } from '../../../components/row-action';
import { useSession } from '../../../session/session';
import { RevisionLink } from '../../documents/links';
import { useProject } from '../../projects/project';
import { locationColumns } from './location-columns';
import { planPath, type WorkingList } from './plan';

export function WorkingListPanel({ list }: { list: WorkingList }) {
  const project = useProject();
  const navigate = useNavigate();
  const { hasRole } = useSession();
  const mayEdit = hasRole('yard', 'reviewer');
  const remove = api.useMutation(
    'delete',
    '/api/v1/projects/{projectId}/working-list/locations/{locationId}',
  );
  const restart = api.useMutation('post', '/api/v1/projects/{projectId}/working-list/restart');
  const rows = list.items.map(({ location, ...listing }) => ({ ...location, ...listing }));
  type Row = (typeof rows)[number];
  // Each holds the version that was on the page when it was asked for.
  const [removing, setRemoving] = useState<Row>();
  const [restarting, setRestarting] = useState<WorkingList>();

  const editing = actionsColumn((row: Row) => (
    <>
      <RowAction
        label="Change"
        subject={row.id}
        onClick={() => void navigate(planPath(project, 'list', row.id, 'change'))}
      />
      {(hasRole('reviewer') || !row.requiredBySociety) && (
        <RowAction label="Remove" subject={row.id} onClick={() => setRemoving(row)} />
      )}
    </>
  ));
  const columns = locationColumns<Row>((id) => planPath(project, 'list', id));
  const actions = mayEdit && (
    <>
      {list.submitted && list.differs && (
        <Button size="xs" variant="default" onClick={() => setRestarting(list)}>
          Start again from rev. {list.submitted.label}
        </Button>
      )}
      <Button component={Link} to={planPath(project, 'new')} size="xs" variant="default">
        Add a location
      </Button>
      {hasRole('yard') && rows.length > 0 && (
        <Button component={Link} to={planPath(project, 'submit')} size="xs">
          Pre-check and submit
        </Button>
      )}
    </>
  );
  return (
    <Panel title="Working list" actions={actions} flush>
      {list.submitted && (
        <Alert role="status" color={list.differs ? 'yellow' : 'gray'} radius={0} py="xs">
          {list.differs ? 'It differs from' : 'It is the same as'} <RevisionLink revision={list.submitted} />,
          the latest submitted.
        </Alert>
      )}
      {rows.length > 0 ? (
        <RowsTable label="Working list" columns={mayEdit ? [...columns, editing] : columns} rows={rows} />
      ) : (
        <EmptyState title="No locations yet">
          The yard and the reviewers make them from proposals, or add them by hand.
        </EmptyState>
      )}
      {removing && (
        <ConfirmDialog
          title={`Remove ${removing.id}?`}
          action="Remove"
          onClose={() => setRemoving(undefined)}
          confirm={() =>
            remove.mutateAsync({
              params: { path: { projectId: project.id, locationId: removing.id }, header: ifMatch(removing) },
            })
          }
        >
          It leaves the working list. A plan that has been submitted stays as it is.
        </ConfirmDialog>
      )}
      {restarting && (
        <ConfirmDialog
          title="Start again from the submitted plan?"
          action="Start again"
          onClose={() => setRestarting(undefined)}
          confirm={() =>
            restart.mutateAsync({ params: { path: { projectId: project.id }, header: ifMatch(restarting) } })
          }
        >
          Changes that were not submitted are lost. Locations that a reviewer added stay on the list.
        </ConfirmDialog>
      )}
    </Panel>
  );
}
