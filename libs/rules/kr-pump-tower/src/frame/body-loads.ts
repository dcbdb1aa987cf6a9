import type { FrameLoadCase, LineLoad, LineMass } from '@hullmark/numerics';
import { difference, displacedArea, scaled, vectorOf, type Vector } from '@hullmark/rules-common';
import { accelerationAt, radians, tiltedGravity } from '../loads/inertia';
import { motionParts, type LoadCaseRow } from './load-input';
import { PER_CUBIC_MM, triple } from './solver-model';
import { stretchUnder, type TankCondition } from './tank-condition';
import type { Tower } from './tower';

/** The force on each unit of mass, in mm/s²: `linear` at `about`, and `angular` × r more at r from there. */
export interface ApparentGravity {
  linear: Vector;
  angular: Vector;
  about: Vector;
}

const translationOf = (row: LoadCaseRow): Vector => ({
  x: row.surgeAcceleration ?? 0,
  y: row.swayAcceleration ?? 0,
  z: row.heaveAcceleration ?? 0,
});
const rotationOf = (row: LoadCaseRow): Vector => ({
  x: row.rollAcceleration ?? 0,
  y: row.pitchAcceleration ?? 0,
  z: row.yawAcceleration ?? 0,
});

export const isTurning = (row: LoadCaseRow): boolean =>
  Object.values(rotationOf(row)).some((part) => part !== 0);

export const isMoving = (row: LoadCaseRow): boolean => motionParts.some((part) => (row[part] ?? 0) !== 0);

/** A part of the motion that was left out is solved as zero, and would lighten the tower unseen. */
export function lackOfMotion(row: LoadCaseRow, isNeeded: boolean): string | undefined {
  const missing = motionParts.filter((part) => row[part] === undefined);
  if (missing.length === 0 || (missing.length === motionParts.length && !isNeeded)) return undefined;
  return `the ship's motion has no ${missing.join(', ')}. Give each, as 0 where there is none.`;
}

/** Ch 2, 203, with the ship's motion as given (`sense` 1) or reversed (−1). */
export function apparentGravity(row: LoadCaseRow, about: Vector, sense: number): ApparentGravity {
  const { rollAngle = 0, pitchAngle = 0 } = row;
  const gravity = tiltedGravity(radians(sense * rollAngle), radians(sense * pitchAngle));
  return {
    linear: scaled(difference(gravity, scaled(translationOf(row), sense)), 1000),
    angular: scaled(rotationOf(row), radians(-sense)),
    about,
  };
}

export const gravityAt = (point: Vector, { linear, angular, about }: ApparentGravity): Vector =>
  accelerationAt(difference(point, about), linear, angular);

/** Weight and inertia of the steel, the masses and the liquid in the tubes, and buoyancy. `density` is in t/m³. */
export function bodyLoads(
  tower: Tower,
  { liquidHeight }: TankCondition,
  gravity: ApparentGravity,
  { density, pipesFull }: { density: number; pipesFull: boolean },
): Required<Pick<FrameLoadCase, 'acceleration' | 'lineMasses' | 'lines'>> {
  const rho = density * PER_CUBIC_MM;
  const lineMasses: LineMass[] = [];
  const lines: LineLoad[] = [];
  for (const tube of tower.tubes) {
    const { index: member, diameter, thickness, from, to } = tube;
    const submerged = stretchUnder(tube, liquidHeight);
    const filled = pipesFull && tube.role === 'pipe' ? ([0, 1] as const) : tube.flooded && submerged;
    const contents = rho * displacedArea(diameter - 2 * thickness);
    if (filled) lineMasses.push({ member, across: contents, along: contents, over: filled });
    if (!submerged) continue;
    const buoyancyAt = (fraction: number) => {
      const point = vectorOf((axis) => from[axis] + (to[axis] - from[axis]) * fraction);
      return [0, 0, -rho * displacedArea(diameter) * gravityAt(point, gravity).z] as const;
    };
    lines.push({ member, over: submerged, start: buoyancyAt(submerged[0]), end: buoyancyAt(submerged[1]) });
  }
  const { linear, angular, about } = gravity;
  return {
    acceleration: { linear: triple(linear), angular: triple(angular), about: triple(about) },
    lineMasses,
    lines,
  };
}
