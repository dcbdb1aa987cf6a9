import { partialCondition, type TankUse } from './loading-conditions';
import { pitchAngle, rollAngle, type Ship } from './ship-motion';
import type { Direction } from './tank';

/** 2.5.4(1) and (2): the amplitude, in degrees, that may drive a direct calculation. */
export const level3Angle = (ship: Ship, direction: Direction, use: TankUse): number =>
  direction === 'longitudinal' ? pitchAngle(ship) : rollAngle(ship, partialCondition(ship, use).rollPeriod);

/** 2.5.4(3): the periods, in s, that a direct calculation covers. */
export const level3Periods = (tankPeriod: number): [number, number] => [0.7 * tankPeriod, 1.2 * tankPeriod];
