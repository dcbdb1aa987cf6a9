import type { Sheet } from '@hullmark/checks';
import { useEffect, useRef, useState } from 'react';
import { http } from '../../api/client';
import { newId } from '../../api/new-id';
import { type ApiError, problemOf } from '../../api/problem';
import { useProject } from '../projects/project';
import type { UploadQueue } from '../transmittals/upload-queue';
import type { Draft } from './draft';

interface Outcome {
  /** What was checked. */
  draft: Draft;
  sheet?: Sheet;
  problem?: ApiError;
}

export type UnderWay = { uploading: File[] } | { id: string };

/** Leaving the page, or `stop`, closes the request, and that ends the calculation. */
export function usePreCheck(queue: UploadQueue) {
  const projectId = useProject().id;
  const underWay = useRef<AbortController>(undefined);
  const [running, setRunning] = useState<UnderWay>();
  const [outcome, setOutcome] = useState<Outcome>();
  useEffect(() => () => underWay.current?.abort(), []);

  async function sheetOf(files: { file: File; attachments: File[] }, signal: AbortSignal): Promise<Sheet> {
    const uploading = [files.file, ...files.attachments];
    queue.keepTo(uploading);
    setRunning({ uploading });
    const attachments = await Promise.all(files.attachments.map((file) => queue.referenceTo(file)));
    const file = await queue.referenceTo(files.file);
    signal.throwIfAborted();
    const id = newId();
    setRunning({ id });
    const { data } = await http.POST('/api/v1/projects/{projectId}/pre-checks', {
      params: { path: { projectId } },
      body: { id, file, attachments },
      signal,
    });
    return data?.sheet as unknown as Sheet;
  }

  async function run(draft: Draft, files: Parameters<typeof sheetOf>[0]): Promise<void> {
    const { signal } = (underWay.current = new AbortController());
    setOutcome(undefined);
    const result = await sheetOf(files, signal).then(
      (sheet) => ({ sheet }),
      (error: unknown) => ({ problem: problemOf(error) }),
    );
    if (signal.aborted) return;
    setOutcome({ draft, ...result });
    setRunning(undefined);
  }

  function stop(): void {
    underWay.current?.abort();
    queue.stopUnsent();
    setRunning(undefined);
  }

  return { run, stop, running, outcome };
}
