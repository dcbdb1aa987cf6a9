import { defineCheck, projected, Quantity, sheetOf } from '@hullmark/checks';
import { sheetHtml } from '../sheet-html';
import { sampleSheet } from '../sheet.fixture';
import { ALARM, stepColours } from './colours';
import { drawingFigures } from './figure';

const scale = { label: 'Utilisation', unit: '', min: 0, max: 1, limit: 1 };
const line = (value?, changes = {}) => ({ from: [0, 0], to: [8, 6], value, ...changes });
const square = (changes = {}) => ({
  points: [
    [0, 0],
    [4, 0],
    [4, 4],
    [0, 4],
  ],
  ...changes,
});
const figures = (...drawings) =>
  drawingFigures(drawings.map((drawing) => ({ title: 'Frame', unit: 'm', ...drawing }))).map(
    ({ source }) => source,
  );
const svgOf = (drawing) => figures(drawing)[0];

test('both axes and the scale bar share one scale, and y is up', () => {
  const svg = svgOf({ lines: [line()] });
  const [x1, y1, x2, y2] = /d="M([\d.]+) ([\d.]+) ([\d.]+) ([\d.]+)"/.exec(svg).slice(1).map(Number);
  const [pixels, metres] = /scale-bar" d="M10 16v6h([\d.]+).*?>([\d.]+) m</s.exec(svg).slice(1).map(Number);
  expect((x2 - x1) / 8).toBeCloseTo(pixels / metres, 1);
  expect((y1 - y2) / 6).toBeCloseTo(pixels / metres, 1);
});

test.each([
  [1, scale, false],
  [1.0000001, scale, true],
  [0.2, { ...scale, limit: 0.5, past: 'below' }, true],
  [0.7, { ...scale, limit: 0.5, past: 'below' }, false],
])('a value of %d is marked only if it is past the limit', (value, scale, isMarked) => {
  expect(svgOf({ scale, lines: [line(value)] }).includes(`stroke="${ALARM}" stroke-width="6"`)).toBe(
    isMarked,
  );
  expect(svgOf({ scale, areas: [square({ value })] }).includes('Z" fill="url(#past-limit)"')).toBe(isMarked);
});

test('the ramp darkens at every step, so it needs no sense of colour', () => {
  // Relative luminance, with a gamma of 2.2.
  const luminances = stepColours.map((colour) =>
    colour
      .match(/\d+/g)
      .reduce((sum, part, index) => sum + [0.2126, 0.7152, 0.0722][index] * (part / 255) ** 2.2, 0),
  );
  expect(luminances).toEqual(luminances.toSorted((a, b) => b - a));
});

test('the worse of two lines in one place lies on top', () => {
  const svg = svgOf({ scale, lines: [line(1), line(0)] });
  expect(svg.indexOf(`stroke="${stepColours.at(-1)}"`)).toBeGreaterThan(
    svg.indexOf(`stroke="${stepColours[0]}"`),
  );
});

test('of crowded labels the worst are kept, and the rest counted', () => {
  const lines = Array.from({ length: 50 }, (_, index) => line(index / 50, { label: `Member ${index}` }));
  const svg = svgOf({ scale, lines });
  const shown = svg.match(/>Member \d+</g);
  expect(shown[0]).toBe('>Member 49<');
  expect(shown.length).toBeLessThan(12);
  expect(svg).toContain(`Labels left out: ${50 - shown.length}<`);
});

test('thousands of lines share a few paths', () => {
  const lines = Array.from({ length: 5000 }, (_, index) =>
    line(index / 4000, { from: [index % 71, index % 53] }),
  );
  const svg = svgOf({ scale, lines });
  expect(svg.match(/<path/g).length).toBeLessThan(60);
  expect(svg.length).toBeLessThan(200_000);
});

test('drawings beside each other share a legend only where it holds for both', () => {
  const first = { scale, lines: [line(0.5)] };
  const counts = [
    {},
    { scale: undefined },
    { scale: { ...scale, max: 2 } },
    { unit: 'mm' },
    { beside: false },
  ].map((changes) => figures(first, { ...first, beside: true, ...changes }).length);
  expect(counts).toEqual([1, 1, 2, 2, 2]);
});

test('a plain fill is named in the key', () => {
  expect(svgOf({ areas: [square({ fill: 'liquid' })] })).toContain('>Liquid<');
});

test('markup in any text stays text', () => {
  const text = '"><script>x()</script>';
  const svg = svgOf({
    title: text,
    unit: text,
    scale: { ...scale, label: text, unit: text },
    lines: [line(2, { label: text })],
    areas: [square({ label: text })],
    marks: [{ at: [1, 1], label: text }],
  });
  expect(svg).not.toContain('<script');
  expect(svg).toContain('&#60;script&#62;');
});

test.each([
  {},
  { marks: [{ at: [3, 3], label: 'A' }] },
  { lines: [line(0, { to: [5, 0] })], scale: { ...scale, max: 0 } },
])('a drawing with no extent still has a place for everything', (drawing) => {
  expect(svgOf(drawing)).not.toMatch(/NaN|Infinity|undefined/);
});

test('a sheet with no drawings has no section for them', () => {
  expect(sheetHtml(sampleSheet())).not.toContain('Drawings');
});

test('a check keeps an infinite value past the limit, and is incomplete where it cannot place a line', async () => {
  class Input {
    @Quantity({ label: 'Length', unit: 'm' })
    length!: number;
  }
  const check = defineCheck({
    id: 'trial/frame',
    title: 'Frame',
    clause: '1',
    revision: 1,
    kind: 'loads',
    input: Input,
    run({ length }, sheet) {
      sheet.value('length', { label: 'Length', unit: 'm', value: length });
      sheet.drawing({
        title: 'Frame',
        unit: 'm',
        scale,
        lines: [line(Infinity), line(0, { to: [1 / length, 0] })],
      });
    },
  });
  const sound = await sheetOf(check, { length: 1 });
  expect(sound.verdict).toBe('calculated');
  expect(sheetHtml(sound)).toContain('>Above 1<');
  const unplaced = await sheetOf(check, { length: 0 });
  expect([unplaced.verdict, unplaced.drawings[0].lines.length]).toEqual(['incomplete', 1]);
});

test('the views of a point, and true lengths along the axes of the isometric one', () => {
  expect(['side', 'front', 'plan'].map((view) => projected([1, 2, 3], view))).toEqual([
    [1, 3],
    [2, 3],
    [1, 2],
  ]);
  for (const axis of [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ])
    expect(Math.hypot(...projected(axis, 'isometric'))).toBeCloseTo(1);
  // The line of sight, from above the starboard bow.
  expect(projected([1, -1, 1], 'isometric')).toEqual([0, 0]);
});
