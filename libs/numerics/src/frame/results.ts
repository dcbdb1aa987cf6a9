import type { Freedom, FrameLoadCase, LineMass, Vector3 } from './model';

/** In the order x, y, z, rx, ry, rz. */
export type Six = readonly [number, number, number, number, number, number];

/**
 * What the part of a member beyond a cut exerts on the part before it, in the member's own axes.
 * Tension is positive.
 */
export interface SectionForces {
  axial: number;
  shearY: number;
  shearZ: number;
  torsion: number;
  momentY: number;
  momentZ: number;
}

export interface FrameResponse {
  displacement(node: number): Six;
  /** At the fraction `at` of the member's length: 0 and 1 are its ends. */
  memberForces(member: number, at: number): SectionForces;
  /** What the supports and springs at a node exert on the frame, in the global axes. */
  reaction(node: number): Six;
}

export interface StaticResponse extends FrameResponse {
  /** Sums of forces, and of moments about the origin. */
  balance: {
    loads: Six;
    reactions: Six;
    /** What is left over, as a fraction of the forces at work. */
    error: number;
  };
}

export interface FrameMode {
  /** Hz */
  frequency: number;
  /** kg that move with a base motion along x, y and z. */
  effectiveMass: Vector3;
  /** Scaled to a modal mass of 1. */
  shape(node: number): Six;
}

export interface HarmonicExcitation {
  /** Hz */
  frequency: number;
  /** Fraction of critical, in every mode. */
  damping: number;
  /** Amplitudes, all in phase. */
  loads?: Pick<FrameLoadCase, 'nodal' | 'lines'>;
  /** Amplitude of all the supports together, in m/s². Displacements are then relative to them. */
  baseAcceleration?: Vector3;
}

/** The response to cos ωt is `inPhase`·cos ωt + `lagging`·sin ωt. */
export interface HarmonicResponse {
  inPhase: FrameResponse;
  lagging: FrameResponse;
  /** Each figure's own amplitude. */
  amplitude: FrameResponse;
}

export interface FrameModes {
  /** Lowest first, none missed. Fewer than asked for only where the frame has no more. */
  modes: readonly FrameMode[];
  /** kg along x, y and z, with what rests on the supports. */
  totalMass: Vector3;
  /** The modes not found respond statically, so those found should reach well past `frequency`. */
  harmonic(excitation: HarmonicExcitation): HarmonicResponse;
}

/** A frame whose stiffness has been factorised, once for all that is asked of it. */
export interface SolvedFrame {
  /** The number of unknowns, with the nodes inside divided members. */
  degreesOfFreedom: number;
  /** A member's own x, y and z. */
  memberAxes(member: number): readonly [Vector3, Vector3, Vector3];
  statics(loadCase: FrameLoadCase): StaticResponse;
  /** Dry without `lineMasses`, wet with them. */
  modes(count: number, lineMasses?: readonly LineMass[]): FrameModes;
}

/** A model that cannot be solved. The message names the node or member. */
export class FrameError extends Error {}

export class MechanismError extends FrameError {
  constructor(
    readonly node: string,
    readonly freedom: Freedom,
  ) {
    const motion = freedom.startsWith('r') ? `turn about ${freedom.slice(1)}` : `move in ${freedom}`;
    super(`the frame is a mechanism: node ${node} is free to ${motion}`);
  }
}
