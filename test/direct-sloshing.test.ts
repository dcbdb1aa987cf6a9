import { sheetOf, writtenRowsOf } from '@hullmark/checks';
import { calculateOnDisk } from '@hullmark/calculator';
import { findCheck } from '@hullmark/rules';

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
