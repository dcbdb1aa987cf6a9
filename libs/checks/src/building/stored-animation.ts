import { type Animation, packedCells, type SheetAnimation } from '../animation';
import type { Ledger } from './ledger';

const rounded = (value: number): number => Number(value.toFixed(4));

/** What cannot be drawn is left out, and leaves the sheet incomplete. */
export function storedAnimation(animation: Animation, ledger: Ledger): SheetAnimation | undefined {
  const { title, outline, baffles, columns, rows, pivot } = animation;
  const admitted = (figures: readonly number[]) =>
    figures.every((figure) => ledger.admits(figure, `A figure of the animation "${title}"`));
  const misfit = animation.frames.find(({ shares }) => shares.length !== columns * rows);
  if (misfit)
    throw new Error(
      `A frame of the animation "${title}" has ${misfit.shares.length} cells, not ${columns} × ${rows}.`,
    );
  const frames = animation.frames
    .filter(({ time, angle, shares }) => admitted([time, angle]) && admitted(shares))
    .map(({ time, angle, shares }) => ({
      time: rounded(time),
      angle: rounded(angle),
      cells: packedCells(shares),
    }))
    .sort((a, b) => a.time - b.time);
  if (frames.length === 0 || !admitted([...outline.flat(), ...(baffles ?? []).flat(2), ...pivot]))
    return undefined;
  return { title, outline, baffles, columns, rows, pivot, frames };
}
