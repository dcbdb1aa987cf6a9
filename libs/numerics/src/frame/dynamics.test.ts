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
import { solveFrame } from './solve-frame';

// Roots βL of the frequency equations, and effective masses, are those tabulated by Blevins.
const CANTILEVER = [1.87510407, 4.69409113, 7.85475744, 10.99554073];
const hertz = (root, inertia, mass = MASS) =>
  ((root / L) ** 2 * Math.sqrt((E * inertia) / mass)) / (2 * Math.PI);
const frequencies = ({ modes }) => modes.map(({ frequency }) => frequency);
const ascending = (list) => list.toSorted((a, b) => a - b);

describe('modes', () => {
  it('of a cantilever bend, twist and stretch', () => {
    const found = solveFrame(cantilever({ divisions: 40 })).modes(9);
    const twist = Math.sqrt((G * J * A) / (MASS * (IY + IZ))) / (4 * L);
    const stretch = Math.sqrt((E * A) / MASS) / (4 * L);
    const bending = CANTILEVER.flatMap((root) => [hertz(root, IY), hertz(root, IZ)]);
    expectNear(frequencies(found), ascending([...bending, twist, stretch]).slice(0, 9), 1e-4);
    expectNear(found.totalMass, Array(3).fill(MASS * L));
    expectNear(found.modes[0].effectiveMass, [0, 0, 0.6131 * MASS * L], 1e-4);
    expectNear([Math.abs(found.modes[0].shape(1)[2])], [2 / Math.sqrt(MASS * L)], 1e-5);
  });

  it('of a beam between pins fall with added mass, given in parts', () => {
    const frame = solveFrame(
      clampedBeam({ divisions: 12, releasesFrom: ['ry', 'rz'], releasesTo: ['ry', 'rz'] }),
    );
    const wet = frame.modes(
      2,
      [
        [0, 0.37],
        [0.37, 1],
      ].map((over) => ({ member: 0, across: 120, over })),
    );
    expectNear(frequencies(wet), [hertz(Math.PI, IY, 200), hertz(Math.PI, IZ, 200)], 1e-5);
    expectNear(wet.totalMass, [MASS * L, 200 * L, 200 * L]);
  });

  it.each([1, 7, 12, 15])('are not missed when twelve share a frequency (%i asked for)', (count) => {
    const posts = [0, 1, 2, 3, 4, 5];
    const found = solveFrame({
      nodes: nodesAt(
        ...posts.flatMap((i) => [
          [i, 0, 0],
          [i, 0, L],
        ]),
      ),
      members: posts.map((i) =>
        member(2 * i, 2 * i + 1, { divisions: 10, section: { ...section, inertiaZ: IY } }),
      ),
      supports: posts.map((i) => clamp(2 * i)),
    }).modes(count);
    expectNear(
      frequencies(found),
      Array.from({ length: count }, (_, i) => hertz(CANTILEVER[i < 12 ? 0 : 1], IY)),
      1e-4,
    );
  });

  it('are as many as the freedoms that have mass', () => {
    const light = cantilever({ divisions: 5, section: { ...section, massPerLength: 0 } });
    const found = solveFrame({ ...light, masses: [{ node: 1, mass: 500 }] }).modes(10);
    const springs = [(3 * E * IY) / L ** 3, (3 * E * IZ) / L ** 3, (E * A) / L];
    expectNear(
      frequencies(found),
      springs.map((k) => Math.sqrt(k / 500) / (2 * Math.PI)),
    );
    expect(solveFrame(light).modes(3).modes).toEqual([]);
    expect(solveFrame(cantilever({ divisions: 4 })).modes(99).modes).toHaveLength(24);
    expect(solveFrame(clampedBeam()).modes(3).modes).toEqual([]);
  });
});

describe('the harmonic response', () => {
  const [mass, damping, k] = [500, 0.02, (3 * E * IY) / L ** 3];
  const natural = Math.sqrt(k / mass) / (2 * Math.PI);
  const oscillator = () =>
    solveFrame({
      ...cantilever({ section: { ...section, massPerLength: 0 } }),
      masses: [{ node: 1, mass }],
    }).modes(1);

  it.each([0, 0.5, 1, 3])('of one mass is magnified by 1/√((1 − r²)² + (2ζr)²) at r = %d', (r) => {
    const gain = 1 / Math.hypot(1 - r * r, 2 * damping * r);
    const excitation = { frequency: r * natural, damping };
    const forced = oscillator().harmonic({
      ...excitation,
      loads: { nodal: [{ node: 1, force: [7, 0, 10] }] },
    });
    const { momentY, axial } = forced.amplitude.memberForces(0, 0);
    // The axial mode was not asked for, and responds statically.
    expectNear([forced.amplitude.displacement(1)[2], momentY, axial], [(10 * gain) / k, 10 * L * gain, 7]);
    const shaken = oscillator().harmonic({ ...excitation, baseAcceleration: [0, 0, 2] });
    expectNear(
      [shaken.inPhase.displacement(1)[2], shaken.lagging.displacement(1)[2]],
      [1 - r * r, 2 * damping * r].map((part) => (-2 * mass * part * gain ** 2) / k),
    );
  });

  it('of a pinned beam to a shaken base has the exact moment (q/2β²)(sec − sech)(βL/2) at midspan', () => {
    const root = 0.9 * Math.PI;
    const { amplitude } = solveFrame(clampedBeam({ divisions: 9, releasesFrom: ['ry'], releasesTo: ['ry'] }))
      .modes(10, [{ member: 0, across: 20 }])
      .harmonic({ frequency: hertz(root, IY, 100), damping: 0, baseAcceleration: [0, 0, 1] });
    const exact = (100 / (2 * (root / L) ** 2)) * (1 / Math.cos(root / 2) - 1 / Math.cosh(root / 2));
    expectNear([amplitude.memberForces(0, 0.5).momentY], [exact], 2e-4);
  });
});
