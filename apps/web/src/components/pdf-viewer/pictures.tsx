import { useEffect, useEffectEvent, useState } from 'react';
import { paint, type Picture } from './paint';
import classes from './pdf-viewer.module.css';
import type { Scene } from './scene';
import { causeOf } from './use-pdf';
import { type Frame, scaleOf, type Size, toStage, type View } from './view';

/** The longer side of the picture that shows while the view moves, in pixels. */
const BACKDROP = 2000;
/** Below the 16.7 million that iOS allows a canvas. */
const MOST_PIXELS = 12e6;
/** Longer than the easing in the style sheet. */
const REST_MS = 140;

interface Props {
  scene: Scene;
  frame: Frame;
  view: View;
  onFailure: (cause: string) => void;
}

function usePicture({ scene, onFailure }: Props, matrix: DOMMatrix, { width, height }: Size, delay: number) {
  const transform = matrix.toString();
  const order = `${transform} ${width} ${height}`;
  const [painted, setPainted] = useState<Picture & { scene: Scene; order: string }>();
  const fail = useEffectEvent(onFailure);
  useEffect(() => {
    const control = new AbortController();
    const timer = setTimeout(() => {
      paint(scene, new DOMMatrix(transform), { width, height }, control.signal).then(
        (picture) => setPainted({ ...picture, scene, order }),
        (error: unknown) => {
          if (!control.signal.aborted) fail(causeOf(error));
        },
      );
    }, delay);
    return () => {
      clearTimeout(timer);
      control.abort();
    };
  }, [scene, transform, width, height, order, delay]);
  return painted?.scene === scene ? { ...painted, current: painted.order === order } : undefined;
}

const Painted = ({ picture, matrix }: { picture: Picture; matrix: DOMMatrix }) => (
  <div
    ref={(holder) => {
      if (holder && holder.firstChild !== picture.canvas) holder.replaceChildren(picture.canvas);
    }}
    className={classes.layer}
    style={{ transform: matrix.multiply(picture.matrix.inverse()).toString() }}
  />
);

/** The whole paper, coarsely, and over it the part in view, painted again whenever the view comes to rest. */
export function Pictures(props: Props) {
  const { frame, view } = props;
  const { stage, paper, quarterTurns } = frame;
  const corner = toStage(frame, view, { x: 0, y: 0 });
  const scale = scaleOf(frame, view);
  const placed = new DOMMatrix().translate(corner.x, corner.y).rotate(90 * quarterTurns);
  const matrix = placed.scale(scale);
  const times = ({ width, height }: Size, factor: number) => ({
    width: width * factor,
    height: height * factor,
  });

  const coarse = BACKDROP / Math.max(paper.width, paper.height);
  const backdrop = usePicture(props, new DOMMatrix().scale(coarse), times(paper, coarse), 0);
  const density = Math.min(devicePixelRatio, Math.sqrt(MOST_PIXELS / (stage.width * stage.height)));
  const detail = usePicture(
    props,
    new DOMMatrix().scale(density).multiply(matrix),
    times(stage, density),
    REST_MS,
  );

  const { width, height } = times(paper, scale);
  const outline = [
    [0, 0],
    [width, 0],
    [width, height],
    [0, height],
  ]
    .map(([x, y]) => placed.transformPoint({ x, y }))
    .map(({ x, y }) => `${x}px ${y}px`);
  return (
    <div
      className={classes.paper}
      style={{ clipPath: `polygon(${outline.join()})` }}
      aria-busy={!detail?.current}
    >
      {backdrop && <Painted picture={backdrop} matrix={matrix} />}
      {detail && <Painted key={detail.order} picture={detail} matrix={matrix} />}
    </div>
  );
}
