import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sheetOf, writtenRowsOf } from '@hullmark/checks';
import { towerProbesCheck } from './probes-check';

const folder = mkdtempSync(join(tmpdir(), 'hullmark-probes-'));
afterAll(() => rmSync(folder, { recursive: true }));
function file(name, text) {
  writeFileSync(join(folder, name), text);
  return { file: join(folder, name) };
}
const HEAD = '# Probe 0 (0 3 0)\n';
// The velocity along the case's z is t², so its slope is 2t.
const squares = `${HEAD}0 (0 0 0)\n1 (0 0 1)\n3 (0 0 9)\n4 (0 0 16)\n`;
const run = (changes = {}, text = squares) =>
  sheetOf(towerProbesCheck, {
    velocity: file('U', text),
    ...{ lengthUnit: 'm', relativeTo: 'tank', forward: 'x', up: 'y', bottom: 1000 },
    ...changes,
  });
const column = async (sheet, name) => (await writtenRowsOf(await sheet, 'flow')).map((row) => row[name]);

test("turns the axes, and differences uneven steps: with y up, the case's z is to starboard", async () => {
  const sheet = await run();
  expect(sheet.verdict).toBe('calculated');
  expect(await column(sheet, 'height')).toEqual([2000, 2000, 2000, 2000]);
  expect(await column(sheet, 'velocityY')).toEqual([0, -1, -9, -16]);
  expect(await column(sheet, 'accelerationY')).toEqual([-1, -2, -6, -7]);
});

test('Froude scaling by 4 doubles times and speeds, and keeps accelerations', async () => {
  const [, row] = await writtenRowsOf(await run({ scale: 4 }), 'flow');
  expect(row).toMatchObject({ time: 2, height: 8000, velocityY: -2, accelerationY: -2 });
});

test('does not difference liquid against vapour, and prefers given accelerations', async () => {
  const liquidFraction = file('alpha', `${HEAD}0 0\n1 1.001\n3 1\n4 1\n`);
  expect((await column(run({ liquidFraction }), 'accelerationY'))[1]).toBe(-4); // (9 − 1)/2
  expect(await column(run({ liquidFraction }), 'wetted')).toEqual([0, 1, 1, 1]);
  expect(await column(run({ acceleration: file('a', squares) }), 'accelerationY')).toEqual([0, -1, -9, -16]);
});

test('is incomplete for velocities over the earth, or a probe outside the mesh that is wanted', async () => {
  expect((await run({ relativeTo: 'earth' })).verdict).toBe('incomplete');
  const text = `# Probe 1 (0 9 0) # Not Found\n${squares}`;
  expect((await run({}, text)).verdict).toBe('incomplete');
  expect((await run({ probes: [0] }, text)).verdict).toBe('calculated');
});

test.each([
  [() => run({}, `${HEAD}0 1\n`), 'expected a vector'],
  [() => run({ bottom: 4000 }), 'below the bottom'],
  [() => run({ probes: [3] }), 'no probe 3'],
  [() => run({ liquidFraction: file('p', `${HEAD}0 0\n1 1e5\n3 1\n4 1\n`) }), 'expected 0 to 1'],
  [() => run({ liquidFraction: file('p', `${HEAD}0 0\n`) }), 'same times'],
])('refusal %#', (attempt, words) =>
  expect(attempt()).rejects.toMatchObject({ faults: [{ message: expect.stringContaining(words) }] }),
);
