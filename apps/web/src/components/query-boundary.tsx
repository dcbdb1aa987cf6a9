import { Center, Loader, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { problemOf } from '../api/problem';
import { ProblemAlert } from './problem-alert';

export interface QueryState<Data> {
  data: Data | undefined;
  error: unknown;
  refetch: () => unknown;
}

export const Loading = () => (
  <Center role="status" aria-label="Loading" py={48}>
    <Loader size="sm" />
  </Center>
);

export function EmptyState({ title, children }: { title: string; children?: ReactNode }) {
  return (
    <Stack align="center" ta="center" gap={4} px="md" py={40}>
      <Text fw={600}>{title}</Text>
      {children && (
        <Text component="div" c="dimmed" maw="60ch">
          {children}
        </Text>
      )}
    </Stack>
  );
}

function isEmpty(data: unknown): boolean {
  const rows = typeof data === 'object' && data !== null && 'items' in data ? data.items : data;
  return Array.isArray(rows) && rows.length === 0;
}

interface Props<Data> {
  query: QueryState<Data>;
  /** For a list or a page with no rows. */
  empty?: ReactNode;
  /** For a 404, in place of the alert. */
  notFound?: ReactNode;
  /** Says nothing of a failed refresh: for a layout, whose pages say it themselves. */
  quiet?: boolean;
  children: (data: Data) => ReactNode;
}

/** When a refresh fails, what was shown stays, and with it anything half typed. A refusal removes it. */
export function QueryBoundary<Data>({ query, empty, notFound, quiet, children }: Props<Data>) {
  const { data, error, refetch } = query;
  const problem = error ? problemOf(error) : undefined;
  const retry = () => void refetch();
  if (problem?.status === 404 && notFound) return notFound;
  if (problem && (data === undefined || problem.refused))
    return <ProblemAlert m="sm" title="This could not be loaded" error={problem} onRetry={retry} />;
  if (data === undefined) return <Loading />;
  return (
    <>
      {!quiet && (
        <ProblemAlert m="sm" color="yellow" title="This may be out of date" error={problem} onRetry={retry} />
      )}
      {empty && isEmpty(data) ? empty : children(data)}
    </>
  );
}
