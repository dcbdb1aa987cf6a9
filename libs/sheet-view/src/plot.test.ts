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
  expect(svg).toContain('>1e7<');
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
