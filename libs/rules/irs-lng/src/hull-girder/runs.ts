import { directionOfLine, lengthOfLine, wallsByJoint } from '@hullmark/numerics';
import type { StiffenedWall } from './section';

/** A knuckle of more than 30° supports the plating. */
const KNUCKLE = Math.cos(Math.PI / 6) - 1e-9;

export type RunEnd = 'corner' | 'free';

export interface RunWall {
  wall: StiffenedWall;
  /** Where it begins along the run. */
  begins: number;
  length: number;
  isReversed: boolean;
}

/** Plating from one support to the next. A seam or a slight bend is no support, so strakes do not narrow a panel. */
export interface Run {
  walls: RunWall[];
  length: number;
  ends: [RunEnd, RunEnd];
}

export function runsOf(walls: readonly StiffenedWall[]): Run[] {
  const meeting = wallsByJoint(walls);
  const farEnd = (wall: StiffenedWall, joint: number) => (wall.start === joint ? wall.end : wall.start);
  const endAt = (joint: number): RunEnd => (meeting.get(joint)?.length === 1 ? 'free' : 'corner');
  const onwards = (wall: StiffenedWall, joint: number) => {
    const [next, ...others] = (meeting.get(joint) ?? []).filter((each) => each !== wall);
    if (!next || others.length > 0) return undefined;
    const [[ay, az], [by, bz]] = [directionOfLine(wall), directionOfLine(next)];
    const sense = (wall.end === joint) === (next.start === joint) ? 1 : -1;
    return sense * (ay * by + az * bz) >= KNUCKLE ? next : undefined;
  };
  const left = new Set(walls);
  const follow = (first: StiffenedWall, from: number): Run => {
    const run: RunWall[] = [];
    let [joint, begins] = [from, 0];
    for (
      let wall: StiffenedWall | undefined = first;
      wall && left.delete(wall);
      wall = onwards(wall, joint)
    ) {
      const length = lengthOfLine(wall);
      run.push({ wall, begins, length, isReversed: wall.end === joint });
      [joint, begins] = [farEnd(wall, joint), begins + length];
    }
    return { walls: run, length: begins, ends: [endAt(from), endAt(joint)] };
  };
  const runs: Run[] = [];
  for (const wall of left) {
    const from = [wall.start, wall.end].find((joint) => !onwards(wall, joint));
    if (from !== undefined) runs.push(follow(wall, from));
  }
  // What is left is a smooth ring, which is opened anywhere.
  for (const wall of left) runs.push(follow(wall, wall.start));
  return runs;
}
