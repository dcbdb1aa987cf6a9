import type { Drawing } from '@hullmark/checks';
import { markup, type Markup } from '../markup';
import { plotProse } from '../words';
import { INK } from './colours';
import { drawLabels, textWidth, type Box } from './labels';
import { drawKey, drawRamp, drawScaleBar } from './legend';
import { drawAreas, drawLines, drawMarks, hatchPattern, type Placing } from './shapes';

const WIDTH = 680;
/** Of all the rows together. With its legend, a figure then takes about two thirds of a page. */
const TALLEST = 520;
const MOST_ACROSS = 4;
const MOST_PANELS = 12;
const MARGIN = 20;
const TITLE_LINE = 15;
/** Of the titles' bold letters to the labels'. */
const TITLE_SIZE = 1.3;

type Figure = [Drawing, ...Drawing[]];

/** A legend must hold for all that stands over it, so a drawing with another unit or scale starts a figure. */
function figuresOf(drawings: Drawing[]): Figure[] {
  const keyOf = ({ scale }: Drawing) =>
    JSON.stringify([scale?.label, scale?.unit, scale?.min, scale?.max, scale?.limit, scale?.past]);
  const figures: Figure[] = [];
  for (const drawing of drawings) {
    const last = figures.at(-1);
    const scaled = last?.find(({ scale }) => scale);
    const agrees =
      last?.[0].unit === drawing.unit && (!drawing.scale || !scaled || keyOf(scaled) === keyOf(drawing));
    if (!drawing.beside || !agrees) figures.push([drawing]);
    else if (last.length < MOST_PANELS) last.push(drawing);
    else figures.push([{ ...drawing, scale: scaled?.scale ?? drawing.scale }]);
  }
  return figures;
}

function extentOf({ lines = [], areas = [], marks = [] }: Drawing) {
  const points = [
    ...lines.flatMap(({ from, to }) => [from, to]),
    ...areas.flatMap((area) => area.points),
    ...marks.map(({ at }) => at),
  ];
  const along = (axis: 0 | 1) => {
    if (points.length === 0) return { middle: 0, size: 0 };
    const low = points.reduce((least, point) => Math.min(least, point[axis]), Infinity);
    const high = points.reduce((most, point) => Math.max(most, point[axis]), -Infinity);
    return { middle: (low + high) / 2, size: high - low };
  };
  return { x: along(0), y: along(1) };
}

function wrapped(title: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of title.split(' ')) {
    const longer = `${lines.at(-1) ?? ''} ${word}`;
    if (lines.length > 0 && textWidth(longer) * TITLE_SIZE <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Every panel has the same scale, so one bar serves them all. */
function drawFigure(figure: Figure): Markup {
  const scale = figure.find((drawing) => drawing.scale)?.scale;
  const rows = Math.ceil(figure.length / MOST_ACROSS);
  const across = Math.ceil(figure.length / rows);
  const width = WIDTH / across;
  const panels = figure.map((drawing) => ({
    drawing,
    ...extentOf(drawing),
    title: wrapped(drawing.title, width - 12),
  }));
  const widest = Math.max(...panels.map(({ x }) => x.size));
  const tallest = Math.max(...panels.map(({ y }) => y.size));
  const fitted = Math.min((width - 2 * MARGIN) / widest, TALLEST / rows / tallest);
  const pixelsPerUnit = Number.isFinite(fitted) && fitted > 0 ? fitted : 1;
  const heading = 4 + TITLE_LINE * Math.max(...panels.map(({ title }) => title.length));
  const height = Math.ceil(heading + tallest * pixelsPerUnit + 2 * MARGIN);
  const tenths = (pixels: number) => Math.round(pixels * 10) / 10;

  const drawn = panels.map(({ drawing, x, y, title }, index) => {
    const [left, top] = [(index % across) * width, Math.floor(index / across) * height];
    const room: Box = { left, top: top + heading, right: left + width, bottom: top + height };
    const place: Placing = (point) => [
      tenths(left + width / 2 + (point[0] - x.middle) * pixelsPerUnit),
      tenths((room.top + room.bottom) / 2 - (point[1] - y.middle) * pixelsPerUnit),
    ];
    const { labels, leftOut } = drawLabels(drawing, scale, place, room);
    const titleLines = title.map(
      (line, row) =>
        markup`<text x="${tenths(left + width / 2)}" y="${top + TITLE_LINE * (row + 1)}">${plotProse(line)}</text>`,
    );
    const panel = markup`<g font-size="12.5" font-weight="700" text-anchor="middle">${titleLines}</g>
      ${drawAreas(drawing.areas ?? [], scale, place)}${drawLines(drawing.lines ?? [], scale, place)}
      ${drawMarks(drawing.marks ?? [], place)}${labels}`;
    return { panel, leftOut };
  });

  const leftOut = drawn.reduce((sum, panel) => sum + panel.leftOut, 0);
  const key = drawKey(figure, scale);
  const whole = rows * height + (key.length > 0 ? 62 : 42);
  const description =
    figure.map(({ title }) => title).join('; ') + (scale ? `, coloured by ${scale.label}` : '');
  return markup`<figure><svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${whole}" role="img"
    aria-label="${description}" font-size="10" fill="${INK}">
    ${hatchPattern}<rect width="${WIDTH}" height="${whole}" fill="#fff"/>${drawn.map(({ panel }) => panel)}
    <g transform="translate(0 ${rows * height})">
      ${drawScaleBar(pixelsPerUnit, figure[0].unit)}${scale && drawRamp(scale)}
      ${leftOut > 0 && markup`<text x="${WIDTH - 4}" y="35" text-anchor="end">Labels left out: ${leftOut}</text>`}
      <g transform="translate(0 56)">${key}</g>
    </g>
  </svg></figure>`;
}

/** Drawings as SVG figures that scale to the width of their container. */
export const drawingFigures = (drawings: Drawing[]): Markup[] => figuresOf(drawings).map(drawFigure);
