import { sheetOf } from '@hullmark/checks';
import fc from 'fast-check';
import { box, figuresOf, plate, ship, tee, wordsOf } from './sections.fixture';
import { ultimateCheck } from './ultimate-check';

const capacitiesOf = async (input) => figuresOf(await sheetOf(ultimateCheck, input));
const onEvery = (plates, more) => plates.map(({ id }) => tee(id, more));

test('a stocky box tends to its plastic moment, R (b t h + t h²/2), from below', async () => {
  const plastic = 315_000 * (4 * 0.15 * 3 + (0.15 * 9) / 2);
  const input = { plates: box(4, 3, [150, 150, 150]), span: 0.5 };
  for (const [curvatureLimit, least] of [
    [3, 0.989],
    [12, 0.999],
  ]) {
    const { plasticMoment, hoggingCapacity, saggingCapacity } = await capacitiesOf({
      ...input,
      curvatureLimit,
    });
    expect(plasticMoment).toBeCloseTo(plastic, 4);
    for (const capacity of [hoggingCapacity, saggingCapacity]) {
      expect(capacity / plastic).toBeGreaterThan(least);
      expect(capacity).toBeLessThan(plastic);
    }
  }
});

test('a stiffened box agrees with a separate SciPy calculation, divided into elements by hand', async () => {
  const plates = box(8, 4.8, [18, 14, 12]);
  const { hoggingCapacity, saggingCapacity } = await capacitiesOf({
    plates,
    stiffeners: onEvery(plates),
    span: 3,
  });
  expect(Math.abs(hoggingCapacity / 250_943 - 1)).toBeLessThan(0.001);
  expect(Math.abs(saggingCapacity / 184_071 - 1)).toBeLessThan(0.001);
});

test('no section of two steels passes its plastic moment', async () => {
  const thickness = fc.integer({ min: 8, max: 90 });
  const property = fc.asyncProperty(
    fc.tuple(thickness, thickness, thickness),
    fc.constantFrom(235, 390),
    async (t, yieldStress) => {
      const plates = box(8, 4.8, t);
      const found = await capacitiesOf({ plates, stiffeners: onEvery(plates, { yieldStress }), span: 2 });
      expect(Math.max(found.hoggingCapacity, found.saggingCapacity)).toBeLessThan(found.plasticMoment);
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 8 });
});

describe('bare plating is not taken as stocky', () => {
  const plates = box(20, 10, [15, 15, 15]);

  test('without a span there is no capacity', async () => {
    const sheet = await sheetOf(ultimateCheck, { plates });
    expect(sheet.verdict).toBe('incomplete');
    expect(sheet.values.saggingCapacity).toBeUndefined();
    expect(wordsOf(sheet)).toContain('there is none for bottom, deck, port, starboard');
  });

  test('it buckles over its whole breadth, in however many strakes it is given', async () => {
    const { saggingCapacity, plasticMoment } = await capacitiesOf({ plates, span: 3 });
    expect(saggingCapacity / plasticMoment).toBeLessThan(0.35);
    const strakes = Array.from({ length: 40 }, (_, i) =>
      i % 2
        ? plate(`s${i}`, i / 2 - 10, 10, i / 2 - 9.5, 10, 15)
        : plate(`s${i}`, i / 2 - 9.5, 10, i / 2 - 10, 10, 15),
    );
    const divided = await capacitiesOf({ plates: [...plates.slice(0, 3), ...strakes], span: 3 });
    expect(divided.saggingCapacity / saggingCapacity).toBeCloseTo(1, 5);
  });

  test('one stiffener does not hold up a whole deck', async () => {
    const found = await capacitiesOf({
      plates,
      stiffeners: [tee('deck', { spacing: undefined, position: 10 })],
      span: 3,
    });
    expect(found.saggingCapacity / found.plasticMoment).toBeLessThan(0.4);
  });

  test('a stiffener given as a plate is reported', async () => {
    const sheet = await sheetOf(ultimateCheck, {
      plates: [...plates, plate('bar', 0, 10, 0, 9.7, 12)],
      span: 3,
    });
    expect(wordsOf(sheet)).toContain('so that they can buckle as such: bar');
  });
});

describe('at stations', () => {
  const net = { corrosionAddition: 0 };
  const plates = box(32, 18, [24, 20, 24], net);
  const hull = { plates, stiffeners: onEvery(plates, net), span: 3, scantlings: 'net', ship };
  const stationsWith = (midships = {}) =>
    [
      [40, 'last-tank-aft-bulkhead'],
      [100, 'other'],
      [150, 'tank-1-aft-bulkhead'],
    ].map(([position, location]) => ({
      id: `at ${position}`,
      position,
      location,
      hoggingStillWaterMoment: 5e5,
      saggingStillWaterMoment: -5e5,
      ...(position === 100 && midships),
    }));

  // C L² B = 9.75 × 200² × 32. The wave moments are 0.19 Cb and 0.11 (Cb + 0.7) times it.
  test.each([
    ['hogging', 0.19 * 0.8 * 12_480_000, 1.1 * 1.1],
    ['sagging', 0.11 * 1.5 * 12_480_000, 1.1],
  ])('in %s, Msw + 1.2 × 1.05 Mw is held to MU / γR', async (sense, wave, gammaR) => {
    const capacity = (await capacitiesOf(hull))[`${sense}Capacity`];
    for (const [share, verdict] of [
      [0.999, 'pass'],
      [1.001, 'fail'],
    ]) {
      const stations = stationsWith({
        [`${sense}StillWaterMoment`]: -((share * capacity) / gammaR - 1.26 * wave),
      });
      const sheet = await sheetOf(ultimateCheck, { ...hull, stations });
      expect(sheet.verdict).toBe(verdict);
      expect(sheet.utilisation).toBeCloseTo(share, 9);
    }
  });

  test.each([
    ['tank 4 or 5', { stations: stationsWith().slice(1) }],
    ['at midships', { stations: stationsWith({ position: 90 }) }],
    ['tank 1', { stations: stationsWith().slice(0, 2) }],
    ['takes net ones', { stations: stationsWith(), scantlings: 'gross' }],
  ])('incomplete: %s', async (words, change) => {
    const sheet = await sheetOf(ultimateCheck, { ...hull, ...change });
    expect(sheet.verdict).toBe('incomplete');
    expect(wordsOf(sheet)).toContain(words);
  });
});

test('a deck thinned past a spacing of 100 t gains no strength', async () => {
  const saggingWith = async (deck) => {
    const plates = box(16, 4.8, [18, 14, deck]);
    return (await capacitiesOf({ plates, stiffeners: onEvery(plates), span: 3 })).saggingCapacity;
  };
  expect(await saggingWith(7.99)).toBeLessThan(await saggingWith(8.01));
});
