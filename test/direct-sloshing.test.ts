import { sheetOf, writtenRowsOf } from '@hullmark/checks';
import { calculateOnDisk } from '@hullmark/calculator';
import { findCheck } from '@hullmark/rules';
import { exampleOf } from '../libs/rules/common/src/examples.fixture';

const tank = { breadth: 20, height: 12 };
const linkedTo = (sheet) => ({ readSheet: async () => sheet });
const direct = (input, options?) =>
  sheetOf(findCheck('ccs-sloshing/direct'), { tank, fill: 0.5, density: 0.5, rows: 12, ...input }, options);

test("the flow along the tower's line gives its Morison load", async () => {
  const motion = { kind: 'sway', amplitude: 0.3, period: 8 };
  const flow = await direct({ motion, duration: 8, tower: { toPort: 0 } });
  const load = await sheetOf(
    findCheck('kr-pump-tower/sloshing-load'),
    {
      density: 0.5,
      segments: [{ id: 'Pipe', height: 2400, diameter: 600, length: 1000 }],
      flow: { from: 'case', table: 'towerFlow' },
    },
    linkedTo(flow),
  );
  // KR Ch 2, 201 on one metre of pipe, from the table's own rows at that height.
  const morison = (await writtenRowsOf(flow, 'towerFlow'))
    .filter(({ height }) => Math.abs(height - 2400) < 1)
    .map(({ velocityY: v, accelerationY: a }) =>
      Math.abs(500 * (0.5 * 0.7 * 0.6 * v * Math.abs(v) + 2 * Math.PI * 0.3 ** 2 * a)),
    );
  expect(Math.abs(load.values.transverseForce.value) / Math.max(...morison)).toBeCloseTo(1, 2);
  expect(load.values.longitudinalForce.value).toBe(0);
  expect(load).toMatchObject({ verdict: 'incomplete', verdictOnceAnswered: 'calculated' });
});

test("the flow along the tower's line loads its frame, which still wants the other direction", async () => {
  const input = exampleOf({ id: 'kr-pump-tower/frame' });
  const motion = { kind: 'sway', amplitude: 0.3, period: 8 };
  const flow = await direct({ tank: { ...tank, height: 14 }, motion, duration: 8, tower: { toPort: 0 } });
  const frameWith = (rows) =>
    sheetOf(
      findCheck('kr-pump-tower/frame'),
      {
        ...input,
        yardForces: undefined,
        loadCases: [{ id: 'seaway', tank: 'filled', filling: 50 }],
        flow: rows,
      },
      linkedTo(flow),
    );
  const rows = (await writtenRowsOf(flow, 'towerFlow')).map((row) => ({ ...row, loadCase: 'seaway' }));

  const linked = await frameWith({ from: 'case', table: 'towerFlow', with: { loadCase: 'seaway' } });
  const still = await frameWith(rows.map((row) => ({ ...row, velocityY: 0, accelerationY: 0 })));

  expect(linked.tables).toEqual((await frameWith(rows)).tables);
  expect(linked.utilisation).toBeGreaterThan(still.utilisation);
  expect(linked.reasons.join()).toContain('greatest longitudinal sloshing force');
  expect(linked.checklist).toContainEqual(expect.objectContaining({ clause: 'ccs-sloshing/direct' }));
});

test("an excitation sheet's history drives the tank at full scale", async () => {
  const path = 'examples/bv-sloshing/excitation.yaml';
  const sea = await calculateOnDisk({ name: path, path });
  const sheet = await direct(
    {
      direction: 'transverse',
      centre: { height: 6 },
      duration: 10,
      history: {
        motions: { from: 'sea', table: 'history' },
        scale: { from: 'sea', value: 'scale' },
        skip: 100,
      },
    },
    linkedTo(sea),
  );
  expect(sheet.verdict).toBe('calculated');
  expect(sheet.notes.map(({ text }) => text).join()).toContain(
    'lengths are multiplied by 40 and its times by 6.325',
  );
  expect(sheet.values.maxWallRise.value).toBeGreaterThan(0.5);
});
