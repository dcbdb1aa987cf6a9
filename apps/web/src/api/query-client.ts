import { MutationCache, type Query, QueryClient } from '@tanstack/react-query';
import { problemOf } from './problem';

export const SESSION_KEY = ['session'] as const;

export const queryClient: QueryClient = new QueryClient({
  // A refusal refreshes too: it often means that the page is behind.
  mutationCache: new MutationCache({
    onSettled: (_data, error) => {
      if (!error || problemOf(error).refused) void refresh();
    },
  }),
  defaultOptions: {
    // With no signal a call fails and says so, where by default it would wait without a word.
    queries: {
      networkMode: 'always',
      refetchOnReconnect: true,
      staleTime: 10_000,
      retry: (failures, error) => failures < 1 && !problemOf(error).refused,
    },
    mutations: { networkMode: 'always' },
  },
});

/** A query's first fetch is never restarted, and may have been answered before the change: so it is made twice. */
export async function refresh(predicate: (query: Query) => boolean = () => true): Promise<void> {
  const loading = queryClient
    .getQueryCache()
    .findAll({ predicate, fetchStatus: 'fetching' })
    .filter(({ state }) => state.data === undefined);
  await queryClient.invalidateQueries({ predicate });
  await queryClient.invalidateQueries({ predicate: (query) => loading.includes(query) });
}

/** A query's key is its method, its path and the call's parameters. */
function projectIdOf({ queryKey }: Query): string | undefined {
  return (queryKey[2] as { params?: { path?: { projectId?: string } } } | undefined)?.params?.path?.projectId;
}

const ACROSS_PROJECTS: unknown[] = [
  '/api/v1/projects',
  '/api/v1/inbox',
  '/api/v1/inbox/monitoring',
  '/api/v1/notifications',
];

/** Fetches again what is in these projects, and the lists that span them. */
export function refreshProjects(ids: ReadonlySet<string>): void {
  void refresh((query) => ACROSS_PROJECTS.includes(query.queryKey[1]) || ids.has(projectIdOf(query) ?? ''));
}
