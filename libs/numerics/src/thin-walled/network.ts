import {
  crossingOf,
  distanceBetween,
  lengthOfLine,
  nearestOn,
  pointAlong,
  type SectionLine,
  type SectionPoint,
} from './lines';

/** The part of a line between two joints, which are numbered from 0. */
export interface Wall<Line> extends SectionLine {
  line: Line;
  start: number;
  end: number;
  /** Where it begins along its line. */
  offset: number;
}

/** Cuts lines where they meet, cross or come within `tolerance`. Nothing is moved, so every length stays as given. */
export function joinLines<Line extends SectionLine>(lines: readonly Line[], tolerance: number): Wall<Line>[] {
  const joints: SectionPoint[] = [];
  const placed = (at: SectionPoint) => {
    const known = joints.findIndex((joint) => distanceBetween(joint, at) <= tolerance);
    return { at, joint: known < 0 ? joints.push(at) - 1 : known };
  };
  const ended = lines.map((line) => ({ line, first: placed(line.from), last: placed(line.to) }));
  const crossings = lines.flatMap((line, index) =>
    lines.slice(index + 1).flatMap((other) => {
      const at = crossingOf(line, other);
      return at ? [placed(at)] : [];
    }),
  );
  const places = [...ended.flatMap(({ first, last }) => [first, last]), ...crossings];

  return ended.flatMap(({ line, first, last }) => {
    const length = lengthOfLine(line);
    const cuts = new Map<number, number>();
    for (const { at, joint } of places) {
      if (joint === first.joint || joint === last.joint || cuts.has(joint)) continue;
      const { along, gap } = nearestOn(line, at);
      // Two joints at one place on the line would leave a wall of no length.
      if (gap <= tolerance)
        cuts.set(joint, Math.min(Math.max(along, 1e-6), length - 1e-6) + 1e-10 * cuts.size);
    }
    let [start, offset] = [first.joint, 0];
    return [...[...cuts].sort((a, b) => a[1] - b[1]), [last.joint, length] as const].map(([end, along]) => {
      const wall = { line, start, end, offset, from: pointAlong(line, offset), to: pointAlong(line, along) };
      [start, offset] = [end, along];
      return wall;
    });
  });
}

type Jointed = Pick<Wall<unknown>, 'start' | 'end'>;

export function wallsByJoint<Part extends Jointed>(walls: readonly Part[]): Map<number, Part[]> {
  const meeting = new Map<number, Part[]>();
  for (const wall of walls) {
    for (const joint of [wall.start, wall.end]) meeting.set(joint, [...(meeting.get(joint) ?? []), wall]);
  }
  return meeting;
}

/** The groups of walls that hang together, the one with most walls first. */
export function connectedParts<Part extends Jointed>(walls: readonly Part[]): Part[][] {
  const meeting = wallsByJoint(walls);
  const left = new Set(walls);
  const parts: Part[][] = [];
  for (const seed of left) {
    const part = new Set([seed]);
    for (const wall of part) {
      left.delete(wall);
      for (const joint of [wall.start, wall.end]) meeting.get(joint)?.forEach((next) => part.add(next));
    }
    parts.push([...part]);
  }
  return parts.sort((a, b) => b.length - a.length);
}
