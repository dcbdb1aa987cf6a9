import { Badge, Button } from '@mantine/core';
import { useState } from 'react';
import { api, http } from '../../api/client';
import { LARGEST_PAGE, type Schema } from '../../api/types';
import { type Column, RowsTable } from '../../components/data-table';
import { DateTime } from '../../components/dates';
import { ConfirmDialog } from '../../components/dialogs';
import { Panel } from '../../components/panel';
import { EmptyState, QueryBoundary } from '../../components/query-boundary';
import { actionsColumn, RowAction } from '../../components/row-action';
import { NewTokenDialog } from './new-token-dialog';

type Token = Schema<'TokenView'>;

export function TokensPanel() {
  const tokens = api.useQuery('get', '/api/v1/tokens', { params: { query: { limit: LARGEST_PAGE } } });
  const [creating, setCreating] = useState(false);
  const [revoking, setRevoking] = useState<Token>();

  function expiry({ expiresAt }: Token) {
    if (!expiresAt) return 'Never';
    return Date.parse(expiresAt) < tokens.dataUpdatedAt ? (
      <Badge color="gray">Expired</Badge>
    ) : (
      <DateTime value={expiresAt} />
    );
  }

  const columns: Column<Token>[] = [
    { heading: 'Name', cell: ({ name }) => name },
    { heading: 'Created', cell: ({ createdAt }) => <DateTime value={createdAt} />, visibleFrom: 'sm' },
    { heading: 'Expires', cell: expiry },
    actionsColumn((token) => (
      <RowAction label="Revoke" subject={token.name} onClick={() => setRevoking(token)} />
    )),
  ];
  return (
    <Panel
      title="API tokens"
      flush
      actions={
        <Button size="xs" variant="default" onClick={() => setCreating(true)}>
          New token
        </Button>
      }
    >
      <QueryBoundary
        query={tokens}
        empty={<EmptyState title="No tokens">A token lets a script or another system act as you.</EmptyState>}
      >
        {({ items }) => <RowsTable label="API tokens" columns={columns} rows={items} />}
      </QueryBoundary>
      {creating && <NewTokenDialog onClose={() => setCreating(false)} />}
      {revoking && (
        <ConfirmDialog
          title={`Revoke ${revoking.name}?`}
          action="Revoke"
          confirm={() =>
            http.DELETE('/api/v1/tokens/{tokenId}', { params: { path: { tokenId: revoking.id } } })
          }
          onClose={() => setRevoking(undefined)}
        >
          Whatever uses this token stops working at once.
        </ConfirmDialog>
      )}
    </Panel>
  );
}
