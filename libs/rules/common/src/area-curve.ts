/** A load or a capacity against the loaded area in m², smallest area first. */
export type AreaCurve = readonly (readonly [area: number, value: number])[];

/** Sizes that differ by less than this fraction are one size, worked out in two ways. */
const ALIKE = 1e-9;

export const isSameArea = (a: number, b: number): boolean => Math.abs(a - b) <= ALIKE * b;

export const repeatsAnArea = (rows: readonly { area: number }[] = []): boolean =>
  rows.some(({ area }, index) => rows.slice(0, index).some((other) => isSameArea(other.area, area)));

export const areaCurve = <Row extends { area: number }>(
  rows: readonly Row[],
  valueOf: (row: Row) => number | undefined,
): AreaCurve => rows.map((row) => [row.area, valueOf(row) ?? NaN] as const).sort(([a], [b]) => a - b);

/**
 * Straight between its points on logarithmic axes: these curves fall roughly as a power of the area, and
 * a chord on linear axes would overstate a capacity. It is NaN beyond its ends, and beside a missing point.
 */
export function valueAtArea(curve: AreaCurve, area: number): number {
  const own = curve.find(([known]) => isSameArea(known, area));
  if (own) return own[1];
  const next = curve.findIndex(([known]) => known > area);
  const [below, above] = [curve[next - 1], curve[next]];
  if (!below || !above) return NaN;
  return below[1] * (above[1] / below[1]) ** (Math.log(area / below[0]) / Math.log(above[0] / below[0]));
}

export const spanOf = (curve: AreaCurve): string =>
  `${[...new Set([curve[0]?.[0], curve.at(-1)?.[0]])].join(' to ')} m²`;
