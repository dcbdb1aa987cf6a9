import { arc, steps, towards, type Point, type View } from './view';

const ROW = 8;

export const millimetres = (metres: number): string => String(Math.round(Math.abs(metres) * 1000));

function arrowhead(view: View, tip: Point, tail: Point): void {
  const barb = (side: number) => towards(tip, tail, 3 / view.scale, side / view.scale);
  view.shape([tip, barb(0.5), barb(-0.5)], 'thin', 0);
}

/** A chain of dimensions between `stations` along one axis, drawn at `level`, with witness lines from `from`. */
export function dimensions(
  view: View,
  axis: 'x' | 'y',
  stations: number[],
  from: number,
  level: number,
): void {
  const at = (station: number, across: number): Point =>
    axis === 'x' ? [station, across] : [across, station];
  const overshoot = (Math.sign(level - from) * 2) / view.scale;
  stations.forEach((station, index) => {
    view.line([at(station, from), at(station, level + overshoot)]);
    const previous = stations[index - 1];
    if (previous === undefined) return;
    const [start, end] = [at(previous, level), at(station, level)];
    view.line([start, end]);
    arrowhead(view, start, end);
    arrowhead(view, end, start);
    // A figure that would sit on the centreline is moved off it.
    const along = previous === -station ? station / 3 : (previous + station) / 2;
    const middle = at(along, level + (axis === 'x' ? 1.2 : -1.2) / view.scale);
    view.text(millimetres(station - previous), middle, { align: 'centre', upright: axis === 'y' });
  });
}

/** Text so many mm of paper from what it points at. Where that has been revised, the revision's mark is beside it. */
export function leader(view: View, text: string, target: Point, [right, up]: Point, revision?: string): void {
  const side = right < 0 ? -1 : 1;
  const elbow = view.beside(target, right, up);
  view.line([target, elbow, view.beside(elbow, 5 * side, 0)]);
  arrowhead(view, target, elbow);
  view.text(text, view.beside(elbow, 6.5 * side, -1.2), { align: side < 0 ? 'right' : 'left' });
  if (revision) revisionMark(view, view.beside(elbow, 11 * side, 7), revision);
}

export function revisionMark(view: View, at: Point, revision: string): void {
  view.shape([view.beside(at, -4.5, -3), view.beside(at, 4.5, -3), view.beside(at, 0, 5)], 'outline', 1);
  view.text(revision, view.beside(at, 0, -1.8), { align: 'centre', bold: true, maxWidth: 4.5 });
}

/** The scalloped outline that draws the eye to what a revision changed. */
export function revisionCloud(view: View, [x, y]: Point, [across, up]: Point): void {
  const scallops = Math.round(((across + up) * view.scale) / 2.5);
  const outline = steps(0, 1, 1 / (scallops * 6)).map((turn): Point => {
    const bulge = (2.2 * Math.abs(Math.sin(turn * scallops * Math.PI))) / view.scale;
    const angle = 2 * Math.PI * turn;
    return [x + (across + bulge) * Math.cos(angle), y + (up + bulge) * Math.sin(angle)];
  });
  view.line(outline);
}

export function caption(view: View, title: string, at: Point): void {
  view.text(title, at, { size: 7, bold: true, align: 'centre' });
  view.text(`SCALE 1:${Math.round(1000 / view.scale)}`, view.beside(at, 0, -6.5), { align: 'centre' });
}

/** A ring round a part of a view that is drawn larger elsewhere. */
export function detailMark(
  view: View,
  letter: string,
  centre: Point,
  radius: number,
  [right, up]: Point,
): void {
  view.line(arc(centre, radius, 0, 360), 'centre');
  view.text(letter, view.beside(centre, right, up), { size: 6, bold: true });
}

/** A ruled table that hangs from its top left corner on the paper. Its first row is the heading. */
export function schedule(
  paper: View,
  title: string,
  [left, top]: Point,
  widths: number[],
  rows: string[][],
): void {
  paper.text(title, [left, top + 3], { size: 5, bold: true });
  rows.forEach((cells, row) => {
    let x = left;
    const y = top - ROW * (row + 1);
    widths.forEach((width, column) => {
      paper.box([x, y], [x + width, y + ROW], 'thin', row === 0 ? 0.92 : undefined);
      paper.text(cells[column] ?? '', [x + 2, y + 2.7], { bold: row === 0, maxWidth: width - 4 });
      x += width;
    });
  });
}

export function notes(paper: View, [left, top]: Point, lines: string[]): void {
  paper.text('NOTES', [left, top + 3], { size: 5, bold: true });
  lines.forEach((line, index) => {
    paper.text(`${index + 1}.  ${line}`, [left, top - 6.5 * (index + 1)], { maxWidth: 178 });
  });
}
