import { seededRandom } from '../random';
import {
  A,
  cantilever,
  clamp,
  clampedBeam,
  E,
  expectNear,
  G,
  IY,
  IZ,
  J,
  L,
  MASS,
  member,
  nodesAt,
  section,
} from './frame.fixture';
import { cross, toGlobal } from './geometry';
import { solveFrame } from './solve-frame';

// Expected values are the closed forms of beam theory, written beside each.
const [P, Q] = [1000, 300];
const forcesAt = (response, index, at) => Object.values(response.memberForces(index, at));

describe.each([1, 3])('a member in %i elements', (divisions) => {
  it('bends, stretches and twists under loads at its tip', () => {
    const response = solveFrame(cantilever({ divisions })).statics({
      nodal: [{ node: 1, force: [P, 2 * P, 3 * P], moment: [Q, 0, 0] }],
    });
    expectNear(response.displacement(1), [
      (P * L) / (E * A),
      (2 * P * L ** 3) / (3 * E * IZ),
      (3 * P * L ** 3) / (3 * E * IY),
      (Q * L) / (G * J),
      (-3 * P * L ** 2) / (2 * E * IY),
      (2 * P * L ** 2) / (2 * E * IZ),
    ]);
    expectNear(forcesAt(response, 0, 0.5), [P, 2 * P, 3 * P, Q, -1.5 * P * L, P * L]);
    expectNear(response.reaction(0), [-P, -2 * P, -3 * P, -Q, 3 * P * L, -2 * P * L]);
  });

  it('adds shear deflection: 11qL⁴/120EI + qL²/3GAs under a load that rises to the tip', () => {
    const deep = { ...section, shearAreaY: 1e-4, shearAreaZ: 3e-4 };
    const response = solveFrame(cantilever({ divisions, section: deep })).statics({
      lines: [{ member: 0, start: [0, 0, 0], end: [0, Q, Q] }],
    });
    const tip = (I, area) => (11 * Q * L ** 4) / (120 * E * I) + (Q * L ** 2) / (3 * G * area);
    expectNear(response.displacement(1).slice(1, 3), [tip(IZ, 1e-4), tip(IY, 3e-4)]);
  });

  it('has the fixed-end moments 11qL²/192 and 5qL²/192 under a load on one half', () => {
    const response = solveFrame(clampedBeam({ divisions })).statics({
      lines: [{ member: 0, start: [0, Q, 0], over: [0, 0.5] }],
    });
    expectNear(
      [0, 1].map((at) => response.memberForces(0, at).momentZ),
      [11, 5].map((n) => (n * Q * L * L) / 192),
    );
  });

  it('is a propped cantilever with one end pinned: qL²/8, and 9qL²/128 at 5L/8', () => {
    const response = solveFrame(clampedBeam({ divisions, releasesTo: ['ry', 'rz'] })).statics({
      acceleration: { linear: [0, 0, -10] },
    });
    const moments = [0, 5 / 8, 1].map((at) => response.memberForces(0, at).momentY / (10 * MASS * L * L));
    expectNear(moments, [1 / 8, -9 / 128, 0]);
  });

  it('takes −EA times its mean free strain when held, and none when free', () => {
    const strains = [{ member: 0, start: -1e-3, end: -3e-3, over: [0.1, 0.6] }];
    const held = solveFrame(clampedBeam({ divisions })).statics({ strains });
    expectNear(
      [0, 0.3, 1].map((at) => held.memberForces(0, at).axial),
      Array(3).fill(E * A * 1e-3),
    );
    const free = solveFrame(cantilever({ divisions })).statics({ strains });
    expectNear(free.displacement(1), [-1e-3 * L, 0, 0, 0, 0, 0]);
    expect(free.memberForces(0, 0.5).axial).toBeCloseTo(0, 6);
    expect(free.balance.error).toBeLessThan(1e-12);
  });
});

it('shares a load with a spring', () => {
  const k = (3 * E * IZ) / L ** 3;
  const frame = solveFrame({ ...cantilever(), supports: [clamp(0), { node: 1, springs: { y: 3 * k } }] });
  expectNear([frame.statics({ nodal: [{ node: 1, force: [0, P, 0] }] }).reaction(1)[1]], [-0.75 * P]);
});

it('resists an angular acceleration with its moment of inertia, and liquid only across it', () => {
  const frame = solveFrame({ ...cantilever(), masses: [{ node: 1, mass: 50, inertia: [0, 0, 7] }] });
  const lineMasses = [{ member: 0, across: 20 }];
  const { reaction } = frame.statics({ acceleration: { linear: [1, 0, 0], angular: [0, 0, 2] }, lineMasses });
  const m = MASS + 20;
  expectNear(reaction(0), [
    -MASS * L - 50,
    -m * L * L - 100 * L,
    0,
    0,
    0,
    -2 * ((m * L ** 3) / 3 + 50 * L * L + 7),
  ]);
});

