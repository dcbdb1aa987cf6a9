type Colour = readonly [red: number, green: number, blue: number];

/** Vermilion and blue stay apart under each common kind of colour blindness. */
export const overlayColours = {
  removed: [213, 94, 0],
  added: [0, 94, 214],
  unchanged: [160, 160, 160],
} as const satisfies Record<string, Colour>;

/** From the darkest channel, so that a yellow line counts as fully as a black one. */
const inkAt = (pixels: Uint8ClampedArray, at: number): number =>
  1 - Math.min(pixels[at] ?? 255, pixels[at + 1] ?? 255, pixels[at + 2] ?? 255) / 255;

/** Takes two RGBA pictures on white, and writes their overlay into `later`. */
export function overlay(earlier: Uint8ClampedArray, later: Uint8ClampedArray): void {
  const { removed, added, unchanged } = overlayColours;
  for (let at = 0; at < later.length; at += 4) {
    const before = inkAt(earlier, at);
    const after = inkAt(later, at);
    if (before === 0 && after === 0) continue;
    const shared = Math.min(before, after);
    const changed = Math.abs(after - before);
    const colour = after > before ? added : removed;
    later[at] = 255 - shared * (255 - unchanged[0]) - changed * (255 - colour[0]);
    later[at + 1] = 255 - shared * (255 - unchanged[1]) - changed * (255 - colour[1]);
    later[at + 2] = 255 - shared * (255 - unchanged[2]) - changed * (255 - colour[2]);
  }
}
