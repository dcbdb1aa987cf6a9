import type { SheetAnimation } from '@hullmark/checks';
import { frameTime, tankPainter } from '@hullmark/sheet-view';
import { Button, Checkbox, Group, NativeSelect } from '@mantine/core';
import { useIntersection } from '@mantine/hooks';
import { IconPlayerPause, IconPlayerPlay } from '@tabler/icons-react';
import { useId, useMemo, useState } from 'react';
import classes from './animation-player.module.css';
import { usePlayback } from './use-playback';

const speeds = [0.1, 0.25, 0.5, 1, 2, 4, 8].map((speed) => ({
  value: String(speed),
  label: speed === 1 ? 'Real time' : `${speed} × real time`,
}));

export function AnimationPlayer({ animation }: { animation: SheetAnimation }) {
  const { title, frames } = animation;
  const id = useId();
  const { ref, entry } = useIntersection<HTMLDivElement>();
  const { playing, setPlaying, speed, setSpeed, show, position } = usePlayback(
    frames,
    entry?.isIntersecting ?? false,
  );
  const [upright, setUpright] = useState(false);
  const paint = useMemo(() => tankPainter(animation, !upright), [animation, upright]);
  // The painter escapes the title.
  const picture = useMemo(() => ({ __html: paint(position, id) }), [paint, position, id]);
  const nearest = Math.round(position);
  const time = frameTime(animation, frames[nearest]?.time ?? 0);
  const Icon = playing ? IconPlayerPause : IconPlayerPlay;
  return (
    <div ref={ref} role="group" aria-label={`Player: ${title}`} className={classes.player}>
      <div dangerouslySetInnerHTML={picture} />
      <Group gap="sm" mt="xs">
        <Button
          size="xs"
          w={88}
          disabled={frames.length < 2}
          leftSection={<Icon size={14} aria-hidden />}
          onClick={() => setPlaying(!playing)}
        >
          {playing ? 'Pause' : 'Play'}
        </Button>
        <input
          type="range"
          aria-label="Time"
          aria-valuetext={time}
          className={classes.slider}
          max={frames.length - 1}
          value={nearest}
          onChange={(event) => show(event.currentTarget.valueAsNumber)}
        />
        <span className={classes.time}>{time}</span>
        <NativeSelect
          size="xs"
          aria-label="Speed"
          data={speeds}
          value={String(speed)}
          onChange={(event) => setSpeed(Number(event.currentTarget.value))}
        />
        {frames.some(({ angle }) => angle !== 0) && (
          <Checkbox
            size="xs"
            label="Hold the tank upright"
            checked={upright}
            onChange={(event) => setUpright(event.currentTarget.checked)}
          />
        )}
      </Group>
      <p className="aside">
        {frames.length} calculated {frames.length === 1 ? 'frame' : 'frames'}. Motion between frames is
        interpolated; a paused picture is as calculated.
      </p>
    </div>
  );
}
