import type { Drawing, DrawingPoint } from '../drawing';
import type { Ledger } from './ledger';

/** Far finer than any page shows, and a third as long to store as a full figure. */
const DIGITS = 7;

const rounded = ([x, y]: DrawingPoint): DrawingPoint => [
  Number(x.toPrecision(DIGITS)),
  Number(y.toPrecision(DIGITS)),
];

/** JSON has no infinity, and a member with no capacity must still be drawn past the limit. */
const storable = (value: number | undefined): number | undefined =>
  value === undefined || Number.isNaN(value)
    ? undefined
    : Math.max(-Number.MAX_VALUE, Math.min(value, Number.MAX_VALUE));

/** What cannot be placed is left out, and leaves the sheet incomplete. */
export function storedDrawing(drawing: Drawing, ledger: Ledger): Drawing {
  const { title, scale, lines, areas, marks } = drawing;
  const what = `A figure of the drawing "${title}"`;
  const admitted = (figures: readonly number[]) => figures.every((figure) => ledger.admits(figure, what));
  return {
    ...drawing,
    scale: scale && admitted([scale.min, scale.max, scale.limit ?? 0]) ? scale : undefined,
    lines: lines
      ?.filter(({ from, to, width = 0 }) => admitted([...from, ...to, width]))
      .map((line) => ({
        ...line,
        from: rounded(line.from),
        to: rounded(line.to),
        value: storable(line.value),
      })),
    areas: areas
      ?.filter(({ points }) => points.every(admitted))
      .map((area) => ({ ...area, points: area.points.map(rounded), value: storable(area.value) })),
    marks: marks?.filter(({ at }) => admitted(at)).map((mark) => ({ ...mark, at: rounded(mark.at) })),
  };
}
