import {
  A,
  cantilever,
  clamp,
  clampedBeam,
  E,
  expectNear,
  IZ,
  L,
  member,
  nodesAt,
  section,
} from './frame.fixture';
import { FrameError, MechanismError } from './results';
import { solveFrame } from './solve-frame';

const ball = ['rx', 'ry', 'rz'];
const pinned = (node) => ({ node, fixed: ['x', 'y', 'z'] });
/** Two bars that meet `rise` off the line between their ends. */
const toggle = (rise) => ({
  nodes: nodesAt([0, 0, 0], [L, rise, 0], [2 * L, 0, 0]),
  members: [0, 2].map((end) => member(end, 1, { releasesFrom: ball, releasesTo: ball })),
  supports: [clamp(0), clamp(2), { node: 1, fixed: ['z', ...ball] }],
});
const hinged = { node: 0, fixed: ['x', 'y', 'z', 'rx', 'ry'] };

it.each([
  ['a hinged support', { ...cantilever(), supports: [hinged] }, 'N1', 'y'],
  ['a released root', cantilever({ releasesFrom: ['ry'], divisions: 4 }), 'N1', 'z'],
  ['a released tip', cantilever({ releasesTo: ['rz'] }), 'N1', 'rz'],
  ['a shaft that spins', { ...cantilever(), supports: [pinned(0), pinned(1)] }, 'N0', 'rx'],
  ['three pins in line', toggle(0), 'N1', 'y'],
  ['three pins nearly in line', toggle(1e-6 * L), 'N1', 'y'],
  [
    'a spring of next to nothing',
    { ...cantilever(), supports: [{ ...hinged, springs: { rz: 1e-9 } }] },
    'N1',
    'y',
  ],
  [
    'a stray node',
    { ...cantilever(), nodes: nodesAt([0, 0, 0], [L, 0, 0], [1, 1, 1]) },
    'N2',
    expect.any(String),
  ],
  [
    'a part that slides in its guides',
    {
      nodes: nodesAt([0, 0, 0], [L, 0, 0], [0, 1, 0], [L, 1, 0]),
      members: [member(0, 1), member(2, 3)],
      supports: [clamp(0)],
      links: [0, 1].map((leader) => ({ leader, follower: leader + 2, freedoms: ['y', 'z', 'rx'] })),
    },
    expect.stringMatching(/N[23]/),
    'x',
  ],
])('names what is free in %s', (_, model, node, freedom) => {
  expect(() => solveFrame(model)).toThrow(MechanismError);
  expect(() => solveFrame(model)).toThrow(expect.objectContaining({ node, freedom }));
});

describe('a sound frame is solved', () => {
  const deflection = (model, node) =>
    solveFrame(model)
      .statics({ nodal: [{ node, force: [0, 1, 0] }] })
      .displacement(node)[1];

  it('as a shallow toggle: l/(2EA·sin²θ)', () => {
    const length = Math.hypot(L, 0.01);
    expectNear([deflection(toggle(0.01), 1)], [length / (2 * E * A * (0.01 / length) ** 2)], 1e-6);
  });

  it('as a mast of 500 members, 2 km long', () => {
    const nodes = nodesAt(...Array.from({ length: 501 }, (_, i) => [i * L, 0, 0]));
    const members = nodes.slice(1).map((_, i) => member(i, i + 1));
    expectNear(
      [deflection({ nodes, members, supports: [clamp(0)] }, 500)],
      [(500 * L) ** 3 / (3 * E * IZ)],
      1e-4,
    );
  });

  it('with a short arm that is a million times as stiff', () => {
    const stiff = { ...section, elasticModulus: 1e6 * E, shearModulus: 1e6 * E };
    const nodes = nodesAt([0, 0, 0], [L, 0, 0], [L + 0.2, 0, 0]);
    const model = { nodes, members: [member(0, 1), member(1, 2, { section: stiff })], supports: [clamp(0)] };
    expectNear([deflection(model, 2)], [((L + 0.2) ** 3 - 0.2 ** 3) / (3 * E * IZ)], 1e-4);
  });
});

it.each([
  [() => solveFrame(clampedBeam({ releasesFrom: ['x'], releasesTo: ['x'] })), /M0-1.*own x/],
  [() => solveFrame(clampedBeam({ releasesFrom: ['rz'], releasesTo: ['y', 'rz'] })), /M0-1.*own y/],
  [() => solveFrame(cantilever({ to: 0 })), /M0-1 has no length/],
  [() => solveFrame(cantilever({ to: 7 })), /node at place 7/],
  [() => solveFrame(cantilever({ divisions: 0 })), /0 divisions/],
  [() => solveFrame(cantilever({ orientation: [2, 0, 0] })), /orientation/],
  [() => solveFrame(cantilever({ section: { ...section, area: NaN } })), /area of member M0-1 is NaN/],
  [() => solveFrame({ ...cantilever(), masses: [{ node: 1, mass: -1 }] }), /mass at node N1 is -1/],
  [() => solveFrame(cantilever()).statics({ nodal: [{ node: 0, force: [NaN, 0, 0] }] }), /finite/],
  [
    () => solveFrame(cantilever()).statics({ lines: [{ member: 0, start: [1, 0, 0], over: [0, 2] }] }),
    /0 to 2/,
  ],
])('refuses bad input by name (%#)', (solve, cause) => {
  expect(solve).toThrow(FrameError);
  expect(solve).toThrow(cause);
});
