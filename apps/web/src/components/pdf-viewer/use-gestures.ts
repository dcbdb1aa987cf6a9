import { type MouseEvent, type PointerEvent, type RefObject, useEffect, useEffectEvent, useRef } from 'react';
import type { Viewing } from './use-view';
import { isForReading, type Point, scrollable } from './view';

/** A press that wanders no further, in pixels, is a tap. */
const TAP_SLACK = 6;
const PIXELS_PER_LINE = 32;

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
const between = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

/** Drag, pinch, wheel and double click. Returns the stage's handlers. */
export function useGestures(
  stage: RefObject<HTMLElement | null>,
  viewing: Viewing,
  onTap: (at: Point) => void,
) {
  const pointers = useRef(new Map<number, Point>());
  const tap = useRef<Point>(undefined);
  const { frame, view, move } = viewing;

  function pointOf({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const { left = 0, top = 0 } = stage.current?.getBoundingClientRect() ?? {};
    return { x: clientX - left, y: clientY - top };
  }

  const onWheel = useEffectEvent((event: WheelEvent) => {
    if (!frame || !view) return;
    const at = pointOf(event);
    const delta = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE);
    // A pinch on a touchpad arrives as a wheel with Ctrl, in small steps.
    const pinch = event.ctrlKey || event.metaKey;
    if (!pinch && isForReading(frame)) {
      const scrolled = scrollable(frame, view, delta);
      if (Math.abs(scrolled) < 0.5) return;
      move(at, { x: at.x, y: at.y - scrolled });
    } else if (pinch || stage.current?.matches(':focus-within')) {
      const rate = pinch && Math.abs(delta) < 50 ? 0.01 : 0.0025;
      move(at, at, Math.exp(-delta * rate));
    } else return;
    event.preventDefault();
  });

  // React's own wheel listener is passive, and could not keep the page still.
  useEffect(() => {
    const element = stage.current;
    const listener = (event: WheelEvent) => onWheel(event);
    element?.addEventListener('wheel', listener, { passive: false });
    return () => element?.removeEventListener('wheel', listener);
  }, [stage]);

  const onMarker = ({ target }: MouseEvent) =>
    target instanceof Element && target.closest('button, a') !== null;

  return {
    onPointerDown(event: PointerEvent) {
      if (event.button > 1 || onMarker(event)) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      pointers.current.set(event.pointerId, pointOf(event));
      tap.current = pointers.current.size === 1 && event.button === 0 ? pointOf(event) : undefined;
    },
    onPointerMove(event: PointerEvent) {
      const from = pointers.current.get(event.pointerId);
      const to = pointOf(event);
      if (!from || (tap.current && distance(tap.current, to) <= TAP_SLACK)) return;
      tap.current = undefined;
      pointers.current.set(event.pointerId, to);
      const other = [...pointers.current].find(([id]) => id !== event.pointerId)?.[1];
      if (!other) move(from, to);
      else
        move(
          between(from, other),
          between(to, other),
          distance(to, other) / Math.max(1, distance(from, other)),
        );
    },
    onLostPointerCapture(event: PointerEvent) {
      pointers.current.delete(event.pointerId);
    },
    onClick(event: MouseEvent) {
      if (tap.current && !onMarker(event)) onTap(tap.current);
      tap.current = undefined;
    },
    onDoubleClick(event: MouseEvent) {
      if (!onMarker(event)) move(pointOf(event), pointOf(event), event.shiftKey ? 0.5 : 2, true);
    },
  };
}
