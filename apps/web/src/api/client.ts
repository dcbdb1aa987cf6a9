import createFetchClient from 'openapi-fetch';
import createQueryHooks from 'openapi-react-query';
import { queryClient, SESSION_KEY } from './query-client';
import type { paths } from './schema.generated';
import { createTransport } from './transport';
import type { Schema } from './types';

const transport = createTransport({
  csrfToken: () => queryClient.getQueryData<Schema<'SessionView'> | null>(SESSION_KEY)?.csrfToken,
  lapsed: () => void queryClient.invalidateQueries({ queryKey: SESSION_KEY }, { cancelRefetch: false }),
});

/** Plain calls. They throw an `ApiError`, and refresh nothing unless made inside a mutation. */
export const http = createFetchClient<paths>({ fetch: transport });

/** `api.useQuery('get', path, …)` and `api.useMutation('post', path)`. A mutation refreshes the page's queries. */
export const api = createQueryHooks(http);
