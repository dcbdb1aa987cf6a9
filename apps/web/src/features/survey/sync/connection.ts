import createFetchClient, { type Client } from 'openapi-fetch';
import { problemOf, unreachable } from '../../../api/problem';
import type { paths } from '../../../api/schema.generated';
import { createTransport } from '../../../api/transport';

export type Connection = Client<paths>;

/** On a weak signal a call can hang for good, and would hold up the queue. */
const PATIENCE_MS = { call: 30_000, upload: 300_000 };

/**
 * Bound to one sign-in by its token. Should someone else sign in meanwhile, in another tab, the server refuses
 * these commands rather than record them under the new name.
 */
export function connect(csrfToken?: string): Connection {
  const transport = createTransport({ csrfToken: () => csrfToken, lapsed: () => undefined });
  return createFetchClient<paths>({
    fetch(request) {
      const isUpload = request.headers.get('Content-Type') === 'application/octet-stream';
      const signal = AbortSignal.timeout(PATIENCE_MS[isUpload ? 'upload' : 'call']);
      return transport(new Request(request, { signal })).catch((error: unknown) => {
        throw signal.aborted ? unreachable() : error;
      });
    },
  });
}

/** The body of an answer. A yard's Wi-Fi may answer with a page of its own, or with nothing, which is no receipt. */
export async function bodyOf<Body>(call: Promise<{ data?: Body }>): Promise<Body> {
  const { data } = await call;
  if (data === undefined) throw unreachable();
  return data;
}

export const isLapse = (error: unknown): boolean =>
  ['not-signed-in', 'csrf-token-wrong'].includes(problemOf(error).code);
