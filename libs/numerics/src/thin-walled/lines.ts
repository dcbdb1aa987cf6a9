/** Across and up. */
export type SectionPoint = readonly [y: number, z: number];

export interface SectionLine {
  from: SectionPoint;
  to: SectionPoint;
}

export const distanceBetween = (a: SectionPoint, b: SectionPoint): number =>
  Math.sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2);

export const lengthOfLine = ({ from, to }: SectionLine): number => distanceBetween(from, to);

export function directionOfLine(line: SectionLine): SectionPoint {
  const length = lengthOfLine(line);
  return [(line.to[0] - line.from[0]) / length, (line.to[1] - line.from[1]) / length];
}

export function pointAlong(line: SectionLine, along: number): SectionPoint {
  const [dy, dz] = directionOfLine(line);
  return [line.from[0] + dy * along, line.from[1] + dz * along];
}

/** How far along the line its nearest point lies, and how far away that is. */
export function nearestOn(line: SectionLine, point: SectionPoint): { along: number; gap: number } {
  const [dy, dz] = directionOfLine(line);
  const projection = (point[0] - line.from[0]) * dy + (point[1] - line.from[1]) * dz;
  const along = Math.min(Math.max(projection, 0), lengthOfLine(line));
  return { along, gap: distanceBetween(pointAlong(line, along), point) };
}

export function crossingOf(a: SectionLine, b: SectionLine): SectionPoint | undefined {
  const [[ay, az], [by, bz]] = [directionOfLine(a), directionOfLine(b)];
  const sine = ay * bz - az * by;
  if (Math.abs(sine) < 1e-9) return undefined;
  const [dy, dz] = [b.from[0] - a.from[0], b.from[1] - a.from[1]];
  const [onA, onB] = [(dy * bz - dz * by) / sine, (dy * az - dz * ay) / sine];
  const isInside = onA > 0 && onA < lengthOfLine(a) && onB > 0 && onB < lengthOfLine(b);
  return isInside ? pointAlong(a, onA) : undefined;
}

/** An area spread evenly along a line, which may have no length. */
export interface SpreadArea extends SectionLine {
  area: number;
}

export interface AreaMoments {
  area: number;
  centroid: SectionPoint;
  /** About the horizontal axis through the centroid. */
  inertia: number;
  /** About the vertical axis. */
  lateralInertia: number;
  productOfInertia: number;
}

export function momentsOfArea(parts: readonly SpreadArea[]): AreaMoments {
  const integral = (mean: (part: SpreadArea) => number) =>
    parts.reduce((sum, part) => sum + part.area * mean(part), 0);
  const middle = ({ from, to }: SectionLine, axis: 0 | 1) => (from[axis] + to[axis]) / 2;
  const rise = ({ from, to }: SectionLine, axis: 0 | 1) => to[axis] - from[axis];
  const area = integral(() => 1);
  const centre = (axis: 0 | 1) => integral((part) => middle(part, axis)) / area;
  const centroid = [centre(0), centre(1)] as const;
  const second = (i: 0 | 1, j: 0 | 1) =>
    integral(
      (part) =>
        (middle(part, i) - centroid[i]) * (middle(part, j) - centroid[j]) +
        (rise(part, i) * rise(part, j)) / 12,
    );
  return {
    area,
    centroid,
    inertia: second(1, 1),
    lateralInertia: second(0, 0),
    productOfInertia: second(0, 1),
  };
}
