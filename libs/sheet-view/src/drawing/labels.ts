import type { Drawing, DrawingPoint, DrawingScale } from '@hullmark/checks';
import { markup, type Markup } from '../markup';
import { severity, type Placing } from './shapes';

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

interface Label {
  text: string;
  at: DrawingPoint;
  /** It may stand on its point, where a mark or a line would be hidden. */
  isCentred: boolean;
}

const HEIGHT = 12;
const LONGEST = 40;
const MOST_LABELS = 80;
const GAP = 7;

/** At 10 px, erring on the wide side. Korean and Chinese letters are square. */
export const textWidth = (text: string): number =>
  Array.from(text).reduce(
    (sum, letter) => sum + (letter >= '\u2e80' ? 10 : /[A-Z]/.test(letter) ? 7 : 5.6),
    0,
  );

function cut(text: string): string {
  const letters = Array.from(text);
  return letters.length > LONGEST ? `${letters.slice(0, LONGEST - 1).join('')}…` : text;
}

function middleOf(points: readonly DrawingPoint[]): DrawingPoint {
  const mean = (axis: 0 | 1) => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return [mean(0), mean(1)];
}

/** The middle of the widest stretch inside an outline at mid-height: the centre of a U-shaped tank is outside it. */
function insideOf(points: readonly DrawingPoint[]): DrawingPoint {
  const [x, y] = middleOf(points);
  const crossings = points
    .flatMap(([x1, y1], index) => {
      const [x2, y2] = points[(index + 1) % points.length] ?? [x1, y1];
      return y1 > y === y2 > y ? [] : [x1 + ((y - y1) * (x2 - x1)) / (y2 - y1)];
    })
    .sort((a, b) => a - b);
  let [widest, middle] = [0, x];
  for (let index = 0; index < crossings.length; index += 2) {
    const [from = x, to = x] = crossings.slice(index, index + 2);
    if (to - from > widest) [widest, middle] = [to - from, (from + to) / 2];
  }
  return [middle, y];
}

/** In the order in which they get room: marks, then the worst values. */
function labelsOf({ marks = [], lines = [], areas = [] }: Drawing, scale: DrawingScale | undefined): Label[] {
  const shapes = [
    ...areas.flatMap(({ label, points, value }) =>
      label && points.length > 2 ? [{ text: label, at: insideOf(points), isCentred: true, value }] : [],
    ),
    ...lines.flatMap(({ label, from, to, value }) =>
      label ? [{ text: label, at: middleOf([from, to]), isCentred: false, value }] : [],
    ),
  ];
  return [
    ...marks.flatMap(({ label, at, symbol }) =>
      label ? [{ text: label, at, isCentred: symbol === 'none' }] : [],
    ),
    ...shapes.sort((a, b) => severity(b.value, scale) - severity(a.value, scale)),
  ];
}

const overlap = (a: Box, b: Box) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** The places that a label may take, the nearest first. */
function placesAround([x, y]: DrawingPoint, width: number, isCentred: boolean) {
  const directions = [
    [1, 0],
    [-1, 0],
    [0, -1],
    [0, 1],
    [1, -1],
    [-1, -1],
    [1, 1],
    [-1, 1],
  ] as const;
  const place = (across: number, down: number, gap: number) => {
    const left = x + across * gap + ((across - 1) * width) / 2;
    const top = y + down * gap + ((down - 1) * HEIGHT) / 2;
    const leader = gap > GAP ? `M${x} ${y}l${across * gap} ${down * gap}` : '';
    return { left, top, right: left + width, bottom: top + HEIGHT, across, leader };
  };
  return [
    ...(isCentred ? [place(0, 0, 0)] : []),
    ...[GAP, 3 * GAP].flatMap((gap) => directions.map(([across, down]) => place(across, down, gap))),
  ];
}

/** A label that finds no free place within `room` is left out, and counted. */
export function drawLabels(
  drawing: Drawing,
  scale: DrawingScale | undefined,
  place: Placing,
  room: Box,
): { labels: Markup; leftOut: number } {
  const wanted = labelsOf(drawing, scale);
  const taken: Box[] = [];
  const texts: Markup[] = [];
  let leaders = '';
  // A halo is too thin to read on a dark or hatched area.
  let plates = '';
  for (const { text, at, isCentred } of wanted) {
    if (taken.length === MOST_LABELS) break;
    const shown = cut(text);
    const free = placesAround(place(at), textWidth(shown) + 2, isCentred).find(
      (box) =>
        box.left >= room.left &&
        box.right <= room.right &&
        box.top >= room.top &&
        box.bottom <= room.bottom &&
        !taken.some((other) => overlap(box, other)),
    );
    if (!free) continue;
    taken.push(free);
    leaders += free.leader;
    if (isCentred)
      plates += `M${free.left.toFixed(1)} ${free.top.toFixed(1)}H${free.right.toFixed(1)}v${HEIGHT}H${free.left.toFixed(1)}z`;
    const [anchor, x] =
      free.across === 0
        ? ['middle', (free.left + free.right) / 2]
        : free.across > 0
          ? ['start', free.left]
          : ['end', free.right];
    texts.push(
      markup`<text x="${x.toFixed(1)}" y="${(free.bottom - 2.5).toFixed(1)}" text-anchor="${anchor}">${shown}</text>`,
    );
  }
  return {
    labels: markup`${leaders && markup`<path d="${leaders}" stroke="#5b6675" stroke-width="0.6"/>`}
      ${plates && markup`<path d="${plates}" fill="#fff"/>`}
      <g stroke="#fff" stroke-width="2.6" stroke-linejoin="round" paint-order="stroke">${texts}</g>`,
    leftOut: wanted.length - taken.length,
  };
}
