import { useEffect, useState } from 'react';

export interface Installation {
  /** Whether these pages will open without a signal. */
  shell: 'fetching' | 'kept' | 'unavailable';
  /** A newer release has been fetched, and a reload will show it. */
  superseded: boolean;
  /** Whether the browser has promised not to clear the store when it runs short of room. */
  persistent: boolean;
}

async function keepShell(note: (news: Partial<Installation>) => void): Promise<void> {
  // Browsers give service workers only to HTTPS and to this machine's own address.
  if (!('serviceWorker' in navigator)) throw new Error('No service workers here.');
  const scope = '/survey';
  const known = await navigator.serviceWorker.getRegistration(scope);
  const registration = known?.active
    ? known
    : await navigator.serviceWorker.register('/survey-worker.js', { scope });
  function watch() {
    const { installing, waiting, active } = registration;
    const worker = installing ?? waiting;
    if (active) note({ shell: 'kept' });
    worker?.addEventListener('statechange', () => {
      if (worker.state === 'activated') note({ shell: 'kept', superseded: active !== null });
      if (worker.state === 'redundant' && !registration.active) note({ shell: 'unavailable' });
    });
  }
  registration.addEventListener('updatefound', watch);
  watch();
  // An installed app may stay open for weeks, and the browser looks for a release only on a navigation.
  document.addEventListener('visibilitychange', () => void registration.update().catch(() => undefined));
}

export function useInstallation(): Installation {
  const [state, setState] = useState<Installation>({
    shell: 'fetching',
    superseded: false,
    persistent: false,
  });
  useEffect(() => {
    const note = (news: Partial<Installation>) => setState((before) => ({ ...before, ...news }));
    keepShell(note).catch(() => note({ shell: 'unavailable' }));
    if ('storage' in navigator) void navigator.storage.persist().then((persistent) => note({ persistent }));
  }, []);
  return state;
}
