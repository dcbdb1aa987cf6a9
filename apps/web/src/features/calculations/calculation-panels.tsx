import { Alert, Button, Group, Loader, Stack, Text } from '@mantine/core';
import { lazy, Suspense } from 'react';
import { api } from '../../api/client';
import { Panel } from '../../components/panel';
import { ProblemAlert } from '../../components/problem-alert';
import { Prose } from '../../components/prose';
import { Loading } from '../../components/query-boundary';
import { useSession } from '../../session/session';
import { useProject } from '../projects/project';
import type { Calculation } from './calculation';
import { DefaultsPanel } from './defaults-panel';

/** It brings KaTeX, which no other page needs. */
const SheetPanel = lazy(async () => ({ default: (await import('./sheet-panel')).SheetPanel }));

const Pending = () => (
  <Panel title="Sheet">
    <Group role="status" justify="center" gap="sm" py="xl">
      <Loader size="sm" />
      <Text>The check is running. Its sheet will appear here.</Text>
    </Group>
  </Panel>
);

function FailedToRun({ calculation: { failure = '', revision } }: { calculation: Calculation }) {
  const path = { projectId: useProject().id };
  const mayRetry = useSession().hasRole('yard', 'reviewer', 'approver');
  const retry = api.useMutation('post', '/api/v1/projects/{projectId}/calculations');
  return (
    <Alert color="red" title="The calculation failed to run">
      <Stack gap="xs" align="flex-start">
        <Prose>{failure}</Prose>
        <Text>There is no sheet, and so no verdict.</Text>
        <ProblemAlert error={retry.error} />
        {mayRetry && (
          <Button
            size="xs"
            variant="default"
            loading={retry.isPending}
            onClick={() => retry.mutate({ params: { path }, body: { revisionId: revision.id } })}
          >
            Retry
          </Button>
        )}
      </Stack>
    </Alert>
  );
}

/** One run of an analysis's check, in whichever state it is. */
export function CalculationPanels({ calculation }: { calculation: Calculation }) {
  const { status, staleReasons, defaults } = calculation;
  return (
    <>
      {staleReasons.length > 0 && (
        <Alert color="orange" p="sm" title="This sheet is stale">
          {staleReasons.map((reason) => (
            <Text key={reason}>{reason}</Text>
          ))}
        </Alert>
      )}
      {defaults.length > 0 && <DefaultsPanel calculation={calculation} />}
      {status === 'pending' && <Pending />}
      {status === 'failed-to-run' && <FailedToRun calculation={calculation} />}
      {status === 'completed' && (
        <Suspense fallback={<Loading />}>
          <SheetPanel calculationId={calculation.id} />
        </Suspense>
      )}
    </>
  );
}
