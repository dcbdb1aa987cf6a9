import { errorOf, unreachable } from '../../api/problem';
import { queryClient, SESSION_KEY } from '../../api/query-client';
import type { Schema } from '../../api/types';

export type UploadedFile = Schema<'UploadedFile'>;

/** `fetch` cannot tell how much of a body has gone, so this one call goes by XMLHttpRequest. */
export async function uploadFile(
  projectId: string,
  file: File,
  signal?: AbortSignal,
  onProgress?: (share: number) => void,
): Promise<UploadedFile> {
  signal?.throwIfAborted();
  const request = new XMLHttpRequest();
  request.open('POST', `/api/v1/projects/${projectId}/files?name=${encodeURIComponent(file.name)}`);
  request.setRequestHeader('Content-Type', 'application/octet-stream');
  const session = queryClient.getQueryData<Schema<'SessionView'> | null>(SESSION_KEY);
  request.setRequestHeader('X-CSRF-Token', session?.csrfToken ?? '');
  request.upload.addEventListener('progress', ({ loaded, total }) => onProgress?.(loaded / (total || 1)));
  signal?.addEventListener('abort', () => request.abort());
  await new Promise((resolve) => {
    request.addEventListener('loadend', resolve);
    request.send(file);
  });

  const { status, responseText } = request;
  if (status === 0) throw unreachable();
  if (status === 201) return JSON.parse(responseText) as UploadedFile;
  // The sign-in may have lapsed, or have been replaced by a newer one.
  if (status === 401 || status === 403) void queryClient.invalidateQueries({ queryKey: SESSION_KEY });
  throw await errorOf(new Response(responseText, { status }));
}
