import { Alert, Stack, Text } from '@mantine/core';
import { lazy, Suspense } from 'react';
import { Prose } from '../../components/prose';
import { Loading } from '../../components/query-boundary';
import type { Calculation } from './calculation';
import { ChecklistPanel } from './checklist-panel';
import { DefaultsPanel } from './defaults-panel';
import { PendingRun } from './pending-run';
import { RunAgainButton, StaleSheet } from './stale-sheet';

/** It brings KaTeX, which no other page needs. */
const SheetPanel = lazy(async () => ({ default: (await import('./sheet-panel')).SheetPanel }));

const failed = { colour: 'red', title: 'The calculation failed to run', action: 'Retry' };
const cancelled = { colour: 'orange', title: 'The calculation was cancelled', action: 'Run again' };

const NoSheet = ({ calculation, colour, title, action }: { calculation: Calculation } & typeof failed) => (
  <Alert color={colour} title={title}>
    <Stack gap="xs" align="flex-start">
      <Prose>{calculation.failure ?? ''}</Prose>
      <Text>There is no sheet, and so no verdict.</Text>
      <RunAgainButton calculation={calculation} label={action} />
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
      {status === 'pending' && <PendingRun calculationId={calculation.id} />}
      {status === 'failed-to-run' && <NoSheet calculation={calculation} {...failed} />}
      {status === 'cancelled' && <NoSheet calculation={calculation} {...cancelled} />}
      {status === 'completed' && (
        <Suspense fallback={<Loading />}>
          <SheetPanel calculation={calculation} />
        </Suspense>
      )}
    </>
  );
}
