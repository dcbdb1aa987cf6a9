import { useWindowEvent } from '@mantine/hooks';
import { useEffect, useState } from 'react';

/**
 * The viewer covers the window, and the whole document goes full screen, so that dialogs still show.
 * Where the browser refuses, as on an iPhone, the window has to do.
 */
export function useFullScreen(): [boolean, () => void] {
  const [on, setOn] = useState(false);
  useWindowEvent('keydown', ({ key }) => {
    if (key === 'Escape') setOn(false);
  });
  useEffect(() => {
    if (!on || !document.fullscreenEnabled) return;
    const follow = () => setOn(document.fullscreenElement !== null);
    document.addEventListener('fullscreenchange', follow);
    document.documentElement.requestFullscreen().catch(() => undefined);
    return () => {
      document.removeEventListener('fullscreenchange', follow);
      if (document.fullscreenElement) void document.exitFullscreen();
    };
  }, [on]);
  return [on, () => setOn(!on)];
}
