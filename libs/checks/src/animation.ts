import type { DrawingPoint } from './drawing';

/** Liquid moving in a tank's section. Lengths are in m, along the tank's own axes. */
interface AnimatedTank<Frame> {
  title: string;
  /** The corners of the boundary, in order. */
  outline: readonly DrawingPoint[];
  baffles?: readonly (readonly [from: DrawingPoint, to: DrawingPoint])[];
  /** Equal cells, which fill the box round the outline. */
  columns: number;
  rows: number;
  /** What the tank turns about. */
  pivot: DrawingPoint;
  /** In order of time. */
  frames: readonly Frame[];
}

interface Instant {
  /** In s. */
  time: number;
  /** Of the tank, anticlockwise, in rad. */
  angle: number;
}

/** `shares` are the liquid's share of each cell in hundredths, row by row from the bottom left. */
export type Animation = AnimatedTank<Instant & { shares: readonly number[] }>;

/** As a sheet holds it: `cells` are the shares, packed. */
export type SheetAnimation = AnimatedTank<Instant & { cells: string }>;

/** A letter for each tenth of a cell, from empty to full. That places a surface within a pixel. */
const LETTERS = 'abcdefghijk';
const FULL = LETTERS.length - 1;

/** Each run of like cells is its letter, and its length if that is more than one: `k80fa79`. */
export const packedCells = (hundredths: readonly number[]): string =>
  hundredths
    .map((share) => LETTERS.charAt(Math.round((FULL * Math.min(100, Math.max(0, share))) / 100)))
    .join('')
    .replace(/(.)\1+/g, (run, letter: string) => `${letter}${run.length}`);

/** The liquid's share of each of `count` cells, from 0 to 1. */
export function unpackedCells(cells: string, count: number): Float32Array {
  const shares = new Float32Array(count);
  let at = 0;
  for (const [, letter = '', length] of cells.matchAll(/([a-k])(\d*)/g)) {
    const end = at + (length ? Number(length) : 1);
    shares.fill(LETTERS.indexOf(letter) / FULL, at, end);
    at = end;
  }
  return shares;
}
