import { FREEDOMS, type BeamSection, type FrameMember, type FrameModel, type Vector3 } from './model';

export const [E, G, A, IY, IZ, J, MASS, L] = [2e11, 8e10, 0.01, 2e-5, 5e-5, 3e-5, 80, 4];
export const section: BeamSection = {
  elasticModulus: E,
  shearModulus: G,
  area: A,
  inertiaY: IY,
  inertiaZ: IZ,
  torsionConstant: J,
  massPerLength: MASS,
};

export const nodesAt = (...points: Vector3[]) => points.map((at, i) => ({ name: `N${i}`, at }));
export const member = (from: number, to: number, more: Partial<FrameMember> = {}): FrameMember => ({
  name: `M${from}-${to}`,
  from,
  to,
  section,
  ...more,
});
export const clamp = (node: number) => ({ node, fixed: FREEDOMS });

/** Along x, clamped at node 0. */
export const cantilever = (more: Partial<FrameMember> = {}): FrameModel => ({
  nodes: nodesAt([0, 0, 0], [L, 0, 0]),
  members: [member(0, 1, more)],
  supports: [clamp(0)],
});
export const clampedBeam = (more: Partial<FrameMember> = {}): FrameModel => ({
  ...cantilever(more),
  supports: [clamp(0), clamp(1)],
});

/** Each within `tolerance` of the expected value, relatively; a zero is judged against the largest. */
export function expectNear(actual: readonly number[], expected: readonly number[], tolerance = 1e-9): void {
  const largest = Math.max(...expected.map(Math.abs));
  const near = (value: number, wanted = NaN) =>
    Math.abs(value - wanted) <= tolerance * (Math.abs(wanted) || largest);
  expect(actual.map((value, i) => (near(value, expected[i]) ? expected[i] : value))).toEqual(expected);
}
