import { sheetOf, writtenRowsOf } from '@hullmark/checks';
import { sheetWith } from '../../../common/src/examples.fixture';
import { jointsCheck } from '../joints/joints-check';
import { membersCheck } from '../members/members-check';
import { classifyJoint } from './judge-joints';
import { findJoints } from './find-joints';
import { frameCheck } from './frame-check';
import {
  ALL,
  BRACE,
  hangingPipe,
  INERTIA,
  near,
  nodesAt,
  PIPE,
  rowOf,
  tubes,
  WEIGHT,
} from './frames.fixture';
import { krSociety } from './kr-society';
import { towerOf } from './tower';
import { wholeMembersOf } from './whole-members';

/** A pipe through the node `mid`, with a brace from there to each of `ends`. Every far end is fixed. */
const braced = (ends) => ({
  nodes: nodesAt({ foot: [0, 0, 0], mid: [0, 0, 3000], top: [0, 0, 6000], ...ends }),
  members: [
    ...tubes(PIPE, 'foot-mid', 'mid-top'),
    ...tubes(BRACE, ...Object.keys(ends).map((end) => `mid-${end}`)),
  ],
  supports: ['foot', 'top', ...Object.keys(ends)].map((node) => ({ node, fixed: ALL.join() })),
});
const K = { low: [2000, 0, 1000], up: [2000, 0, 5000] };

describe('members', () => {
  const lengthOf = (tables, id = 'foot-mid') => {
    const tower = towerOf(tables, krSociety);
    return wholeMembersOf(tower)(tower.tubes.find((tube) => tube.id === id)).bucklingLength;
  };

  test('only a node that holds a member both ways shortens it', () => {
    expect(lengthOf(braced({}))).toBe(6000);
    expect(lengthOf(braced(K))).toBe(6000);
    const across = braced({ a: [2000, 0, 3000], b: [0, 2000, 3000] });
    expect(lengthOf(across)).toBe(3000);
    expect(lengthOf({ ...across, supports: across.supports.slice(0, 3) })).toBe(6000);
  });

  test('with a free end, kℓ is twice the length', () => {
    const { supports, ...frame } = braced({ a: [2000, 0, 3000] });
    expect(lengthOf({ ...frame, supports: supports.slice(1, 2) })).toBe(12_000);
    expect(lengthOf({ ...frame, supports: supports.slice(0, 2) }, 'mid-a')).toBe(4000 / 0.8);
  });

  test('the greatest moment is found between stations', async () => {
    // A simple span under its weight w and an end moment M: w L²/8 + M/2 + M²/(2 w L²), at 0.55 L for M = 0.05 w L².
    const sheet = await sheetOf(
      frameCheck,
      hangingPipe({
        nodes: nodesAt({ foot: [0, 0, 0], top: [10_000, 0, 0] }),
        supports: [
          { node: 'foot', fixed: 'ux uy uz rx' },
          { node: 'top', fixed: 'uy uz' },
        ],
        forces: [{ loadCase: 'case', node: 'top', my: -0.05 * WEIGHT * 1e8 }],
      }),
    );
    expect(rowOf(sheet, 'members', 'foot-top').bendingStress).toEqual(
      near((0.15125 * WEIGHT * 1e8 * 200) / INERTIA),
    );
  });
});

describe('joints', () => {
  const jointsOf = (ends) =>
    findJoints(towerOf(braced(ends), krSociety)).filter(({ node }) => node.id === 'mid');
  const classOf = (ends, punching) => classifyJoint(jointsOf(ends)[0], ({ brace }) => punching[brace.to.id]);

  test('braces that balance to 90 % make a K, with the gap D cot θ − d / sin θ', () => {
    expect(jointsOf(K)[0].angle).toBeCloseTo(45);
    expect(classOf(K, { low: 100, up: -90 })).toEqual({
      type: 'K',
      gap: near(400 - 100 * Math.SQRT2),
      crosses: false,
    });
    expect(classOf(K, { low: 100, up: -89 }).type).toBe('Y');
    expect(classOf(K, { low: 100, up: 100 }).type).toBe('Y');
    expect(classOf({ low: [2000, 0, 3000], up: [0, 2000, 5000] }, { low: 100, up: -100 }).type).toBe('T');
  });

  test('a load that passes through the chord is an X joint', () => {
    const ends = { a: [2000, 0, 3000], b: [-2000, 0, 3000] };
    expect(classOf(ends, { a: 100, b: 11 }).crosses).toBe(true);
    expect(classOf(ends, { a: 100, b: -100 }).crosses).toBe(false);
  });

  test.each([
    ['along the chord', { a: [2000, 0, 3000], b: [2000, 0, 3500] }],
    ['round the chord', { a: [2000, 0, 3000], b: [2000, 800, 3000] }],
  ])('braces that overlap %s are never a pass', async (_, ends) => {
    const sheet = await sheetOf(frameCheck, hangingPipe(braced(ends)));
    expect(rowOf(sheet, 'joints', 'mid-a at mid')).toMatchObject({ verdict: 'incomplete' });
    expect(sheet.reasons).toContainEqual(expect.stringContaining('mid-a overlaps mid-b'));
    expect(sheet.values.maxJointUtilisation).toBeUndefined();
  });

  test("a brace's moments are split by the plane of the joint", async () => {
    const frame = braced({ a: [1200, 1600, 3000] });
    const forces = [{ loadCase: 'case', node: 'a', fx: -800, fy: 600, fz: -500 }];
    const sheet = await sheetOf(
      frameCheck,
      hangingPipe({ ...frame, supports: frame.supports.slice(0, 2), forces }),
    );
    // A cantilever of 2 m: 1000 N level, and 500 N down with its own 7.85e-9 × 9810 × 475π N/mm.
    const [row] = await writtenRowsOf(sheet, 'jointForces');
    expect(row).toMatchObject({
      type: 'T',
      outOfPlaneMoment: near(2e6),
      inPlaneMoment: near(1e6 + 0.1149165 * 2e6),
    });
  });
});

test('the written forces give the same utilisations in the checks of members and joints', async () => {
  const sheet = await sheetWith(frameCheck);
  const sources = { readSheet: async () => sheet };
  const members = await sheetOf(membersCheck, { members: { from: 'frame', table: 'memberForces' } }, sources);
  const joints = await sheetOf(jointsCheck, { joints: { from: 'frame', table: 'jointForces' } }, sources);
  expect(members.tables.members.rows).toHaveLength(36 * 5);
  expect(members.utilisation).toEqual(near(sheet.values.maxMemberUtilisation.value, 1e-4));
  expect(joints.utilisation).toEqual(near(sheet.values.maxJointUtilisation.value, 1e-4));
});
