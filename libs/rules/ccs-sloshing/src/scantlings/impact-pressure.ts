import { notOver } from '../boundary';

/** m above the tank's bottom, and kN/m². */
export interface ImpactPoint {
  height: number;
  pressure: number;
}

/** The level 3 pressures of one filling, by rising height. */
export interface ImpactProfile {
  fill: number;
  points: ImpactPoint[];
}

/** The outermost measuring point stands for this fraction of the tank's height beyond it. */
export const heldBeyondPoints = 0.05;

/** Where a filling has two pressures at one height, as for opposite walls, the greater counts. */
export function profilesOf(rows: readonly (ImpactPoint & { fill: number })[]): ImpactProfile[] {
  const byFill = new Map<number, Map<number, number>>();
  for (const { fill, height, pressure } of rows) {
    const points = byFill.get(fill) ?? new Map<number, number>();
    byFill.set(fill, points.set(height, Math.max(pressure, points.get(height) ?? 0)));
  }
  return [...byFill]
    .sort(([a], [b]) => a - b)
    .map(([fill, points]) => ({
      fill,
      points: [...points].sort(([a], [b]) => a - b).map(([height, pressure]) => ({ height, pressure })),
    }));
}

function pressureAt({ points }: ImpactProfile, z: number): number {
  const below = points.findLast(({ height }) => height <= z);
  const above = points.find(({ height }) => height > z);
  if (!below || !above) return (below ?? above)?.pressure ?? NaN;
  const share = (z - below.height) / (above.height - below.height);
  return below.pressure + share * (above.pressure - below.pressure);
}

/** p_3: the greatest pressure between two heights, with straight lines between the points. */
export const greatestBetween = (profile: ImpactProfile, from: number, to: number): number =>
  profile.points
    .filter(({ height }) => from < height && height < to)
    .reduce(
      (greatest, { pressure }) => Math.max(greatest, pressure),
      Math.max(pressureAt(profile, from), pressureAt(profile, to)),
    );

export function covers({ points }: ImpactProfile, from: number, to: number, tankHeight: number): boolean {
  const margin = heldBeyondPoints * tankHeight;
  return (
    points.some(({ height }) => notOver(height, from + margin)) &&
    points.some(({ height }) => notOver(to, height + margin))
  );
}

/** 3.4.3(2): the top of the area under impact, in m. It has none while the highest point carries a pressure. */
export const impactTop = ({ points }: ImpactProfile): number =>
  points[points.findLastIndex(({ pressure }) => pressure > 0) + 1]?.height ?? Infinity;
