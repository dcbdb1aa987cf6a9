import type { Conductance } from './network';
import { Conductances } from './star-mesh';

export const ZERO_CELSIUS = 273.15;
const STEFAN_BOLTZMANN = 5.670374419e-8;
const POINTS_ON_A_FACE = 8;

type Point = readonly [number, number];

/** A long flat strip that radiates to its left. */
export interface Strip {
  from: Point;
  to: Point;
}

/** An area between two surfaces: area times view factor, or the like after all reflections. */
export interface Exchange<Surface> {
  a: Surface;
  b: Surface;
  area: number;
}

/** σ S (T₁⁴ − T₂⁴) / (T₁ − T₂), for an exchange area S. */
export const radiation =
  (area: number): Conductance =>
  (from, to) => {
    const a = from + ZERO_CELSIUS;
    const b = to + ZERO_CELSIUS;
    return STEFAN_BOLTZMANN * area * (a * a + b * b) * (a + b);
  };

/** Each strip takes half the sine of the angle that it spans, as far as no nearer strip hides it. */
function viewFrom<Face>(
  [x, y]: Point,
  [tx, ty]: Point,
  strips: readonly (Strip & { face: Face })[],
  see: (face: Face, share: number) => void,
): void {
  // In axes along and normal to the viewer's own strip.
  const local = ([px, py]: Point): Point => [(px - x) * tx + (py - y) * ty, (py - y) * tx - (px - x) * ty];
  const facing = strips.flatMap(({ from, to, face }) => {
    const [[u1, v1], [u2, v2]] = [local(from), local(to)];
    const moment = u1 * v2 - u2 * v1;
    if (moment <= 1e-9 || Math.max(v1, v2) <= 1e-9) return [];
    const high = v1 > 0 ? u1 / Math.hypot(u1, v1) : 1;
    const low = v2 > 0 ? u2 / Math.hypot(u2, v2) : -1;
    return [{ face, moment, du: u2 - u1, dv: v2 - v1, low, high }];
  });
  let last = -1;
  for (const edge of Float64Array.from(facing.flatMap(({ low, high }) => [low, high])).sort()) {
    if (edge === last) continue;
    const sine = (last + edge) / 2;
    const cosine = Math.sqrt(1 - sine * sine);
    let nearest: Face | undefined;
    let least = Infinity;
    for (const { face, moment, du, dv, low, high } of facing) {
      const distance = sine > low && sine < high ? moment / (sine * dv - cosine * du) : Infinity;
      if (distance < least) [nearest, least] = [face, distance];
    }
    if (nearest !== undefined) see(nearest, (edge - last) / 2);
    last = edge;
  }
}

/**
 * Width times view factor for each pair of faces in a long enclosure, with shadows.
 * Where it is `mirrored` in x = 0, a face's image counts as the face.
 */
export function viewAreas<Face extends Strip>(faces: readonly Face[], mirrored = false): Exchange<Face>[] {
  const image = ([x, y]: Point): Point => [-x, y];
  const strips = faces.flatMap(({ from, to }, face) => [
    { from, to, face },
    ...(mirrored ? [{ from: image(to), to: image(from), face }] : []),
  ]);
  const areas = new Conductances(faces.length);
  faces.forEach(({ from: [x1, y1], to: [x2, y2] }, viewer) => {
    const width = Math.hypot(x2 - x1, y2 - y1);
    for (let point = 0.5; point < POINTS_ON_A_FACE; point++) {
      const along = point / POINTS_ON_A_FACE;
      const at: Point = [x1 + along * (x2 - x1), y1 + along * (y2 - y1)];
      // Each of a pair gives half, so that the two agree and no heat is lost between them.
      viewFrom(at, [(x2 - x1) / width, (y2 - y1) / width], strips, (seen, share) => {
        areas.add(viewer, seen, (share * width) / POINTS_ON_A_FACE / 2);
      });
    }
  });
  return pairsOf(faces, areas);
}

const pairsOf = <Surface>(surfaces: readonly Surface[], areas: Conductances): Exchange<Surface>[] =>
  surfaces
    .flatMap((a, i) => surfaces.slice(0, i).map((b, j) => ({ a, b, area: areas.get(i, j) })))
    .filter(({ area }) => area > 0);

/** Exchange areas between grey surfaces, with every reflection: Oppenheim's network without its radiosities. */
export function greyExchange<Surface extends { area: number; emissivity: number }>(
  surfaces: readonly Surface[],
  views: readonly Exchange<Surface>[],
): Exchange<Surface>[] {
  const count = surfaces.length;
  const mesh = new Conductances(2 * count);
  surfaces.forEach(({ area, emissivity }, index) => {
    mesh.add(index, count + index, (area * emissivity) / (1 - emissivity));
  });
  for (const { a, b, area } of views)
    mesh.add(count + surfaces.indexOf(a), count + surfaces.indexOf(b), area);
  for (let node = 2 * count - 1; node >= count; node--) {
    const neighbours = Array.from({ length: node }, (_, other) => other);
    mesh.bypass({ node, neighbours: neighbours.filter((other) => mesh.get(node, other) > 0) });
  }
  return pairsOf(surfaces, mesh);
}

/** The view factor between two equal discs on one axis. */
export function discViewFactor(radius: number, gap: number): number {
  const x = gap / radius;
  return 1 + (x * x - x * Math.sqrt(4 + x * x)) / 2;
}

/**
 * The emissivity that a plate shows past a row of tees. They pass on what they take up, as Hottel's
 * reradiating walls do, and the plate sees between their flanges by crossed strings.
 */
export function shadedEmissivity(
  emissivity: number,
  spacing: number,
  height: number,
  flange: number,
): number {
  const seen = Math.hypot(height, spacing - flange / 2) - Math.hypot(height, flange / 2);
  const passed = (1 + Math.max(seen, 0) / spacing) / 2;
  return 1 / (1 / emissivity + 1 / passed - 1);
}
