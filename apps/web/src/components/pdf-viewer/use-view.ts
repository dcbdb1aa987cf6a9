import { useState } from 'react';
import {
  type Frame,
  isInView,
  middleOf,
  moved,
  openingView,
  type Point,
  type View,
  wholePaper,
} from './view';

/** How close the view comes to a place that it is sent to. */
const VISITING_ZOOM = 2;

/** Where the user is looking. It outlasts a change of file, so that revisions can be flicked through. */
export function useView(sizes: Omit<Frame, 'quarterTurns'> | undefined) {
  const [quarterTurns, setQuarterTurns] = useState(0);
  // A step by button or key is eased. A drag must follow the hand at once.
  const [chosen, setChosen] = useState<{ view: View; eased?: boolean }>();
  const frame = sizes && { ...sizes, quarterTurns };
  const view = chosen?.view ?? (frame && openingView(frame));

  function move(from: Point, to: Point, factor = 1, eased = false): void {
    if (!frame) return;
    setChosen((last) => ({ view: moved(frame, last?.view ?? openingView(frame), from, to, factor), eased }));
  }

  const visit = ({ x, y }: Point) =>
    setChosen({ view: { x, y, zoom: Math.max(view?.zoom ?? 1, VISITING_ZOOM) } });

  return {
    frame,
    view,
    eased: chosen?.eased ?? false,
    move,
    visit,
    reveal: (place: Point) => {
      if (!frame || !view || !isInView(frame, view, place)) visit(place);
    },
    zoomBy: (factor: number) => {
      if (frame) move(middleOf(frame.stage), middleOf(frame.stage), factor, true);
    },
    fit: () => setChosen(frame && { view: wholePaper(frame), eased: true }),
    reset: () => setChosen(undefined),
    turn: () => {
      setQuarterTurns((quarterTurns + 1) % 4);
      setChosen(chosen && { view: chosen.view });
    },
  };
}

export type Viewing = ReturnType<typeof useView>;

export const ZOOM_STEP = 1.5;
