/** Powers of length, mass, time, angle and temperature. */
type Dimension = readonly number[];

interface Unit {
  /** In metres, kilograms, seconds, radians and kelvins. */
  size: number;
  dimension: Dimension;
}

export type Conversion = (value: number) => number;

const STANDARD_GRAVITY = 9.80665;
const POUND = 0.45359237;
const POUND_FORCE = POUND * STANDARD_GRAVITY;
const INCH = 0.0254;
const DAY = 86_400;

const family = (dimension: Dimension, sizes: Record<string, number>): [string, Unit][] =>
  Object.entries(sizes).flatMap(([names, size]) =>
    names.split(' ').map((name): [string, Unit] => [name, { size, dimension }]),
  );

const NONE = [0, 0, 0, 0, 0];
const SPEED = [1, 0, -1, 0, 0];
const KNOT: Unit = { size: 1852 / 3600, dimension: SPEED };
/** The rules reckon accelerations with g = 9.81 m/s². */
const GRAVITY: Unit = { size: 9.81, dimension: [1, 0, -2, 0, 0] };

const UNITS = new Map([
  ...family(NONE, { '1': 1, '% percent pct': 0.01, '‰': 0.001 }),
  ...family([1, 0, 0, 0, 0], {
    'μm um': 1e-6,
    'mm millimetre millimetres millimeter millimeters': 1e-3,
    cm: 0.01,
    dm: 0.1,
    'm metre metres meter meters': 1,
    km: 1000,
    'in inch inches': INCH,
    'ft foot feet': 12 * INCH,
  }),
  ...family([3, 0, 0, 0, 0], { 'l litre litres': 1e-3, cbm: 1 }),
  ...family([0, 1, 0, 0, 0], { g: 1e-3, kg: 1, 't tonne tonnes': 1000, 'lb lbs': POUND }),
  ...family([0, 0, 1, 0, 0], {
    ms: 1e-3,
    's sec second seconds': 1,
    'min minute minutes': 60,
    'h hr hour hours': 3600,
    'd day days': DAY,
    'yr yrs year years': 365.25 * DAY,
  }),
  ...family([0, 0, -1, 0, 0], { hz: 1, khz: 1000, 'rpm cpm': 1 / 60 }),
  ...family([0, 0, 0, 1, 0], { 'rad radian radians': 1, mrad: 1e-3, '° deg degree degrees': Math.PI / 180 }),
  ...family([0, 0, 0, 0, 1], { 'k kelvin °c c': 1, '°f': 5 / 9 }),
  ...family(SPEED, { 'kt kts knot knots': KNOT.size }),
  ...family([1, 1, -2, 0, 0], {
    n: 1,
    kn: 1e3,
    mn: 1e6,
    kgf: STANDARD_GRAVITY,
    'tf tonnef': 1000 * STANDARD_GRAVITY,
    lbf: POUND_FORCE,
    'kip kips': 1000 * POUND_FORCE,
  }),
  ...family([2, 1, -2, 0, 0], {
    nmm: 1e-3,
    'nm knmm j': 1,
    'knm kj': 1e3,
    mnm: 1e6,
    gnm: 1e9,
    tfm: 1000 * STANDARD_GRAVITY,
  }),
  ...family([2, 1, -3, 0, 0], { w: 1, kw: 1000 }),
  ...family([-1, 1, -2, 0, 0], {
    pa: 1,
    'hpa mbar': 100,
    kpa: 1e3,
    bar: 1e5,
    mpa: 1e6,
    gpa: 1e9,
    psi: POUND_FORCE / INCH ** 2,
    ksi: (1000 * POUND_FORCE) / INCH ** 2,
  }),
]);

/** Each scale's reading at 0 °C. */
const FREEZING_POINTS = new Map(Object.entries({ '°c': 0, c: 0, k: 273.15, kelvin: 273.15, '°f': 32 }));

/** One spelling for N/mm², N/mm^2 and N / mm2. */
const spelt = (unit: string): string =>
  unit
    .replace(/[º˚]/g, '°')
    .normalize('NFKC')
    .trim()
    .replace(/[−–—]/g, '-')
    .replace(/\^|\*\*|[()]|\.$/g, '')
    .replace(/^-$/, '')
    .replace(/(?:deg|°) ?([CF])\b/gi, '°$1')
    .replace(/ ?\/ ?/g, '/');

function compound(text: string): Unit | undefined {
  // Case is ignored, but a small m before a capital is milli, which is more likely a slip for mega.
  if (/(?<![a-z])m(N|Pa)/.test(text)) return undefined;
  let unit: Unit = { size: 1, dimension: NONE };
  for (const [index, part] of text.toLowerCase().split('/').entries()) {
    for (const factor of part.split(/[ ·⋅∙•*.×]+|-(?!\d)|(?<=\d)(?=[a-z°])/)) {
      const [, name = factor, digits = '1'] = /^(\D+?)(-?[1-6])$/.exec(factor) ?? [];
      const base = UNITS.get(name === '' && index === 0 ? '1' : name);
      if (!base || (name === '1' && text !== '1' && !text.startsWith('1/'))) return undefined;
      const power = Number(digits) * (index === 0 ? 1 : -1);
      unit = {
        size: unit.size * base.size ** power,
        dimension: unit.dimension.map((had, axis) => had + power * (base.dimension[axis] ?? 0)),
      };
    }
  }
  return unit;
}

/** What a unit may mean, the likeliest first: kn is a knot or a kilonewton, and g is gravity or a gram. */
function meaningsOf(text: string): Unit[] {
  const unit = text.length > 40 ? undefined : compound(text);
  if (!unit) return [];
  if (text === 'kn') return [KNOT, unit];
  return text === 'g' ? [GRAVITY, unit] : [unit];
}

export const isKnownUnit = (unit: string): boolean => meaningsOf(spelt(unit)).length > 0;

export const unchanged: Conversion = (value) => value;

/**
 * Turns values in the unit `given` into `declared`: `unchanged` where they are the same, and nothing where
 * they measure different things. Results keep 15 figures, so that 0.85 m is exactly 850 mm.
 */
export function conversionOf(given: string, declared: string): Conversion | undefined {
  const [from, to] = [spelt(given), spelt(declared)];
  if (from === to) return unchanged;
  const [target] = meaningsOf(to);
  if (!target) return from.toLowerCase() === to.toLowerCase() ? unchanged : undefined;
  const source = meaningsOf(from).find(({ dimension }) => dimension.join() === target.dimension.join());
  if (!source) return undefined;
  const factor = source.size / target.size;
  const fromZero = FREEZING_POINTS.get(from.toLowerCase());
  const toZero = FREEZING_POINTS.get(to.toLowerCase());
  if (fromZero !== undefined && toZero !== undefined && fromZero !== toZero) {
    // A field in K may be a temperature or a difference of two, and those convert differently.
    return toZero === 0 ? (value) => Number(((value - fromZero) * factor).toFixed(10)) + 0 : undefined;
  }
  if (Math.abs(factor - 1) < 1e-14) return unchanged;
  const exactFactor = Number(factor.toPrecision(14));
  const scale = /^1e/.test(exactFactor.toExponential()) ? exactFactor : factor;
  return (value) => Number((value * scale).toPrecision(15));
}
