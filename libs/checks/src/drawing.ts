/** In the drawing's unit, with y up. */
export type DrawingPoint = readonly [x: number, y: number];

/** What the colours mean. */
export interface DrawingScale {
  label: string;
  unit: string;
  min: number;
  max: number;
  /** Values past it are marked. */
  limit?: number;
  /** The side of the limit that is past it: `above` unless given. */
  past?: 'above' | 'below';
}

export interface DrawingLine {
  from: DrawingPoint;
  to: DrawingPoint;
  value?: number;
  /** Of the pen, in pixels: 1.5 unless given. */
  width?: number;
  dashed?: boolean;
  label?: string;
}

export type DrawingFill = 'liquid' | 'gas' | 'steel' | 'insulation' | 'void';

export interface DrawingArea {
  points: readonly DrawingPoint[];
  value?: number;
  /** What it is made of, where it has no value. */
  fill?: DrawingFill;
  label?: string;
}

export type DrawingSymbol = 'dot' | 'ring' | 'square' | 'triangle' | 'cross' | 'none';

export interface DrawingMark {
  at: DrawingPoint;
  label: string;
  symbol?: DrawingSymbol;
}

/** A picture to scale. Areas lie at the bottom, in their order, then lines, then marks. */
export interface Drawing {
  title: string;
  /** Of the coordinates. */
  unit: string;
  scale?: DrawingScale;
  lines?: DrawingLine[];
  areas?: DrawingArea[];
  marks?: DrawingMark[];
  /** Sets it next to the one before, under one legend, unless its unit or its `scale` differs. */
  beside?: boolean;
}

export function isPastLimit(value: number | undefined, scale: DrawingScale | undefined): boolean {
  if (value === undefined || scale?.limit === undefined) return false;
  return scale.past === 'below' ? value < scale.limit : value > scale.limit;
}

export type DrawingView = 'side' | 'front' | 'plan' | 'isometric';

/**
 * A point of the ship (x forward, y to port, z up) seen from starboard, from ahead, from above, or from above
 * the starboard bow. The isometric view keeps lengths along the three axes.
 */
export function projected(
  [x, y, z]: readonly [x: number, y: number, z: number],
  view: DrawingView,
): [x: number, y: number] {
  if (view === 'side') return [x, z];
  if (view === 'front') return [y, z];
  if (view === 'plan') return [x, y];
  return [((x + y) * Math.sqrt(3)) / 2, z + (y - x) / 2];
}
