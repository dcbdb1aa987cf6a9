// AssemblyScript, which scripts/build.js compiles to dist/section-pair.wasm. See cascades.ts for the memory's layout.

/** A coefficient is read afresh each time, which leaves the registers to the state. */
@inline function times(terms: usize, index: usize, value: v128): v128 {
  return f64x2.mul(v128.load64_splat(terms + 8 * index), value);
}

/**
 * Filters `count` doubles of two channels in place through two sections, moving `step` bytes a sample. `terms` holds
 * b0, b1, b2, a1 and a2 of each section. `past` holds both channels' last two inputs, and last two outputs of each section.
 */
export function run(first: usize, second: usize, count: i32, step: isize, terms: usize, past: usize): void {
  let x1 = v128.load(past, 0), x2 = v128.load(past, 16);
  let y1 = v128.load(past, 32), y2 = v128.load(past, 48);
  let z1 = v128.load(past, 64), z2 = v128.load(past, 80);
  for (; count > 0; count--, first += step, second += step) {
    const x = v128.load64_lane(second, v128.load64_zero(first), 1);
    // The last output comes last in each sum, since all else can be ready before it.
    const fed = f64x2.add(f64x2.add(times(terms, 0, x), times(terms, 1, x1)), times(terms, 2, x2));
    const y = f64x2.sub(f64x2.sub(fed, times(terms, 4, y2)), times(terms, 3, y1));
    const passed = f64x2.add(f64x2.add(times(terms, 5, y), times(terms, 6, y1)), times(terms, 7, y2));
    const z = f64x2.sub(f64x2.sub(passed, times(terms, 9, z2)), times(terms, 8, z1));
    v128.store64_lane(first, z, 0);
    v128.store64_lane(second, z, 1);
    x2 = x1;
    x1 = x;
    y2 = y1;
    y1 = y;
    z2 = z1;
    z1 = z;
  }
  v128.store(past, x1, 0);
  v128.store(past, x2, 16);
  v128.store(past, y1, 32);
  v128.store(past, y2, 48);
  v128.store(past, z1, 64);
  v128.store(past, z2, 80);
}
