// Any consistent units serve; those named here are N, m, kg and s. Nodes and members are referred
// to by their place in the model's lists. Axes are right-handed, and rotations are in radians.

export type Vector3 = readonly [number, number, number];

/** A node's six freedoms, in the global axes and in the order of every result. */
export const FREEDOMS = ['x', 'y', 'z', 'rx', 'ry', 'rz'] as const;
export type Freedom = (typeof FREEDOMS)[number];
export type ByFreedom = Partial<Record<Freedom, number>>;

export interface FrameNode {
  /** For messages. */
  name: string;
  at: Vector3;
}

export interface BeamSection {
  elasticModulus: number;
  shearModulus: number;
  area: number;
  /** Second moments about the member's own y and z. */
  inertiaY: number;
  inertiaZ: number;
  torsionConstant: number;
  /** kg/m */
  massPerLength: number;
  /** For shear along the member's own y and z. Without them the beam is Euler-Bernoulli's. */
  shearAreaY?: number;
  shearAreaZ?: number;
}

/** A member's own x runs from `from` to `to`. */
export interface FrameMember {
  name: string;
  from: number;
  to: number;
  section: BeamSection;
  /** Lies in the member's own x-y plane. By default its y is level (global y if it is upright). */
  orientation?: Vector3;
  /** Equal elements, 1 by default. Statics are exact with one; modes need about four. */
  divisions?: number;
  /** What an end does not carry, in the member's own axes: `['ry', 'rz']` is a pin. */
  releasesFrom?: readonly Freedom[];
  releasesTo?: readonly Freedom[];
}

export interface FrameSupport {
  node: number;
  fixed?: readonly Freedom[];
  /** N/m and N·m/rad */
  springs?: ByFreedom;
}

/** A stiff arm that makes `follower` move with `leader`. Links may form chains and loops, and end on supports. */
export interface FrameLink {
  leader: number;
  follower: number;
  /** All six by default; `['x', 'y']` is a guide that slides vertically. */
  freedoms?: readonly Freedom[];
}

export interface PointMass {
  node: number;
  mass: number;
  /** kg·m², about the global axes through the node. */
  inertia?: Vector3;
}

/** Part of a member, as fractions of its length from `from`. The whole is `[0, 1]`, the default. */
export type Stretch = readonly [number, number];

/** Added mass and contained liquid, in kg/m. Liquid in an open pipe has no mass `along` it. */
export interface LineMass {
  member: number;
  across: number;
  along?: number;
  over?: Stretch;
}

export interface FrameModel {
  nodes: readonly FrameNode[];
  members: readonly FrameMember[];
  supports: readonly FrameSupport[];
  links?: readonly FrameLink[];
  masses?: readonly PointMass[];
}

export interface NodalLoad {
  node: number;
  force?: Vector3;
  moment?: Vector3;
}

/** N/m of the member's length, in the global axes, varying linearly over its stretch. */
export interface LineLoad {
  member: number;
  start: Vector3;
  /** As `start` by default. */
  end?: Vector3;
  over?: Stretch;
}

/** Free strain α·ΔT, negative on cooling, varying linearly over its stretch. */
export interface ThermalStrain {
  member: number;
  start: number;
  end?: number;
  over?: Stretch;
}

/**
 * The force on each kilogram at r is `linear + angular × (r − about)`. Gravity is
 * `linear: [0, 0, -9.81]`, and a ship that accelerates by a gives −a.
 */
export interface BodyAcceleration {
  linear?: Vector3;
  angular?: Vector3;
  about?: Vector3;
}

/** Everything in a load case adds up. */
export interface FrameLoadCase {
  nodal?: readonly NodalLoad[];
  lines?: readonly LineLoad[];
  strains?: readonly ThermalStrain[];
  /** Acts on the members, the point masses and `lineMasses`. */
  acceleration?: BodyAcceleration;
  lineMasses?: readonly LineMass[];
}
