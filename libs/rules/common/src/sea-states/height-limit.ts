const STEPS_A_METRE = 10;

/**
 * The wave height that stands for `hs` where the ship cannot be operated in it: the first 0.1 m step above the
 * highest operable one. The search runs downwards, since a loss of speed can make a higher sea the milder.
 */
export function limitedHeight(hs: number, isOperable: (height: number) => boolean): number {
  if (isOperable(hs)) return hs;
  const operableAt = (step: number) => step <= 0 || isOperable(step / STEPS_A_METRE);
  let above = Math.ceil(hs * STEPS_A_METRE - 1e-9);
  let below = Math.floor((above - 1) / STEPS_A_METRE) * STEPS_A_METRE;
  while (!operableAt(below)) [above, below] = [below, below - STEPS_A_METRE];
  while (above - below > 1) {
    const middle = Math.floor((above + below) / 2);
    if (operableAt(middle)) below = middle;
    else above = middle;
  }
  return Math.min(hs, above / STEPS_A_METRE);
}
