import { G, radians } from './constants';

const { max, min, tan } = Math;

/** 2.5.1, in kN/m². */
export const leastLevel1Pressure = 20;

/** 2.5.1: h_L1 or h_T1, in m, over the tank's full `span`, with `ullage` = h − h_f. */
export const level1Head = (span: number, angle: number, ullage: number): number =>
  min((span / 2) * tan(radians(angle)), ullage);

/** 2.5.1: p_1, in kN/m², at `z` m above the bottom. */
export const level1Pressure = (density: number, fillingHeight: number, head: number, z: number): number =>
  max(density * G * (fillingHeight - z + head), leastLevel1Pressure);
