export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** `x` and `y` are shares of the page from its top left, as the file shows it: before the user turns it. */
export interface Place extends Point {
  number: number;
}

/** The place at the middle of the stage, and the magnification, where 1 fits the whole paper. */
export interface View extends Point {
  zoom: number;
}

export interface Frame {
  /** In CSS pixels. */
  stage: Size;
  /** In points. Places are shares of this. */
  page: Size;
  /** In points: the page, and whatever is laid over it. */
  paper: Size;
  /** Clockwise. */
  quarterTurns: number;
}

export const PIXELS_PER_POINT = 96 / 72;
const MARGIN = 12;
const LARGEST_SCALE = 32 * PIXELS_PER_POINT;
const READING_SCALE = 1.15 * PIXELS_PER_POINT;
const SMALLEST_ZOOM = 0.5;

const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

function turned({ x, y }: Point, quarterTurns: number): Point {
  return quarterTurns % 4 === 0 ? { x, y } : turned({ x: -y, y: x }, quarterTurns - 1);
}

function fittingScale({ stage, paper, quarterTurns }: Frame): number {
  const across = turned({ x: paper.width, y: paper.height }, quarterTurns);
  const room = (length: number) => Math.max(1, length - 2 * MARGIN);
  return Math.min(room(stage.width) / Math.abs(across.x), room(stage.height) / Math.abs(across.y));
}

/** CSS pixels to a point. */
export const scaleOf = (frame: Frame, { zoom }: View): number => zoom * fittingScale(frame);

export function toStage(frame: Frame, view: View, { x, y }: Point): Point {
  const { stage, page, quarterTurns } = frame;
  const scale = scaleOf(frame, view);
  const offset = turned({ x: (x - view.x) * page.width, y: (y - view.y) * page.height }, quarterTurns);
  return { x: stage.width / 2 + offset.x * scale, y: stage.height / 2 + offset.y * scale };
}

export function toPage(frame: Frame, view: View, { x, y }: Point): Point {
  const { stage, page, quarterTurns } = frame;
  const scale = scaleOf(frame, view);
  const offset = turned({ x: x - stage.width / 2, y: y - stage.height / 2 }, 4 - quarterTurns);
  return { x: view.x + offset.x / scale / page.width, y: view.y + offset.y / scale / page.height };
}

export const middleOf = ({ width, height }: Size): Point => ({ x: width / 2, y: height / 2 });

/** Magnifies by `factor`, and takes what was at `from` on the stage to `to`. The paper cannot be lost from view. */
export function moved(frame: Frame, view: View, from: Point, to: Point, factor = 1): View {
  const { page, paper } = frame;
  const zoom = clamp(view.zoom * factor, SMALLEST_ZOOM, Math.max(1, LARGEST_SCALE / fittingScale(frame)));
  const held = toPage(frame, view, from);
  const reached = toPage(frame, { ...view, zoom }, to);
  return {
    x: clamp(view.x + held.x - reached.x, 0, paper.width / page.width),
    y: clamp(view.y + held.y - reached.y, 0, paper.height / page.height),
    zoom,
  };
}

export const wholePaper = ({ page, paper }: Frame): View => ({
  x: paper.width / page.width / 2,
  y: paper.height / page.height / 2,
  zoom: 1,
});

/** Upright and no wider than A4 or US Letter (612 points): it is read from the top, not surveyed. */
export const isForReading = ({ paper, quarterTurns }: Frame): boolean =>
  quarterTurns === 0 && paper.width < 620 && paper.height > paper.width;

export function openingView(frame: Frame): View {
  const { stage, page, paper } = frame;
  const whole = wholePaper(frame);
  const scale = Math.min(READING_SCALE, (stage.width - 2 * MARGIN) / paper.width);
  if (!isForReading(frame) || scale <= fittingScale(frame)) return whole;
  return {
    ...whole,
    y: (stage.height / 2 - MARGIN) / scale / page.height,
    zoom: scale / fittingScale(frame),
  };
}

/** How far an upright page can scroll of `distance` pixels before its end is in view. */
export function scrollable(frame: Frame, view: View, distance: number): number {
  const top = toStage(frame, view, { x: 0, y: 0 }).y;
  const bottom = top + frame.paper.height * scaleOf(frame, view);
  return clamp(distance, Math.min(0, top - MARGIN), Math.max(0, bottom + MARGIN - frame.stage.height));
}

export function isInView(frame: Frame, view: View, place: Point): boolean {
  const { x, y } = toStage(frame, view, place);
  return x >= MARGIN && y >= MARGIN && x <= frame.stage.width - MARGIN && y <= frame.stage.height - MARGIN;
}
