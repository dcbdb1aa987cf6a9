import { Alert, Anchor, Badge, Button, Code, List, NativeSelect, Stack } from '@mantine/core';
import { useState } from 'react';
import { useSearchParams } from 'react-router';
import { api } from '../../../api/client';
import type { Schema } from '../../../api/types';
import { WhoWhen } from '../../../components/dates';
import { Facts } from '../../../components/facts';
import { PageHeader } from '../../../components/page-header';
import { Panel } from '../../../components/panel';
import { Prose } from '../../../components/prose';
import { EmptyState, QueryBoundary } from '../../../components/query-boundary';
import { workingRoles } from '../../../session/roles';
import { useSession } from '../../../session/session';
import { statusColours, statusNames } from '../../letters/currency';
import { pollWhileRendering } from '../../letters/letter';
import { useProject } from '../../projects/project';
import { RenderedLink } from '../board/rendered-link';
import { Concessions } from './concessions';
import { ReadinessPanel } from './readiness-panel';
import { WithdrawDialog } from './statement-dialogs';

const breaking = { overflowWrap: 'anywhere' } as const;

function StatementPanel({ statement }: { statement: Schema<'StatementView'> }) {
  const { number, status, reasons, issued, plan, remarks, ended, verificationUrl, recordHash } = statement;
  const approves = useSession().hasRole('approver');
  const [withdrawing, setWithdrawing] = useState(false);
  return (
    <Panel
      title={`Statement ${number}`}
      actions={
        <>
          <Badge color={statusColours[status]}>{statusNames[status]}</Badge>
          {approves && !ended && (
            <Button size="xs" variant="default" onClick={() => setWithdrawing(true)}>
              Withdraw
            </Button>
          )}
        </>
      }
    >
      {status === 'overtaken' && (
        <Alert color="orange" mb="sm" title="It is no longer current. Ask the society before you rely on it.">
          {reasons.length > 0 && (
            <List size="sm">
              {reasons.map((reason, index) => (
                <List.Item key={index}>{reason}</List.Item>
              ))}
            </List>
          )}
        </Alert>
      )}
      <Facts
        facts={{
          PDF: <RenderedLink {...statement} />,
          Issued: <WhoWhen act={issued} />,
          [statusNames[status]]: ended && <WhoWhen act={ended.act} />,
          Reason: ended?.reason && <Prose>{ended.reason}</Prose>,
          Plan: plan,
          'Accepted as built': <Concessions {...statement} />,
          Remarks: remarks !== '' && <Prose>{remarks}</Prose>,
          'Public page': (
            <Anchor href={verificationUrl} style={breaking}>
              {verificationUrl}
            </Anchor>
          ),
          'Record hash': <Code style={breaking}>{recordHash}</Code>,
        }}
      />
      {withdrawing && <WithdrawDialog statement={statement} onClose={() => setWithdrawing(false)} />}
    </Panel>
  );
}

export function StatementsPage() {
  const { id: projectId, hulls } = useProject();
  const works = useSession().hasRole(...workingRoles);
  const [params, setParams] = useSearchParams();
  const hull = hulls.find((each) => each === params.get('hull')) ?? hulls[0] ?? '';
  const query = api.useQuery(
    'get',
    '/api/v1/projects/{projectId}/statements',
    { params: { path: { projectId }, query: { hull } } },
    { refetchInterval: ({ state }) => pollWhileRendering(state.data?.items) },
  );
  return (
    <>
      <PageHeader
        title="CM notation statement"
        description="It says that a hull's critical locations were inspected and tested, and that nothing is left open."
        actions={
          <NativeSelect
            aria-label="Hull"
            value={hull}
            data={hulls.map((value) => ({ value, label: `Hull ${value}` }))}
            onChange={(event) => setParams({ hull: event.currentTarget.value })}
          />
        }
      />
      <Stack>
        {works && (
          <ReadinessPanel key={hull} hull={hull} isIssued={query.data?.items[0]?.status === 'current'} />
        )}
        <QueryBoundary query={query} empty={<EmptyState title={`None has been issued for hull ${hull}`} />}>
          {({ items }) =>
            items.map((statement) => <StatementPanel key={statement.id} statement={statement} />)
          }
        </QueryBoundary>
      </Stack>
    </>
  );
}
