import { plotSvg } from '@hullmark/sheet-view';
import { location, port } from '../monitoring.fixture';
import { composeReport } from '../reports/compose-report';
import { starboard, StatementScenario } from '../statements/statement.fixture';
import { placesOf } from './places';
import { measurementPlotsOf } from './plots';
import { progressBy } from './progress';

const places = [
  { name: port.place, tank: '10' },
  { name: starboard.place, tank: '2' },
  { name: 'Fr 90 P', tank: '2' },
  { name: 'Fr 95 P' },
];

let scenario;
beforeEach(() => {
  scenario = new StatementScenario([location({ places })]);
  scenario.measure(port);
  scenario.testWeld(port);
  const inspectionId = scenario.inspect(1, { misalignment: 0.6 }, starboard);
  // Plates of 18 and 14 mm in line show a step of 2 mm, so 8 mm on the heel line is an offset of 6 mm.
  const measurements = [{ measure: 'misalignment', value: 8, line: 'heel', proud: 'thicker' }];
  scenario.inspect(1, {}, { ...starboard, measurements, corrects: { inspectionId, reason: 'Misread' } });
  scenario.testWeld({ ...port, place: 'Fr 90 P' });
});

const report = () =>
  composeReport(scenario.project, {
    ...scenario.settings,
    hull: 'H1',
    requested: { by: 'The yard', at: scenario.now },
  });

test('each place has its status, and counts in its tank', () => {
  const all = placesOf(scenario.project, scenario.plan, 'H1');
  expect(all.map(({ status }) => status)).toEqual(['complete', 'non-conforming', 'under-way', 'not-started']);
  expect(progressBy('tank', all)).toMatchObject([
    { name: '2', places: 2, inspected: 0, tested: 1, nonConforming: 1, complete: 0 },
    { name: '10', places: 1, inspected: 1, tested: 1, nonConforming: 0, complete: 1 },
    { name: '', places: 1, complete: 0 },
  ]);
});

test('a plot tells misses and corrected readings apart by their shape', () => {
  const [plot] = measurementPlotsOf(scenario.project, 'H1', scenario.plan.locations.get('CL-01'));
  expect(plot.series.map(({ style, points }) => [style, points])).toEqual([
    ['points', [[1, 3]]],
    ['crosses', [[2, 6]]],
    ['rings', [[2, 0.6]]],
    [
      'dashed',
      [
        [0, 4],
        [4.5, 4],
      ],
    ],
  ]);
  // Each of the two marks is drawn once in the plot and once in its legend.
  expect([/l10 10/g, /r="5.5"/g].map((mark) => plotSvg(plot).match(mark).length)).toEqual([2, 2]);
  expect(measurementPlotsOf(scenario.project, 'H2', scenario.plan.locations.get('CL-01'))).toEqual([]);
});

test('the report keeps the entries of a place that has left the plan, and no draft', () => {
  scenario.approvePlan('B', [location({ places: places.slice(0, 1) })]);
  scenario.comment('CMP B', { kind: 'survey', draft: true, text: 'Our own' });
  const [left] = report().locations.at(-1).places;
  expect(left.entries.map(({ struck, findings }) => [struck, findings[0].miss])).toEqual([
    [true, false],
    [false, true],
  ]);
  expect(JSON.stringify(report())).not.toMatch(/Our own|draft/);
});

test('the report says that a test no longer counts once its joint is welded again', () => {
  scenario.inspect(60, { undercut: 2 }, { stage: 'after-welding' });
  scenario.repair(70, 'welding');
  const { entries } = report().locations[0].places[0];
  expect(entries.at(-1).findings).toContainEqual({
    text: expect.stringMatching(/^Does not count.*reworked/),
    miss: true,
  });
});