it('sways as a fixed portal does (Kleinlogel): base moments Ph(3k + 1)/(2(6k + 1))', () => {
  const [h, k] = [3, 3 / L];
  const more = { section: { ...section, area: 1e3 } };
  const response = solveFrame({
    nodes: nodesAt([0, 0, 0], [0, 0, h], [L, 0, h], [L, 0, 0]),
    members: [member(0, 1, more), member(1, 2, more), member(3, 2, more)],
    supports: [clamp(0), clamp(3)],
  }).statics({ nodal: [{ node: 1, force: [P, 0, 0] }] });
  const base = (-P * h * (3 * k + 1)) / (2 * (6 * k + 1));
  const sway = (P * h ** 3 * (3 * k + 2)) / (12 * E * IY * (6 * k + 1));
  expectNear(
    [response.reaction(0)[4], response.reaction(3)[4], response.displacement(1)[0]],
    [base, base, sway],
    1e-6,
  );
});

describe('links', () => {
  const pair = (link) => ({
    nodes: nodesAt([0, 0, 0], [L, 0, 0], [0, 1, 0], [L, 1, 0]),
    members: [member(0, 1), member(2, 3)],
    supports: [clamp(0), clamp(2)],
    links: [{ leader: 1, follower: 3, ...link }],
  });

  it('carry a load on an arm, through a chain that closes on itself', () => {
    const response = solveFrame({
      ...cantilever(),
      nodes: nodesAt([0, 0, 0], [L, 0, 0], [L, 0.3, 0.1], [L, 0.7, 0]),
      links: [
        [2, 3],
        [1, 2],
        [3, 1],
      ].map(([leader, follower]) => ({ leader, follower })),
    }).statics({ nodal: [{ node: 3, force: [0, 0, P] }] });
    expectNear([response.displacement(3)[2]], [(P * L ** 3) / (3 * E * IY) + (0.49 * P * L) / (G * J)]);
  });

  it('guide across and slide along', () => {
    const response = solveFrame(pair({ freedoms: ['y'] })).statics({
      nodal: [{ node: 1, force: [P, P, 0] }],
    });
    expectNear(
      [...response.reaction(0).slice(0, 2), ...response.reaction(2).slice(0, 2)],
      [-P, -P / 2, 0, -P / 2],
    );
  });

  it('pass reactions to a fixed follower', () => {
    const { reaction } = solveFrame({
      ...cantilever(),
      nodes: nodesAt([0, 0, 0], [L, 0, 0], [-1, 0, 0]),
      supports: [clamp(2)],
      links: [{ leader: 0, follower: 2 }],
    }).statics({ nodal: [{ node: 1, force: [0, P, 0] }] });
    expectNear(reaction(2), [0, -P, 0, 0, 0, -P * (L + 1)]);
  });
});

it.each([1, 2, 3, 4, 5])(
  'balances, and gives the same forces and modes when turned askew (seed %i)',
  (seed) => {
    const random = seededRandom(seed);
    const draws = Array.from({ length: 20 }, () => [0, 0, 0].map(() => 6 * random() - 3));
    const unit = (v) => v.map((x) => x / Math.hypot(...v));
    const [x, y] = [unit(draws[18]), unit(cross(draws[18], draws[19]))];
    const [plain, skew] = [(v) => v, (v) => toGlobal([x, y, cross(x, y)], ...v)].map((turn) => {
      const v = draws.map(turn);
      const frame = solveFrame({
        nodes: nodesAt(...v.slice(0, 6)),
        members: [
          [0, 1],
          [1, 2],
          [2, 3],
          [3, 4],
          [1, 3],
        ].map(([from, to], i) =>
          member(from, to, { orientation: v[6 + i], divisions: 2, releasesTo: i === 4 ? ['y', 'ry'] : [] }),
        ),
        supports: [clamp(0), { node: 4, fixed: ['x', 'y', 'z'] }],
        links: [{ leader: 2, follower: 5 }],
        masses: [{ node: 5, mass: 200 }],
      });
      const lineMasses = [{ member: 1, across: 40, over: [0.2, 0.7] }];
      const response = frame.statics({
        nodal: [{ node: 5, force: v[11], moment: v[12] }],
        lines: [{ member: 4, start: v[13], end: v[14], over: [0.3, 0.9] }],
        strains: [{ member: 2, start: 1e-6, end: 0 }],
        acceleration: { linear: v[15], angular: v[16], about: v[17] },
        lineMasses,
      });
      expectNear(
        response.balance.reactions,
        response.balance.loads.map((load) => -load),
        1e-7,
      );
      expect(response.balance.error).toBeLessThan(1e-9);
      return [
        ...forcesAt(response, 1, 0.4),
        ...frame.modes(4, lineMasses).modes.map((mode) => mode.frequency),
      ];
    });
    expectNear(skew, plain, 1e-7);
  },
);
