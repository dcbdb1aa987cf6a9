import { compareSheets, comparisonHtml } from './index';
import { sampleCriterion, sampleSheet } from './sheet.fixture';

const before = sampleSheet();
const { rods } = before.tables;
const withRods = (rows, more) => sampleSheet({ tables: { rods: { ...rods, rows, ...more } } });
const textOf = (after) =>
  comparisonHtml(compareSheets(before, after))
    .replace(/<style>.*<\/style>|<[^>]*>/gs, ' ')
    .replace(/\s+/g, ' ');

test('a sheet does not differ from itself with its rows and criteria in another order', () => {
  const after = { ...withRods(rods.rows.toReversed()), criteria: before.criteria.toReversed() };
  expect(compareSheets(before, after)).toMatchObject({
    sameInput: true,
    basis: [],
    tables: [],
    criteria: [],
  });
  expect(textOf(after)).toContain('No figure or verdict on the two sheets differs.');
});

test('rows are matched by their key: added, removed, changed, and cells that come and go', () => {
  const after = withRods([
    { id: 'R4' },
    { id: 'R3', area: 60, utilisation: 0.2 },
    rods.rows[0],
    rods.rows[0],
  ]);
  expect(compareSheets(before, after).tables).toEqual([
    {
      title: 'Rods',
      added: ['R4', 'R1 (2)'],
      removed: ['R2'],
      cells: [
        { name: 'R3', label: 'Area', unit: 'mm²', before: 50, after: 60 },
        { name: 'R3', label: 'Utilisation', unit: '', before: undefined, after: 0.2 },
      ],
      partial: false,
    },
  ]);
});

test('a failing criterion that was dropped comes before one that was mended, and a mere shift last', () => {
  const criteria = [sampleCriterion('R1', 'pass', 5), sampleCriterion('R3', 'pass', 10)];
  const after = sampleSheet({ verdict: 'pass', utilisation: 0.1, criteria });
  expect(
    compareSheets(before, after).criteria.map((each) => [each.before.at.row, each.after?.verdict]),
  ).toEqual([
    ['R2', undefined],
    ['R3', 'pass'],
    ['R1', 'pass'],
  ]);
  expect(textOf(after)).toContain('did not pass and are no longer on the sheet: 1.');
  expect(textOf(after)).toContain('Fail → Pass Highest utilisation 1.01 → 0.10');
  expect(textOf(after)).toContain('1.01 Fail 100.001, required ≤ 100 N/mm² Not on the sheet');
});

test('a small change shows its digits, and a change of unit is a change', () => {
  const after = sampleSheet({
    values: { allowable: { ...before.values.allowable, value: 100.0001 } },
    given: { 'steel.yield': { ...before.given['steel.yield'], unit: 'kgf/mm²' } },
  });
  expect(textOf(after)).toContain('Allowable stress 100 N/mm² 100.0001 N/mm²');
  expect(textOf(after)).toContain('235.125 N/mm² 235.125 kgf/mm²');
});

test('what the sheets do not print is not passed off as the same', () => {
  const hashes = { ...before.hashes, files: { 'rods.csv': 'c3' } };
  expect(textOf(sampleSheet({ hashes }))).toContain('The input has changed, in a part');
  expect(textOf(sampleSheet({ checkRevision: 3 }))).toContain(
    'trial/rods, revision 2 trial/rods, revision 3',
  );
  expect(textOf(withRods(rods.rows.slice(1), { totalRows: 900 }))).toContain('only those are compared');
});

test("a row's name stays text", () => {
  expect(comparisonHtml(compareSheets(before, withRods([{ id: '<script>' }])))).not.toContain('<script');
});
