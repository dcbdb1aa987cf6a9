import { writtenRowsOf } from '@hullmark/checks';
import { notesOf, paretoPeaks, refusedWith, shortTerm } from './short-term.fixture';

const peaks = paretoPeaks(60);
const small = paretoPeaks(60, { area: 'A1', size: 0.25 });
const incompleteFor = (words) => ({
  verdict: 'incomplete',
  reasons: expect.arrayContaining([expect.stringContaining(words)]),
});

// BV 7.2: Q(p) = 1/N, with N = 3 h × 60 impacts / 5 h = 36.
test.each([
  ['generalized-pareto', (z, shape) => (1 + shape * z) ** (-1 / shape)],
  ['weibull', (z, shape) => Math.exp(-(z ** shape))],
  ['generalized-extreme-value', (z, shape) => 1 - Math.exp(-((1 + shape * z) ** (-1 / shape)))],
])('the 3-hour pressure of %s is exceeded by one impact in 36', async (distribution, exceedance) => {
  const sheet = await shortTerm({ peaks, distribution });
  const [{ location, scale, shape, pressure3h, eventRate, lower, upper }] = sheet.tables.fits.rows;
  expect(eventRate).toBe(12);
  expect(exceedance((pressure3h - location) / scale, shape)).toBeCloseTo(1 / 36, 12);
  expect(lower < pressure3h && pressure3h < upper).toBe(true);
  expect(sheet.values.pressure3h.value).toBe(pressure3h);
  expect(sheet.tables.comparison.rows.map(({ fit }) => fit)).toEqual([
    'all, Pareto',
    'all, Weibull',
    'all, GEV',
  ]);
  expect(sheet.verdict).toBe('calculated');
});

test('the interval is that of the written bootstrap fits, and the seed alone changes it', async () => {
  const input = { peaks, replicates: 101, confidence: 0.9 };
  const sheet = await shortTerm(input);
  const pressures = (await writtenRowsOf(sheet, 'bootstrap'))
    .map(
      ({ location, scale, shape, eventRate }) => location + (scale / shape) * ((3 * eventRate) ** shape - 1),
    )
    .sort((a, b) => a - b);
  expect(sheet.values.lower.value).toBeCloseTo(pressures[5], 8);
  expect(sheet.values.upper.value).toBeCloseTo(pressures[95], 8);
  expect(notesOf(sheet)).toMatch(/only 60 impacts.* too narrow.*81 to 90 %/);
  expect(sheet.tables.intervals.rows[0].studentisedUpper).toBeGreaterThan(sheet.values.upper.value);
  expect((await shortTerm({ ...input, peaks: peaks.toReversed() })).values).toEqual(sheet.values);
  expect((await shortTerm({ ...input, seed: 2 })).values.upper).not.toEqual(sheet.values.upper);
});

test('the area with the highest pressure governs, and one without impacts is reported with no pressure', async () => {
  const sheet = await shortTerm({
    peaks: [...small, ...paretoPeaks(40, { area: 'A1:B2', size: 1 }, 0.25, 12)],
    areas: [{ area: 'A1:C3', size: 2.25, impacts: 0 }],
    pressureUnit: 'kPa',
  });
  expect(sheet).toMatchObject({
    verdict: 'calculated',
    values: { area: { value: 'A1:B2' }, eventRate: { value: 8 } },
  });
  expect(sheet.tables.fits.rows[2]).toEqual({
    area: 'A1:C3',
    size: 2.25,
    distribution: 'generalized-pareto',
    threshold: 5,
    impacts: 0,
    eventRate: 0,
    pressureUnit: 'kPa',
  });
  // −ln 0.05 / 5 h.
  expect(notesOf(sheet)).toContain('a rate under 0.6');
  expect(sheet.plots[0].series[0].points.map(([size]) => size)).toEqual([0.25, 1]);
});

test.each([
  [29, 'incomplete'],
  [30, 'calculated'],
])('%d impacts, and a peak at the threshold, are %s', async (count, verdict) => {
  const sheet = await shortTerm({ peaks: [...paretoPeaks(count), { pressure: 5 }] });
  expect(sheet).toMatchObject({ verdict, values: { impacts: { value: count } } });
  expect('pressure3h' in sheet.values).toBe(verdict === 'calculated');
});

test('an area with too few impacts is a gap, or on request a question', async () => {
  const input = { peaks: [...small, ...paretoPeaks(4, { area: 'A1:C3' })] };
  const kept = await shortTerm(input);
  expect(kept).toMatchObject(incompleteFor('A1:C3 (4)'));
  expect(kept.tables.fits.rows).toContainEqual(expect.objectContaining({ area: 'A1:C3', eventRate: 0.8 }));
  const left = await shortTerm({ ...input, leaveOutSparseAreas: true });
  expect(left).toMatchObject({ verdictOnceAnswered: 'calculated', checklist: [{ id: 'sparse-areas' }] });
  expect(left.tables.fits.rows).toEqual(kept.tables.fits.rows);
  expect(kept.usableTables).toEqual(['fits', 'bootstrap']);
});

