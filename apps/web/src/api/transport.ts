import { newId } from './new-id';
import { ApiError, errorOf, unreachable } from './problem';

interface SignIn {
  csrfToken(): string | undefined;
  /** Called when the server no longer knows this browser, or knows it by a newer sign-in. */
  lapsed(): void;
}

/** An upload has no signature: it is stored by its hash, and so is safe to repeat. */
async function signatureOf(request: Request): Promise<string | undefined> {
  const type = request.headers.get('Content-Type');
  if (type !== null && type !== 'application/json') return undefined;
  return `${request.method} ${request.url} ${await request.clone().text()}`;
}

/** A `fetch` that signs commands, and throws an `ApiError` for anything but success. */
export function createTransport(signIn: SignIn): (request: Request) => Promise<Response> {
  /** The keys of commands whose fate is unknown. Sent again under the same key, each happens once. */
  const unanswered = new Map<string, string>();

  async function send(request: Request): Promise<Response> {
    const response = await fetch(request).catch((error: unknown) => {
      throw request.signal.aborted ? error : unreachable();
    });
    if (response.ok) return response;
    const error = await errorOf(response);
    if (error.code === 'not-signed-in' || error.code === 'csrf-token-wrong') signIn.lapsed();
    throw error;
  }

  return async (request) => {
    if (request.method === 'GET') return send(request);
    const csrfToken = signIn.csrfToken();
    if (csrfToken) request.headers.set('X-CSRF-Token', csrfToken);
    const signature = await signatureOf(request);
    if (signature === undefined) return send(request);

    const key = request.headers.get('Idempotency-Key') ?? unanswered.get(signature) ?? newId();
    request.headers.set('Idempotency-Key', key);
    unanswered.set(signature, key);
    try {
      const response = await send(request);
      unanswered.delete(signature);
      return response;
    } catch (error) {
      if (error instanceof ApiError && error.refused) unanswered.delete(signature);
      throw error;
    }
  };
}
