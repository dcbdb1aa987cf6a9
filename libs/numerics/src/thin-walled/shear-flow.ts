import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { directionOfLine, lengthOfLine, momentsOfArea, pointAlong, type SectionLine } from './lines';

export interface ShearWall extends SectionLine {
  start: number;
  end: number;
  thickness: number;
  /** Areas that carry direct stress but no shear, such as stiffeners. */
  booms: readonly { along: number; area: number }[];
}

/** For a unit vertical force, and positive from the wall's start to its end. */
export interface WallFlow {
  atStart: number;
  atEnd: number;
  mean: number;
  /** The greatest magnitude between two distances along the wall, or over all of it. */
  peak(from?: number, to?: number): number;
}

const NO_LENGTH = 1e-9;

/** The flow in a wall that is slit at its start, where q′ = −t (z − z_n) / I. */
function slitFlow(wall: ShearWall, axis: number, inertia: number) {
  const length = lengthOfLine(wall);
  const [height, slope] = [wall.from[1] - axis, directionOfLine(wall)[1]];
  const steps = wall.booms.map(({ along, area }) => ({
    along,
    step: (-area * (height + slope * along)) / inertia,
  }));
  const rate = -wall.thickness / inertia;
  /** `side` is 1 for just past `s`, and −1 for just short of it. */
  const at = (s: number, side: number) =>
    steps.reduce(
      (flow, { along, step }) => (along < s + side * NO_LENGTH ? flow + step : flow),
      rate * (height * s + (slope * s ** 2) / 2),
    );
  const mean = steps.reduce(
    (sum, { along, step }) => sum + step * (1 - along / length),
    rate * ((height * length) / 2 + (slope * length ** 2) / 6),
  );
  const turns = [-height / slope, ...steps.map(({ along }) => along)];
  return { wall, length, at, mean, turns, stiffness: wall.thickness / length };
}

/**
 * Shear flow in one connected thin-walled section of any number of cells, bent about a horizontal axis without twist.
 * The unknowns are the joints' warping, so ∮ q/t ds = 0 round every cell without the cells having to be found.
 */
export function shearFlow<Given extends ShearWall>(walls: readonly Given[]): (WallFlow & { wall: Given })[] {
  const { centroid, inertia } = momentsOfArea(
    walls.flatMap((wall) => [
      { from: wall.from, to: wall.to, area: wall.thickness * lengthOfLine(wall) },
      ...wall.booms.map(({ along, area }) => ({
        from: pointAlong(wall, along),
        to: pointAlong(wall, along),
        area,
      })),
    ]),
  );
  const slit = walls.map((wall) => ({ ...slitFlow(wall, centroid[1], inertia), wall }));
  const joints = 1 + walls.reduce((last, { start, end }) => Math.max(last, start, end), 0);
  const [stiffnesses, inflows] = [Matrix.zeros(joints, joints), Matrix.zeros(joints, 1)];
  const add = (matrix: Matrix, row: number, column: number, value: number) =>
    matrix.set(row, column, matrix.get(row, column) + value);
  for (const { wall, length, at, mean, stiffness } of slit) {
    for (const [here, there] of [
      [wall.start, wall.end],
      [wall.end, wall.start],
    ] as const) {
      add(stiffnesses, here, here, stiffness);
      add(stiffnesses, here, there, -stiffness);
    }
    add(inflows, wall.start, 0, -mean);
    add(inflows, wall.end, 0, mean - at(length, 1));
  }
  // Warping is known only up to a constant. The inflows sum to zero, so this spring takes no load.
  add(stiffnesses, 0, 0, stiffnesses.get(0, 0));
  const warping = new CholeskyDecomposition(stiffnesses).solve(inflows);

  return slit.map(({ wall, length, at, mean: slitMean, turns, stiffness }) => {
    const mean = stiffness * (warping.get(wall.end, 0) - warping.get(wall.start, 0));
    const flow = (s: number, side: number) => at(s, side) - slitMean + mean;
    const peak = (from = 0, to = length) => {
      const inside = turns.filter((s) => s > from + NO_LENGTH && s < to - NO_LENGTH);
      const flows = [flow(from, 1), flow(to, -1), ...inside.flatMap((s) => [flow(s, -1), flow(s, 1)])];
      return Math.max(...flows.map(Math.abs));
    };
    return { wall, atStart: flow(0, 1), atEnd: flow(length, -1), mean, peak };
  });
}
