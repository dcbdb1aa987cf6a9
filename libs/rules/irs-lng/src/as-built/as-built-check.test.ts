import { sheetOf } from '@hullmark/checks';
import katex from 'katex';
import { exampleOf } from '../../../common/src/examples.fixture';
import { asBuiltFatigueCheck } from './as-built-check';

const example = exampleOf(asBuiltFatigueCheck);
const sheetFor = (changes, detail = {}) =>
  sheetOf(asBuiltFatigueCheck, {
    ...example,
    fit: { ...example.fit, throughThickness: undefined, ...changes },
    detail: { ...example.detail, stressKind: 'nominal', ...detail },
  });

// Every life here is from Python: Miner's sum by the midpoint rule over the Weibull density, with no gamma function.
const DESIGNED = 44.2117;

test.each([
  ['butt', 5, undefined, 1 + (3 * (5 - 2.6)) / 26, 18.257, 'fail'],
  // IIW's unrestrained joint, 1 + 6 e/(2 t).
  ['cruciform', 6, undefined, 1 + (3 * (6 - 3.9)) / 26, 20.1023, 'fail'],
  // 1 + 6 × 0.3 × 26²/(2 × 26³ + 2 × 20³).
  ['cruciform', 4.2, 20, 1.023788, 40.4874, 'pass'],
])('a %s joint %d mm out', async (joint, offset, throughThickness, factor, life, verdict) => {
  const sheet = await sheetFor({ joint, offset, throughThickness });
  expect(sheet.values.stressConcentration.value).toBeCloseTo(factor, 6);
  expect(sheet.values.designedLife.value).toBeCloseTo(DESIGNED, 3);
  expect(sheet.values.asBuiltLife.value).toBeCloseTo(life, 3);
  expect(sheet.verdict).toBe(verdict);
  for (const { working } of [...Object.values(sheet.values), ...sheet.tables.lives.steps['As built']])
    for (const form of Object.values(working ?? {})) katex.renderToString(form, { strict: 'error' });
});

test.each([
  // DNV's own form, 1 + 6 (4 − 1.6)/(16 (1 + (26/16)^1.5)).
  ['butt', 16, 1.293019],
  // 1 + (6 × 2.4/26) × 26^1.5/(16^1.5 + 26^1.5).
  ['butt', 26, 1.373527],
  // 1 + 6 × (4 − 2.4) t²/(16³ + 26³).
  ['cruciform', 16, 1.1134],
  ['cruciform', 26, 1.299446],
])('a %s joint of 16 and 26 mm, with the detail in the %d mm plate', async (joint, thickness, factor) => {
  for (const plates of [{ thickness: 16 }, { otherThickness: 16 }]) {
    const { values } = await sheetFor({ joint, offset: 4, ...plates }, { thickness });
    expect(values.stressConcentration.value).toBeCloseTo(factor, 6);
  }
});

test.each([0, 2.5, 2.6])(
  '%d mm is within what the curve holds, and neither costs nor earns life',
  async (offset) => {
    const { values } = await sheetFor({ joint: 'butt', offset });
    expect(values.stressConcentration.value).toBe(1);
    expect(values.asBuiltLife.value).toBe(values.designedLife.value);
  },
);

test.each(['hot-spot', undefined])(
  'a stress of the kind %s holds next to no misalignment',
  async (stressKind) => {
    const plates = { thickness: 20, otherThickness: 20, offset: 4 };
    const sheet = await sheetFor(plates, { thickness: 20, stressKind });
    expect(sheet.values.stressConcentration.value).toBeCloseTo(1 + (3 * (4 - 0.32)) / 20, 12);
    expect(sheet.unconfirmed.map(({ id }) => id)).toContain('hot-spot-offset-in-curve');
  },
);

test('the mean stress grows with the range, and corrosion counts as in the design', async () => {
  const butt = { joint: 'butt', offset: 5 };
  const { values } = await sheetFor(butt, { meanStress: 30 });
  expect(values.designedLife.value).toBeCloseTo(59.172, 3);
  expect(values.asBuiltLife.value).toBeCloseTo(23.9205, 3);
  // Ten years protected, and half of what is left: (18.257 + 10)/2.
  expect((await sheetFor(butt, { timeUnprotected: 15 })).values.asBuiltLife.value).toBeCloseTo(14.1285, 3);
});

test('the verdict turns where the life meets the requirement', async () => {
  // In Python, 4 mm leaves this detail 24.9895 years.
  const at = (offset) =>
    sheetFor({ thickness: 20, otherThickness: 20, offset }, { thickness: 20, stressRange: 125 });
  expect((await at(4)).verdict).toBe('fail');
  expect((await at(3.99)).verdict).toBe('pass');
});

test('recalled figures are listed, and the offset in the curve can be overridden', async () => {
  const idsOf = ({ unconfirmed }) => unconfirmed.map(({ id }) => id);
  expect(idsOf(await sheetFor({}))).toEqual(['cruciform-offset-in-curve', 'cruciform-misalignment-formula']);
  const sheet = await sheetFor({ joint: 'butt', offset: 2.6, offsetInCurve: 0.05 });
  expect(idsOf(sheet)).toEqual(['butt-misalignment-formula']);
  expect(sheet.values.stressConcentration.value).toBeCloseTo(1.15, 12);
});

test('plates that no longer overlap never pass, however low the stress', async () => {
  expect((await sheetFor({ offset: 26 }, { stressRange: 10 })).verdict).toBe('pass');
  expect((await sheetFor({ offset: 26.1 }, { stressRange: 10 })).verdict).toBe('incomplete');
});

test('a greater offset never lengthens the life', async () => {
  for (const joint of ['butt', 'cruciform']) {
    let shortest = Infinity;
    for (let offset = 0; offset < 20; offset += 0.9) {
      const { values } = await sheetFor({ joint, offset, otherThickness: 20 }, { meanStress: -40 });
      expect(values.asBuiltLife.value).toBeLessThanOrEqual(shortest);
      shortest = values.asBuiltLife.value;
    }
  }
});

test.each([
  ['fit.throughThickness', { joint: 'butt', throughThickness: 20 }, {}],
  ['detail.timeUnprotected', {}, { timeUnprotected: 26 }],
  ['fit.offset', { offset: -1 }, {}],
])('refuses a wrong %s', (path, changes, detail) =>
  expect(sheetFor(changes, detail)).rejects.toMatchObject({ faults: [{ path }] }),
);