test.each([
  ['duration is not given', { peaks, duration: undefined }],
  ['no more than one impact is expected', { peaks, duration: 180 }],
  ['None of the 60 peaks', { peaks, threshold: 5000 }],
  ['There are no peaks', { peaks: [] }],
  ['the Pareto fit did not converge', { peaks: paretoPeaks(60, {}, -2) }],
  ['bootstrap fits of the Pareto distribution did not converge', { peaks: paretoPeaks(30, {}, -0.6) }],
  ['listed with 7 impacts, but has 0', { peaks: small, areas: [{ area: 'B1', impacts: 7 }] }],
  ['state its impacts as 0', { peaks: small, areas: [{ area: 'B1' }] }],
  ['too short a test', { peaks: small, areas: [{ area: 'B1', impacts: 0 }], duration: 2 }],
  ['no area of that name', { peaks, diagnosedArea: 'B1' }],
  ['A fit needs 30', { peaks: paretoPeaks(9), leaveOutSparseAreas: true }],
])('is incomplete: %s', async (words, input) => {
  expect(await shortTerm(input)).toMatchObject(incompleteFor(words));
});

test('a rejected distribution is a warning and a question for the reviewer', async () => {
  const sheet = await shortTerm({ peaks: paretoPeaks(200, {}, 0.8), distribution: 'weibull' });
  expect(notesOf(sheet)).toMatch(/Weibull fit is rejected by .*Anderson-Darling.*Not rejected: Pareto/);
  expect(notesOf(sheet)).toContain('Its tail may be too light');
  expect(sheet).toMatchObject({
    verdict: 'incomplete',
    verdictOnceAnswered: 'calculated',
    checklist: [{ id: 'distribution' }],
  });
});

test('an upper end is remarked on, as are bootstrap fits that end under the greatest peak, and coarse rounding', async () => {
  const rounded = paretoPeaks(150, {}, -0.3).map(({ pressure }) => ({
    pressure: Math.ceil(pressure * 4) / 4,
  }));
  const notes = notesOf(await shortTerm({ peaks: rounded }));
  expect(notes).toContain('allows no pressure above');
  expect(notes).toMatch(/\d+ bootstrap fits end under the greatest peak/);
  expect(notes).toContain('Rounding so coarse');
});

test.each([
  ['either peaks or peakFile', {}],
  ['row of totals', { peaks: [...small, { area: 'Total', pressure: 780 }] }],
  ['row of means', { peaks: [...small, { area: 'Mean', pressure: 78 }] }],
  ['an area in every row', { peaks: [...small, ...peaks] }],
  ['A1 has both 1 and 0.25', { peaks: small, areas: [{ area: 'A1', size: 1 }] }],
  ['not bar and kPa', { peaks: paretoPeaks(30, { pressureUnit: 'kPa' }), pressureUnit: 'bar' }],
])('refuses: %s', async (words, input) => {
  await expect(shortTerm(input)).rejects.toMatchObject(refusedWith(words));
});

test('reports progress, and stops when cancelled', async () => {
  const stop = new AbortController();
  const onProgress = ({ stage }) => stage === 'Fitting area all' && stop.abort();
  await expect(shortTerm({ peaks }, { signal: stop.signal, onProgress })).rejects.toMatchObject({
    name: 'AbortError',
  });
});

describe('against the record that the peaks came from', () => {
  const picked = paretoPeaks(60, { area: 'A1', threshold: 5, modelScale: 40 });
  const areas = [{ area: 'A1', impacts: 60, eventRate: 12 }];

  test('a higher threshold is sound, and the scale of the model is handed on', async () => {
    const sheet = await shortTerm({ peaks: picked, areas, threshold: 5.1 });
    expect([sheet.verdict, sheet.tables.fits.rows[0].modelScale]).toEqual(['calculated', 40]);
  });

  test.each([
    [{ threshold: 4.9 }, 'picked over 5'],
    [{ duration: 30 }, 'those of 5 h'],
    [{ duration: 0.79 }, 'those of 5 h'],
  ])('%j is incomplete', async (typed, reason) => {
    expect(await shortTerm({ peaks: picked, areas, ...typed })).toMatchObject(incompleteFor(reason));
  });

  test('peaks of two scales are refused', async () => {
    const peaks = [...picked, { ...picked[0], modelScale: 50 }];
    await expect(shortTerm({ peaks })).rejects.toMatchObject(refusedWith('not 40 and 50'));
  });
});
