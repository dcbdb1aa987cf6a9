import { VisuallyHidden } from '@mantine/core';
import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef } from 'react';
import classes from './pdf-viewer.module.css';
import { useGestures } from './use-gestures';
import { type Viewing, ZOOM_STEP } from './use-view';
import { middleOf, type Place, type Point, toPage, toStage } from './view';

/** Anything pinned to a page. It is centred on its place, and keeps its size at any zoom. */
export interface Marker {
  id: string;
  place: Place;
  content: ReactNode;
}

interface Props {
  label: string;
  viewing: Viewing;
  markers: Marker[];
  onPick?: (point: Point) => void;
  onTurnPage: (by: number) => void;
  onFullScreen: () => void;
  children: ReactNode;
}

const keyHelp =
  'Arrow keys move the page, finely with Shift. Plus and minus zoom, 0 fits, R rotates, F fills the screen. Page Up and Page Down turn pages.';

export function Stage({ label, viewing, markers, onPick, onTurnPage, onFullScreen, children }: Props) {
  const { frame, view } = viewing;
  const stage = useRef<HTMLDivElement>(null);
  const helpId = useId();
  const picking = onPick !== undefined;
  useEffect(() => {
    if (picking) stage.current?.focus();
  }, [picking]);

  function pick(at: Point): void {
    const point = frame && view && toPage(frame, view, at);
    if (point && [point.x, point.y].every((share) => share >= 0 && share <= 1)) onPick?.(point);
  }
  const gestures = useGestures(stage, viewing, pick);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const step = event.shiftKey ? 5 : 60;
    const pan = (x: number, y: number) => () =>
      viewing.move({ x: x * step, y: y * step }, { x: 0, y: 0 }, 1, true);
    const aiming = picking && frame && event.target === event.currentTarget;
    const actions: Record<string, (() => void) | undefined> = {
      arrowleft: pan(-1, 0),
      arrowright: pan(1, 0),
      arrowup: pan(0, -1),
      arrowdown: pan(0, 1),
      '+': () => viewing.zoomBy(ZOOM_STEP),
      '=': () => viewing.zoomBy(ZOOM_STEP),
      '-': () => viewing.zoomBy(1 / ZOOM_STEP),
      '0': viewing.fit,
      r: viewing.turn,
      f: onFullScreen,
      pageup: () => onTurnPage(-1),
      pagedown: () => onTurnPage(1),
      enter: aiming ? () => pick(middleOf(frame.stage)) : undefined,
    };
    const action = actions[event.key.toLowerCase()];
    if (action) event.preventDefault();
    action?.();
  }

  return (
    <div
      ref={stage}
      role="application"
      aria-label={label}
      aria-describedby={helpId}
      tabIndex={0}
      className={classes.stage}
      data-eased={viewing.eased}
      data-picking={picking}
      onKeyDown={onKeyDown}
      {...gestures}
    >
      {children}
      {frame &&
        view &&
        markers.map(({ id, place, content }) => {
          const { x, y } = toStage(frame, view, place);
          return (
            <div
              key={id}
              className={classes.marker}
              style={{ transform: `translate(${x}px, ${y}px)` }}
              onFocus={({ target }) => {
                if (target.matches(':focus-visible')) viewing.reveal(place);
              }}
            >
              {content}
            </div>
          );
        })}
      {picking && <div className={classes.sight} />}
      <VisuallyHidden id={helpId}>{keyHelp}</VisuallyHidden>
    </div>
  );
}
