export interface Size {
  width: number;
  height: number;
}

/** In points from the bottom left of the page as it is shown. */
export interface Placement {
  x: number;
  y: number;
  scale: number;
}

/** The side, in pixels, of the picture in which a clear place is looked for. */
export const INK_SIDE = 192;

const A3_AREA = 841.89 * 1190.55;
/** 8 mm, which clears what a printer cannot reach. */
const MARGIN = 22.7;
const STEPS = 16;

function inkUnder(
  ink: Uint8Array,
  page: Size,
  { x, y, width, height }: Size & { x: number; y: number },
): number {
  const column = (across: number) => Math.floor((across / page.width) * INK_SIDE);
  const row = (up: number) => Math.floor((1 - up / page.height) * INK_SIDE);
  let sum = 0;
  for (let line = row(y + height); line <= row(y); line += 1) {
    for (let pixel = column(x); pixel <= column(x + width); pixel += 1) {
      // The root makes thin lines and small text, which come out pale, count for nearly as much as solid ink.
      sum += Math.sqrt(ink[line * INK_SIDE + pixel] ?? 0);
    }
  }
  return sum / ((row(y) - row(y + height) + 1) * (column(x + width) - column(x) + 1));
}

/**
 * Up to A3 the stamp has its own size. Beyond that it grows with the sheet, so that it can be read on a reduced print.
 * It goes where it covers least, and among equals nearest to the top right.
 */
export function placeStamp(stamp: Size, page: Size, ink?: Uint8Array): Placement {
  const scale = Math.min(
    Math.max(1, Math.sqrt((page.width * page.height) / A3_AREA)),
    page.width / (stamp.width + 2 * MARGIN),
    page.height / (stamp.height + 2 * MARGIN),
  );
  const [width, height, margin] = [stamp.width * scale, stamp.height * scale, MARGIN * scale];
  const along = (room: number, step: number) => margin + (room - 2 * margin) * (1 - step / STEPS);
  let best = { x: 0, y: 0, covered: Infinity };
  for (let down = 0; down <= STEPS; down += 1) {
    for (let leftwards = 0; leftwards <= STEPS; leftwards += 1) {
      const [x, y] = [along(page.width - width, leftwards), along(page.height - height, down)];
      const covered = ink ? inkUnder(ink, page, { x, y, width, height }) : 0;
      if (covered < best.covered) best = { x, y, covered };
    }
  }
  return { x: best.x, y: best.y, scale };
}
