import { Button, Text } from '@mantine/core';
import { useState } from 'react';
import { api, http } from '../../api/client';
import type { Schema } from '../../api/types';
import { type Column, RowsTable } from '../../components/data-table';
import { WhoWhen } from '../../components/dates';
import { ConfirmDialog } from '../../components/dialogs';
import { Panel } from '../../components/panel';
import { ProblemAlert } from '../../components/problem-alert';
import { EmptyState } from '../../components/query-boundary';
import { actionsColumn, RowAction } from '../../components/row-action';
import { useSession } from '../../session/session';
import { outcomeNames } from '../decisions/outcomes';
import { RevisionLink } from '../documents/links';
import { useProject } from '../projects/project';
import { about, type Requirement } from './requirement';
import { LinkDialog } from './requirement-dialogs';
import { RequirementBadge } from './status-badge';

type Linked = Schema<'LinkedDocument'>;

const LINK = '/api/v1/projects/{projectId}/requirements/{requirementId}/documents/{documentId}';

function explanationOf({ status, outcome, staleReasons }: Linked): string {
  if (!outcome) return 'No decision stands on this revision.';
  const unconfirmed =
    status === 'to-confirm'
      ? ['That was before the yard linked it here, so the reviewer confirms that it serves.']
      : [];
  return [`${outcomeNames[outcome]}.`, ...staleReasons, ...unconfirmed].join(' ');
}

export function LinkedDocuments({ requirement }: { requirement: Requirement }) {
  const path = about(useProject(), requirement);
  const { hasRole } = useSession();
  const confirm = api.useMutation('put', LINK);
  const [linking, setLinking] = useState(false);
  const [unlinking, setUnlinking] = useState<Linked>();
  const mayLink = hasRole('yard', 'reviewer') && requirement.status !== 'dropped';
  const reviews = mayLink && hasRole('reviewer');
  const columns: Column<Linked>[] = [
    { heading: 'Document', cell: ({ revision }) => <RevisionLink revision={revision} titled /> },
    {
      heading: 'Status',
      cell: (linked) => (
        <>
          <RequirementBadge status={linked.status} />
          <Text size="xs" c="dimmed" mt={2} maw={320}>
            {explanationOf(linked)}
          </Text>
        </>
      ),
    },
    { heading: 'Linked', cell: ({ linked }) => <WhoWhen act={linked} stacked />, visibleFrom: 'sm' },
    actionsColumn((linked) => (
      <>
        {reviews && linked.status === 'to-confirm' && (
          <RowAction
            label="Confirm"
            subject={linked.revision.number}
            onClick={() => confirm.mutate({ params: { path: { ...path, documentId: linked.id } } })}
          />
        )}
        {(reviews || (mayLink && linked.yardMayUnlink)) && (
          <RowAction label="Unlink" subject={linked.revision.number} onClick={() => setUnlinking(linked)} />
        )}
      </>
    )),
  ];
  return (
    <Panel
      title="Documents"
      flush
      actions={
        mayLink && (
          <Button size="xs" onClick={() => setLinking(true)}>
            Link a document
          </Button>
        )
      }
    >
      {requirement.documents.length > 0 ? (
        <RowsTable label="Linked documents" columns={columns} rows={requirement.documents} />
      ) : (
        <EmptyState title="No document is linked">
          It is met once every linked document is approved or examined at its current revision.
        </EmptyState>
      )}
      <ProblemAlert error={confirm.error} />
      {linking && <LinkDialog requirement={requirement} onClose={() => setLinking(false)} />}
      {unlinking && (
        <ConfirmDialog
          title={`Unlink ${unlinking.revision.number}?`}
          action="Unlink"
          confirm={() => http.DELETE(LINK, { params: { path: { ...path, documentId: unlinking.id } } })}
          onClose={() => setUnlinking(undefined)}
        >
          It stays in the register, and no longer counts towards this requirement.
        </ConfirmDialog>
      )}
    </Panel>
  );
}
