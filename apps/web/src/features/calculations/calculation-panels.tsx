import { Alert, Group, Loader, Stack, Text } from '@mantine/core';
import { lazy, Suspense } from 'react';
import { Panel } from '../../components/panel';
import { Prose } from '../../components/prose';
import { Loading } from '../../components/query-boundary';
import type { Calculation } from './calculation';
import { ChecklistPanel } from './checklist-panel';
import { DefaultsPanel } from './defaults-panel';
import { RunAgainButton, StaleSheet } from './stale-sheet';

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

const FailedToRun = ({ calculation }: { calculation: Calculation }) => (
  <Alert color="red" title="The calculation failed to run">
    <Stack gap="xs" align="flex-start">
      <Prose>{calculation.failure ?? ''}</Prose>
      <Text>There is no sheet, and so no verdict.</Text>
      <RunAgainButton calculation={calculation} label="Retry" />
    </Stack>
  </Alert>
);

/** One run of an analysis's check, in whichever state it is. */
export function CalculationPanels({ calculation }: { calculation: Calculation }) {
  const { status, checklist, defaults, carriedOver, requested } = calculation;
  return (
    <>
      <StaleSheet calculation={calculation} />
      {carriedOver && (
        <Alert color="blue" p="sm" role="note" title={`Carried over to later drawings by ${requested.by}`}>
          <Prose>{carriedOver}</Prose>
        </Alert>
      )}
      {checklist.length > 0 && <ChecklistPanel calculation={calculation} />}
      {defaults.length > 0 && <DefaultsPanel calculation={calculation} />}
      {status === 'pending' && <Pending />}
      {status === 'failed-to-run' && <FailedToRun calculation={calculation} />}
      {status === 'completed' && (
        <Suspense fallback={<Loading />}>
          <SheetPanel calculation={calculation} />
        </Suspense>
      )}
    </>
  );
}
