import { useEffect, useState } from 'react';
import { queryClient, refresh, refreshProjects, SESSION_KEY } from './query-client';

const BATCH_MS = 200;
const REOPEN_MS = 3000;

function follow(report: (connected: boolean) => void): () => void {
  const changed = new Set<string>();
  let source: EventSource | undefined;
  let batch: number | undefined;
  let reopening: number | undefined;

  function flush(): void {
    batch = undefined;
    refreshProjects(new Set(changed));
    changed.clear();
  }

  function close(): void {
    window.clearTimeout(reopening);
    source?.close();
  }

  /** A browser allows six connections to a host, so a hidden tab gives its own up. */
  function open(): void {
    close();
    if (document.hidden) return;
    source = new EventSource('/api/v1/live');
    // The stream has no replay: anything may have changed while it was closed.
    source.onopen = () => {
      report(true);
      void refresh();
    };
    source.onmessage = ({ data }: MessageEvent<string>) => {
      changed.add((JSON.parse(data) as { projectId: string }).projectId);
      batch ??= window.setTimeout(flush, BATCH_MS);
    };
    // The browser would give up for good after an error status, such as a proxy's during a restart.
    source.onerror = () => {
      close();
      report(false);
      // The server also ends the stream when the sign-in ends.
      void queryClient.invalidateQueries({ queryKey: SESSION_KEY }, { cancelRefetch: false });
      reopening = window.setTimeout(open, REOPEN_MS);
    };
  }

  open();
  document.addEventListener('visibilitychange', open);
  return () => {
    document.removeEventListener('visibilitychange', open);
    window.clearTimeout(batch);
    close();
  };
}

/** Keeps every query current while mounted. False while the connection is lost. */
export function useLiveUpdates(): boolean {
  const [connected, setConnected] = useState(true);
  useEffect(() => follow(setConnected), []);
  return connected;
}
