import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineCheck, sheetOf } from '@hullmark/checks';
import { onlyFiles, sourcesAmong } from '@hullmark/formats';
import { modulus, RaoInput, readRaos } from '@hullmark/rules-common';
import { motions } from './motions-check';

const folder = '../shared/data/rao';
const paths = [
  'hydrostar_ship/heave.rao',
  'hydrostar_ship/pitch.rao',
  'wamit_tanker/tanker.4',
  'wamit_tanker/tanker.out',
  'aqwa/box1.LIS',
];
const openSource = sourcesAmong(
  onlyFiles(paths.map((path) => ({ name: path.split('/')[1], path: resolve(folder, path) }))),
);
const hydroStar = { file: 'heave.rao', otherFiles: ['pitch.rao'] };
const wamit = { file: 'tanker.4', lengthScale: 1 };

async function setOf(raos) {
  let found;
  const run = async (input, sheet) => {
    found = await readRaos(input, sheet);
  };
  const check = defineCheck({
    id: 'test/raos',
    title: 'RAOs',
    clause: '',
    revision: 1,
    kind: 'loads',
    input: RaoInput,
    run,
  });
  await sheetOf(check, { raos, headSeas: 180 }, { openSource });
  return found;
}

const peakOf = ({ curves }, wanted) =>
  Math.max(...curves.filter(({ motion }) => motion === wanted).flatMap(({ points }) => points.map(modulus)));
const sheetIn = (hs, tz, input) =>
  sheetOf(
    motions,
    {
      headSeas: 180,
      speed: 0,
      seaStates: [{ id: 'S1', spectrum: 'pierson-moskowitz', hs, tz, heading: 150 }],
      ...input,
    },
    { openSource },
  );

(existsSync(folder) ? describe : describe.skip)('public RAO files', () => {
  test.each([
    [hydroStar, { heave: 1.251619, pitch: 1.47827 }],
    [wamit, { roll: (0.1280528 * 180) / Math.PI }],
    [{ file: 'tanker.out' }, { roll: (0.128053 * 180) / Math.PI }],
    [{ file: 'box1.LIS' }, { heave: 1.0429, roll: 9.2405 }],
  ])('%j has its printed maxima, and rides a long wave', async (file, peaks) => {
    const raos = await setOf(file);
    for (const [motion, peak] of Object.entries(peaks)) expect(peakOf(raos, motion)).toBeCloseTo(peak, 5);
    // In a wave cos(ωt − kx) the bow is lowest a quarter of a period before the crest, whatever a program's convention.
    const phaseOf = (motion, heading) => {
      const { re, im } = raos.transferFunction(motion, raos.speeds[0], heading)(0.15);
      return (Math.atan2(im, re) * 180) / Math.PI;
    };
    expect([phaseOf('heave', 0), phaseOf('pitch', 0), phaseOf('pitch', 180)]).toEqual(
      [0, 90, -90].map((phase) => expect.closeTo(phase, -1)),
    );
    if (raos.motions.includes('roll'))
      expect([phaseOf('roll', 90), phaseOf('roll', 270)]).toEqual(
        [-90, 90].map((phase) => expect.closeTo(phase, -1)),
      );
  });

  test('HydroStar at 5 m/s in 30 m of water agrees with NumPy, and does not serve at rest', async () => {
    const { tables } = await sheetIn(4, 8, { raos: hydroStar, speed: '5 m/s' });
    expect(tables.responses.rows).toMatchObject([
      { m0: expect.closeTo(0.151213, 4), period: expect.closeTo(8.3299, 2) },
      { m0: expect.closeTo(1.205002, 3), period: expect.closeTo(7.9182, 2) },
    ]);
    expect((await sheetIn(4, 8, { raos: hydroStar })).verdict).toBe('incomplete');
  });

  test("heave at a tank's centre agrees with NumPy on WAMIT's real and imaginary parts", async () => {
    const { tables, verdict } = await sheetIn(8.5, 10.5, { raos: wamit, tankOffset: { x: 70, y: 10 } });
    expect(verdict).toBe('calculated');
    expect(tables.responses.rows[2].m0).toBeCloseTo(3.06416, 2);
  });
});
