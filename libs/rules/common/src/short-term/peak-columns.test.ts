import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readTableFile } from '@hullmark/formats';
import { readPeakColumns } from './peak-columns';
import { notesOf, refusedWith, shortTerm } from './short-term.fixture';

const folder = mkdtempSync(join(tmpdir(), 'hullmark-peaks-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(text, options = {}) {
  const path = join(folder, 'peaks.txt');
  writeFileSync(path, text);
  return { name: 'peaks.txt', path, options };
}

const TWO = 'Pressure in mBar\t\n1st peak\t2nd peak\n31.5\t42.5\n33.5\t\n';

test.each([
  [TWO, '2nd peak', [42.5], ['mBar']],
  [TWO, '1', [31.5, 33.5], ['mBar']],
  [TWO, 'all', [31.5, 42.5, 33.5], ['mBar']],
  ['time;P1\ns;kPa\n1;2,5\n', 'P1', [2.5], ['kPa']],
  ['P1 [bar],P2 [kPa]\n1,2\n', '2', [2], ['kPa']],
  ['1.5\n2.5\n', undefined, [1.5, 2.5], []],
])('reads %j, columns %s', async (text, columns, pressures, units) => {
  expect(await readPeakColumns(saved(text, { columns }))).toMatchObject({ pressures, units });
});

test.each([
  [TWO, undefined, 'has 2 columns'],
  [TWO, '5th peak', 'no column "5th peak"'],
  ['a,b\n1,2\n3,x\n', 'all', 'line 3, column 2 is "x"'],
  ['a,b\n1,2\n3,4,5\n', 'all', 'line 3 has 3 cells'],
  ['a\n12O.5\n3\n', 'all', 'line 2, column 1 is "12O.5"'],
  ['a,b\n', 'all', 'no row of numbers'],
])('refuses %j, columns %s', async (text, columns, words) => {
  await expect(readPeakColumns(saved(text, { columns }))).rejects.toMatchObject(refusedWith(words));
});

test("a heading's unit becomes the peaks' own, and must be the threshold's", async () => {
  const file = saved('Pressure [kPa]\n7.5\n');
  const run = (more?) =>
    shortTerm({ peaks: { file: file.name }, ...more }, { readTable: () => readTableFile(file) });
  expect((await run()).values.pressureUnit.value).toBe('kPa');
  await expect(run({ pressureUnit: 'bar' })).rejects.toMatchObject(refusedWith('not bar and kPa'));
  await expect(shortTerm({ peakFile: { file: file.path }, pressureUnit: 'bar' })).rejects.toMatchObject(
    refusedWith('not bar and kPa'),
  );
});

const SPHERIC = '../shared/data/sloshing/spheric10';
// Counts by NumPy's loadtxt; scale and shape by scipy.stats.genpareto.fit over 40 mbar.
(existsSync(SPHERIC) ? test : test.skip).each([
  ['lateral_impact_tto_0_85_H93', '2nd peak', 102, 71, 13.2839, 0.0372],
  ['lateral_impact_tto_0_85_H93', 'all', 408, 237, 11.1568, 0.1016],
  ['roof_impact_tto_1_H355_5', '2nd peak', 102, 102, 20.6358, -0.2374],
  ['roof_impact_tto_1_H355_5', 'all', 408, 367, 62.6993, 0.047],
])(
  'SPHERIC %s, %s, is fitted and gives no 3-hour pressure',
  async (name, columns, read, impacts, scale, shape) => {
    const peakFile = { file: `${SPHERIC}/Water_4first_peak_${name}_B1X.txt`, columns };
    const sheet = await shortTerm({ peakFile, threshold: 40, duration: undefined });
    expect(notesOf(sheet)).toContain(`${read} peaks were read`);
    expect(sheet.tables.fits.rows).toMatchObject([
      { impacts, scale: expect.closeTo(scale, 3), shape: expect.closeTo(shape, 3), pressureUnit: 'mBar' },
    ]);
    expect(sheet.verdict).toBe('incomplete');
    expect(sheet.values.pressure3h).toBeUndefined();
  },
);
