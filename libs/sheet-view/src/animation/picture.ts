import type { DrawingPoint, SheetAnimation } from '@hullmark/checks';
import { fillColours, INK } from '../drawing/colours';
import { markup } from '../markup';
import { boxOf, depthReader } from './depths';
import { shoresOf } from './shores';

/** Of the tank's longer side, in the picture's own units. */
const SIZE = 1000;
const MARGIN = 15;
const SURFACE = '#14568f';

const pair = ([x, y]: DrawingPoint): string => `${x.toFixed(1)} ${y.toFixed(1)}`;
const degrees = (angle: number): number => (angle * 180) / Math.PI;

/** A curve from the middle of each side to the middle of the next. */
function roundedLoop(points: DrawingPoint[]): string {
  const middleBefore = ([x, y]: DrawingPoint, index: number) => {
    const [lastX, lastY] = points.at(index - 1) ?? [x, y];
    return pair([(x + lastX) / 2, (y + lastY) / 2]);
  };
  const middles = points.map(middleBefore);
  const curves = points.map(
    (point, index) => `Q${pair(point)} ${middles[(index + 1) % points.length] ?? ''}`,
  );
  return `M${middles[0] ?? ''}${curves.join('')}Z`;
}

/** To as many decimals as tell one frame from the next. */
export function frameTime({ frames }: SheetAnimation, time: number): string {
  const step = ((frames.at(-1)?.time ?? 0) - (frames[0]?.time ?? 0)) / Math.max(1, frames.length - 1);
  const decimals = step > 0 ? Math.min(4, Math.max(1, Math.ceil(-Math.log10(step)))) : 2;
  return `${time.toFixed(decimals)} s`;
}

/**
 * Gives the tank at a `position` among its frames as SVG: 2.5 is halfway from the third frame to the fourth.
 * The view holds the tank at every angle that it takes. `id` must be the page's only one.
 */
export function tankPainter(
  animation: SheetAnimation,
  rocking: boolean,
): (position: number, id: string) => string {
  const { title, outline, baffles = [], columns, rows, pivot, frames } = animation;
  const { left, bottom, width, height } = boxOf(outline);
  const scale = SIZE / Math.max(width, height);
  // The pivot is the origin, and SVG's y points down.
  const place = ([x, y]: DrawingPoint): DrawingPoint => [(x - pivot[0]) * scale, (pivot[1] - y) * scale];
  const placeCell = ([i, j]: DrawingPoint) =>
    place([left + (i * width) / columns, bottom + (j * height) / rows]);
  const corners = outline.map(place);
  const swept = boxOf(
    (rocking ? frames : [{ angle: 0 }]).flatMap(({ angle }) => {
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      return corners.map(([x, y]): DrawingPoint => [x * cos + y * sin, y * cos - x * sin]);
    }),
  );
  const view = `${pair([swept.left - MARGIN, swept.bottom - MARGIN])} ${pair([swept.width + 2 * MARGIN, swept.height + 2 * MARGIN])}`;
  const walls = `M${corners.map(pair).join('L')}Z`;
  const plates = baffles.map((ends) => `M${ends.map(place).map(pair).join('L')}`).join('');
  const depthsOf = depthReader(animation);

  return (position, id) => {
    const [before, after] = [frames[Math.floor(position)], frames[Math.ceil(position)]];
    if (!before || !after) return '';
    const between = (from: number, to: number) => from + (position % 1) * (to - from);
    const later = depthsOf(after.cells);
    const values = depthsOf(before.cells).map((depth, cell) => between(depth, later[cell] ?? depth));
    const liquid = shoresOf({ columns, rows, values }).map((shore) => roundedLoop(shore.map(placeCell)));
    const turn = rocking ? -degrees(between(before.angle, after.angle)) : 0;
    return markup`<svg xmlns="http://www.w3.org/2000/svg" viewBox="${view}" role="img"
      aria-label="${title}, at ${frameTime(animation, between(before.time, after.time))}" stroke-linejoin="round">
      <clipPath id="${id}"><path d="${walls}"/></clipPath>
      <g transform="rotate(${turn.toFixed(2)})">
        <path d="${walls}" fill="${fillColours.gas}"/>
        <path d="${liquid}" clip-path="url(#${id})" fill="${fillColours.liquid}" fill-rule="evenodd"
          stroke="${SURFACE}" stroke-width="1" vector-effect="non-scaling-stroke"/>
        <path d="${walls}${plates}" fill="none" stroke="${INK}" stroke-width="7"/>
        <path d="M-16 0H16M0 -16V16" stroke="${INK}" stroke-width="4"/>
      </g>
    </svg>`.source;
  };
}
