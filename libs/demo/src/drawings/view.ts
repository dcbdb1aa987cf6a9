import { degrees, grayscale, type PDFFont, type PDFPage } from '@cantoo/pdf-lib';

export type Point = readonly [x: number, y: number];
export const POINTS_PER_MM = 72 / 25.4;

/** Widths and dashes in mm on paper, after ISO 128. */
const pens = {
  cut: { width: 0.7, dashes: [] },
  outline: { width: 0.45, dashes: [] },
  thin: { width: 0.2, dashes: [] },
  hidden: { width: 0.25, dashes: [3, 1.5] },
  centre: { width: 0.18, dashes: [10, 1.5, 1, 1.5] },
};
export type Pen = keyof typeof pens;

export interface Lettering {
  /** In mm on paper. */
  size?: number;
  align?: 'left' | 'centre' | 'right';
  bold?: boolean;
  upright?: boolean;
  /** Longer text is lettered smaller to fit. */
  maxWidth?: number;
}

export interface Fonts {
  regular: PDFFont;
  bold: PDFFont;
}

/** Somewhere to draw, with y upwards: the paper itself in mm, or a scaled view on it in metres. */
export class View {
  constructor(
    private readonly page: PDFPage,
    private readonly fonts: Fonts,
    private readonly origin: Point = [0, 0],
    /** Millimetres of paper to one unit of the view. */
    readonly scale = 1,
  ) {}

  /** A view in metres at 1:`ratio`, whose origin is at this place on the paper. */
  scaled(origin: Point, ratio: number): View {
    return new View(this.page, this.fonts, origin, 1000 / ratio);
  }

  /** The place that is so many mm of paper from another. */
  beside([x, y]: Point, right: number, up: number): Point {
    return [x + right / this.scale, y + up / this.scale];
  }

  line(points: readonly Point[], pen: Pen = 'thin'): void {
    this.stroke(this.path(points), pen);
  }

  /** A closed outline, filled with a `grey` from 0 for black to 1 for white. */
  shape(points: readonly Point[], pen: Pen = 'outline', grey?: number): void {
    this.stroke(`${this.path(points)}Z`, pen, grey);
  }

  box([left, bottom]: Point, [right, top]: Point, pen: Pen = 'outline', grey?: number): void {
    this.shape(
      [
        [left, bottom],
        [right, bottom],
        [right, top],
        [left, top],
      ],
      pen,
      grey,
    );
  }

  ellipse([x, y]: Point, [across, up]: Point, pen: Pen = 'outline', grey?: number): void {
    this.shape(
      arc([0, 0], 1, 0, 360).map(([u, v]) => [x + u * across, y + v * up]),
      pen,
      grey,
    );
  }

  circle(centre: Point, radius: number, pen: Pen = 'outline', grey?: number): void {
    this.ellipse(centre, [radius, radius], pen, grey);
  }

  text(text: string, at: Point, lettering: Lettering = {}): void {
    const { size = 3.5, align = 'left', bold = false, upright = false, maxWidth = Infinity } = lettering;
    const font = bold ? this.fonts.bold : this.fonts.regular;
    const fitted = Math.min(size, maxWidth / font.widthOfTextAtSize(text, 1)) * POINTS_PER_MM;
    const back = font.widthOfTextAtSize(text, fitted) * { left: 0, centre: 0.5, right: 1 }[align];
    const [x, y] = this.onPage(at);
    const place = upright ? { x, y: y - back, rotate: degrees(90) } : { x: x - back, y };
    this.page.drawText(text, { ...place, size: fitted, font });
  }

  private onPage([x, y]: Point): Point {
    return [
      (this.origin[0] + x * this.scale) * POINTS_PER_MM,
      (this.origin[1] + y * this.scale) * POINTS_PER_MM,
    ];
  }

  private path(points: readonly Point[]): string {
    const places = points.map((point) => this.onPage(point));
    // An SVG path has y downwards.
    return `M${places.map(([x, y]) => `${x.toFixed(2)} ${(-y).toFixed(2)}`).join('L')}`;
  }

  private stroke(path: string, pen: Pen, grey?: number): void {
    this.page.drawSvgPath(path, {
      x: 0,
      y: 0,
      borderColor: grayscale(0),
      borderWidth: pens[pen].width * POINTS_PER_MM,
      borderDashArray: pens[pen].dashes.map((length) => length * POINTS_PER_MM),
      ...(grey === undefined ? {} : { color: grayscale(grey) }),
    });
  }
}

/** From `first` to `last`, if the steps reach it. */
export const steps = (first: number, last: number, step: number): number[] =>
  Array.from({ length: Math.floor((last - first) / step + 1e-6) + 1 }, (_, index) => first + index * step);

/** Anticlockwise, between angles in degrees. */
export const arc = ([x, y]: Point, radius: number, from: number, to: number): Point[] =>
  steps(from, to, 7.5).map((angle) => {
    const radians = (angle * Math.PI) / 180;
    return [x + radius * Math.cos(radians), y + radius * Math.sin(radians)];
  });

export const mirrored = (points: readonly Point[]): Point[] => points.map(([x, y]) => [-x, y]);

/** A whole outline from its half on one side of x = 0. */
export const bothSides = (half: readonly Point[]): Point[] => [...half, ...mirrored(half).reverse()];

/** The place `along` the way from one point towards another, and `aside` to the left of that line. */
export function towards([x, y]: Point, [toX, toY]: Point, along: number, aside = 0): Point {
  const length = Math.hypot(toX - x, toY - y);
  const [u, v] = [(toX - x) / length, (toY - y) / length];
  return [x + u * along - v * aside, y + v * along + u * aside];
}

export const distance = (from: Point, to: Point): number => Math.hypot(to[0] - from[0], to[1] - from[1]);
