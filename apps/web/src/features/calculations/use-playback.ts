import type { SheetAnimation } from '@hullmark/checks';
import { useReducedMotion } from '@mantine/hooks';
import { useEffect, useState } from 'react';

/** In s. A hidden tab gets no ticks, and should go on from where it was. */
const LONGEST_TICK = 0.25;

/** A clock that runs round the frames while they are `seen`. Its `position` is on a frame whenever it is paused. */
export function usePlayback(frames: SheetAnimation['frames'], seen: boolean) {
  const [start, end] = [frames[0]?.time ?? 0, frames.at(-1)?.time ?? 0];
  const reducedMotion = useReducedMotion(true, { getInitialValueInEffect: false });
  const [wanted, setPlaying] = useState<boolean>();
  const [speed, setSpeed] = useState(1);
  const [time, setTime] = useState(start);
  const playing = (wanted ?? !reducedMotion) && end > start;

  useEffect(() => {
    if (!playing || !seen) return undefined;
    let last: number | undefined;
    let request = requestAnimationFrame(function tick(now) {
      const elapsed = Math.min((now - (last ?? now)) / 1000, LONGEST_TICK);
      last = now;
      setTime((before) => start + ((before - start + speed * elapsed) % (end - start)));
      request = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(request);
  }, [playing, seen, speed, start, end]);

  const index = Math.max(
    0,
    frames.findLastIndex((frame) => frame.time <= time),
  );
  const [from, to] = [frames[index]?.time ?? start, frames[index + 1]?.time ?? Infinity];
  const position = index + (time - from) / (to - from);
  const show = (frame: number) => {
    setPlaying(false);
    setTime(frames[frame]?.time ?? start);
  };
  return { playing, setPlaying, speed, setSpeed, show, position: playing ? position : Math.round(position) };
}
