import { factorsOf, flatBar, sheetFor, tee } from './buckling.fixture';
import { crosswise, inShear, lengthwise, referenceStress } from './plate-capacity';

const plate = { a: 2400, b: 800, t: 8, ReH: 315, E: 206_000, method: 'B', Flong: 1 };
const net = { corrosionAddition: 0 };

describe("a plate's elastic stress, R_eH/λ², is that of Timoshenko and Gere", () => {
  // π² × 206000 / (12 × 0.91) × (8/800)² = 18.6185 N/mm².
  const k = ({ lambda }) => 315 / lambda ** 2 / 18.6185;

  test.each([
    ['uniform compression', k(lengthwise(plate, 1)), 4, 1e-5],
    ['triangular compression', k(lengthwise(plate, 0)), 7.81, 0.023],
    ['bending', k(lengthwise(plate, -1)), 23.9, 1e-5],
    ['shear', k(inShear(plate)) / Math.sqrt(3), 5.34 + 4 / 9, 1e-5],
    ['transverse compression', k(crosswise(plate, 1)), (1 + 1 / 9) ** 2, 1e-5],
    ['triangular compression of a square', k(crosswise({ ...plate, a: 800 }, 0)), 7.81, 1e-3],
  ])('in %s', (_, found, classical, tolerance) => {
    expect(Math.abs(found / classical - 1)).toBeLessThan(tolerance);
  });
});

describe('ultimate strength against elastic buckling', () => {
  const overElastic = ({ C, lambda }) => C * lambda ** 2;

  test("a slender plate carries more after it buckles: 1.13 times Winter's width, and 0.84 λ in shear", () => {
    const x = lengthwise(plate, 1);
    // λ = √(315 / (4 × 18.6185)) = 2.0566, and in shear √(315 / (√3 × 5.7844 × 18.6185)) = 1.2995.
    expect(overElastic(x)).toBeCloseTo(1.13 * (2.0566 - 0.22), 3);
    expect(overElastic(inShear(plate))).toBeCloseTo(0.84 * 1.2995, 3);
  });

  test('a wide plate whose edges pull in has little reserve, and one of middling slenderness has none', () => {
    const wide = { ...plate, a: 80_000, t: 16 };
    expect(referenceStress(wide)).toBeCloseTo(74.474, 2);
    expect(Math.abs(overElastic(crosswise(wide, 1)) - 1)).toBeLessThan(0.1);
    // λ = 1.0283: 1.13 × (1.0283 − 0.22).
    expect(overElastic(lengthwise(wide, 1))).toBeCloseTo(0.9134, 3);
  });
});

test.each([
  [{ sx: 315 }],
  [{ sy: 315 }],
  [{ txy: 315 / Math.sqrt(3) }],
  [{ sx: 189, txy: 252 / Math.sqrt(3) }],
  [{ sx: -315, sy: -315 }],
])('a stocky plate fails on the von Mises surface at %j', async (stress) => {
  expect(
    factorsOf(await sheetFor([{ ...net, length: 800, width: 400, thickness: 100 }], [stress]))[0],
  ).toBeCloseTo(1, 9);
});

test('a stocky stiffener fails just below yield, for its bow and twist', async () => {
  const panel = {
    ...net,
    ...tee,
    width: 200,
    thickness: 40,
    webThickness: 30,
    flangeWidth: 200,
    flangeThickness: 40,
  };
  // From bench/buckling.py.
  expect(factorsOf(await sheetFor([panel], [{ sx: 315 }])).slice(2)).toEqual([
    expect.closeTo(1.0207, 3),
    expect.closeTo(1.052, 3),
  ]);
});

test("a slender stiffener fails at its elastic load: Euler's, with the plating's support", async () => {
  // Plating 200 × 10 and a bar 100 × 10: A = 3000 mm², I = 16667 + 833333 + (2000 × 1000 / 3000) × 55² = 2866667 mm⁴.
  const euler = (Math.PI ** 2 * 206_000 * 2_866_667) / 40_000 ** 2 / 3000;
  const panel = {
    ...net,
    ...flatBar,
    length: 40_000,
    width: 200,
    thickness: 10,
    webHeight: 100,
    webThickness: 10,
  };
  // Over such a span the plating's own bending adds c_p = 1 / (1 + 0.91 × 171 / 100.01²) = 0.98468 of Euler's load.
  const [, overall, ...modes] = factorsOf(await sheetFor([panel], [{ sx: euler * 1.98468 }]));
  expect(overall).toBeCloseTo(1, 4);
  for (const factor of modes) expect(factor - overall).toBeGreaterThan(0);
  for (const factor of modes) expect(factor).toBeLessThan(1.02);
});

test("a stiff bar on an ordinary span buckles within 2 % of Euler's load", async () => {
  // Plating 400 × 16, web 300 × 11 and flange 120 × 16: A = 11620 mm², neutral axis 97.084 mm from mid-plating,
  // I = 24927493 + 6400 × 97.084² + 3300 × 60.916² + 1920 × 218.916² = 189.509e6 mm⁴.
  const euler = (Math.PI ** 2 * 206_000 * 189.509e6) / 2600 ** 2 / 11_620;
  const panel = { ...net, ...tee, length: 2600, width: 400, thickness: 16 };
  const [, overall] = factorsOf(await sheetFor([panel], [{ sx: euler }]));
  expect(Math.abs(overall - 1)).toBeLessThan(0.02);
});

test('more compression, shear or pressure never lowers a utilisation', async () => {
  let seed = 7;
  const between = (low, high) => low + ((high - low) * (seed = (seed * 48271) % 2147483647)) / 2147483647;
  for (let trial = 0; trial < 60; trial++) {
    const shape = { length: between(600, 3000), width: between(600, 1000), thickness: between(9, 40) };
    const panel = { ...shape, method: trial % 2 ? 'A' : 'B', ...[{}, tee, flatBar][trial % 3] };
    const stress = {
      sx: between(0, 150),
      sy: between(trial % 4 ? 0 : -80, 60),
      txy: between(0, 120),
      pressure: between(0, 40),
      psiX: between(-2, 1),
      psiY: between(0, 1),
    };
    const grown = (...names) => ({
      ...stress,
      loadCase: names.join(),
      ...Object.fromEntries(names.map((name) => [name, stress[name] * 1.2])),
    });
    const more = [grown('sx'), grown('sy'), grown('txy'), grown('pressure'), grown('sx', 'sy', 'txy')];
    const { rows } = (await sheetFor([panel], [stress, ...more])).tables.stresses;
    const before = rows.find(({ row }) => row === 'P / 1').utilisation;
    expect(rows.filter(({ utilisation }) => utilisation >= before)).toHaveLength(6);
  }
});
