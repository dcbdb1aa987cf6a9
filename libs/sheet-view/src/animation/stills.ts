import { formatNumber, type SheetAnimation } from '@hullmark/checks';
import { Markup, markup } from '../markup';
import { prose } from '../words';
import { boxOf } from './depths';
import { frameTime, tankPainter } from './picture';

const STILLS = 8;

/** A few frames from the first to the last, and an empty `data-animation` in which a page may put a player. */
export function animationFigure(animation: SheetAnimation, index: number): Markup {
  const { title, outline, columns, rows, frames } = animation;
  const paint = tankPainter(animation, true);
  const count = Math.min(STILLS, frames.length);
  const stills = Array.from({ length: count }, (_, still) => {
    const position = Math.round((still * (frames.length - 1)) / Math.max(1, count - 1));
    const picture = new Markup(paint(position, `tank-${index}-${still}`));
    return markup`<div>${picture}${frameTime(animation, frames[position]?.time ?? 0)}</div>`;
  });
  const { width, height } = boxOf(outline);
  return markup`<figure class="animation">
    <figcaption><b>${prose(title)}</b></figcaption>
    <div data-animation="${index}"></div>
    <div class="stills">${stills}</div>
    <p class="aside">${formatNumber(width)} m by ${formatNumber(height)} m, on ${columns} × ${rows} cells. The tank
      turns about the cross; its travel is not shown, nor is spray that fills half a cell or less.</p>
  </figure>`;
}
