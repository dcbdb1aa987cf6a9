import fc from 'fast-check';
import { plotSvg } from './plot';
import { samplePlot } from './sheet.fixture';

const drawnPoints = (svg) =>
  /<polyline points="([^"]*)"/
    .exec(svg)[1]
    .split(' ')
    .map((pair) => pair.split(',').map(Number));
const share = ([first, middle, last], axis) => (middle[axis] - first[axis]) / (last[axis] - first[axis]);
const line = (points) => [{ label: 'Curve', style: 'line', points }];

test('points are placed in proportion, with y upwards, against their ticks', () => {
  const svg = plotSvg(samplePlot());
  const points = drawnPoints(svg);
  // (5, 25) is half of the way along to (10, 100), and a quarter of the way up.
  expect(share(points, 0)).toBeCloseTo(0.5);
  expect(share(points, 1)).toBeCloseTo(0.25);
  expect(points[2][1]).toBeLessThan(points[0][1]);
  expect(svg).toMatch(new RegExp(`<text x="${points[1][0]}" y="\\d+">5</text>`));
  expect(svg).toMatch(
    /role="img"\s+aria-label="Stress along the rod: Stress \(N\/mm²\) against Position \(m\)"/,
  );
});

test('a log axis spaces decades evenly, and owns up to points that it cannot show', () => {
  const x = { label: 'Cycles', unit: '', scale: 'log' };
  const svg = plotSvg(
    samplePlot({
      x,
      series: line([
        [0, 9],
        [1e4, 3],
        [1e5, 2],
        [1e8, 1],
      ]),
    }),
  );
  expect(share(drawnPoints(svg), 0)).toBeCloseTo(0.25);
  expect(svg).toContain('>10⁷<');
  expect(svg).toContain('cannot show: 1');
});

test('a band covers its range and is in the legend', () => {
  const svg = plotSvg(samplePlot({ bands: [{ label: 'Resonance', axis: 'x', from: 5, to: 10 }] }));
  const [, [from], [to]] = drawnPoints(svg);
  expect(svg).toMatch(new RegExp(`d="M${from} \\d+V\\d+H${to}V`));
  expect(svg).toContain('>Resonance<');
});

test('bars rise from zero', () => {
  const svg = plotSvg(
    samplePlot({
      series: [
        {
          label: 'Bars',
          style: 'bars',
          points: [
            [1, 8],
            [2, 10],
          ],
        },
      ],
    }),
  );
  const [low, high] = [...svg.matchAll(/M[\d.]+ ([\d.]+)V([\d.]+)H[\d.]+V[\d.]+Z/g)].map(
    ([, foot, top]) => foot - top,
  );
  expect(low / high).toBeCloseTo(0.8);
});

test('any figures, or none, give a drawable picture', () => {
  const figure = fc.oneof(fc.float(), fc.constantFrom(0, 1, -1));
  const axis = fc.constantFrom('linear', 'log').map((scale) => ({ label: 'Axis', unit: '', scale }));
  const series = fc.record({
    label: fc.constant('Series'),
    style: fc.constantFrom('line', 'dashed', 'points', 'bars'),
    points: fc.array(fc.tuple(figure, figure), { maxLength: 4 }),
  });
  const band = fc.record({
    label: fc.constant('Band'),
    axis: fc.constantFrom('x', 'y'),
    from: figure,
    to: figure,
  });
  const plots = fc.record({
    x: axis,
    y: axis,
    series: fc.array(series, { maxLength: 3 }),
    bands: fc.array(band, { maxLength: 1 }),
  });
  fc.assert(
    fc.property(plots, (plot) => !/NaN|Infinity|undefined/.test(plotSvg(samplePlot(plot)))),
    { seed: 1, numRuns: 400 },
  );
});

describe('plots of statistics', () => {
  const axis = { label: 'A', unit: '' };
  const svgOf = (series, x = {}, y = {}) =>
    plotSvg({ title: 'T', x: { ...axis, ...x }, y: { ...axis, ...y }, series });
  const line = (label, rest) => ({
    label,
    style: 'line',
    points: [
      [0, 1],
      [1, 1e-12],
    ],
    ...rest,
  });

  test('draws a band out along its lower curve and back along its upper, to the foot of a log axis', () => {
    const band = {
      label: 'B',
      style: 'band',
      points: [
        [0, 1],
        [1, 0],
      ],
      upper: [
        [0, 100],
        [1, 10],
      ],
    };
    // The frame runs from 66 to 662 and from 235 up to 30, here for two decades.
    expect(svgOf([band], {}, { scale: 'log' })).toContain('points="66,235 662,235 662,132.5 66,30"');
  });

  test('labels a deep log axis in powers of ten', () => {
    expect(svgOf([line('L')], {}, { scale: 'log' })).toContain('>10⁻¹²<');
  });

  test('names categories, as text', () => {
    const svg = svgOf([line('L')], { categories: ['<a>', 'b'] });
    expect(svg).toContain('<text x="215" y="252">&#60;a&#62;</text>');
  });

  test('tells 24 lines apart, and gives a group one look', () => {
    const looks = (series) =>
      new Set(
        Array.from(
          svgOf(series).matchAll(/stroke="(#\w+)" stroke-width="1.8"[^>]*dasharray="(.*?)"/g),
          (each) => each.slice(1).join(),
        ),
      );
    expect(looks(Array.from({ length: 24 }, (_, index) => line(`L${index}`))).size).toBe(24);
    expect(looks([line('a', { group: 'g' }), line('b', { group: 'g' })]).size).toBe(1);
  });
});
