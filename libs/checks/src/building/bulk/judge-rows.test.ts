import { defineCheck, Quantity, sheetOf, StreamedTable, Text } from '../../index';

class Load {
  @Text({ label: 'Element' }) element!: string;
  @Text({ label: 'Group', optional: true }) group?: string;
  @Quantity({ label: 'Force', unit: 'N' }) force!: number;
}

class Loads {
  @StreamedTable(Load, { label: 'Loads' }) loads;
}

const checkThat = (run) =>
  defineCheck({
    id: 'test/loads',
    title: 'Loads',
    clause: '1',
    revision: 1,
    kind: 'judging',
    input: Loads,
    run,
  });

const criterion = (label, relation) => ({ label, clause: '1', unit: 'N', relation });
const against100 = (row, judgement) => judgement.criterion('pull', row.force, 100);

const judged = (loads, judge = against100, relation = '<=', more = {}) =>
  sheetOf(
    checkThat(async (input, sheet) => {
      const criteria = { pull: criterion('Pull', relation), push: criterion('Push', '<=') };
      await sheet.judgeRows('loads', input.loads, {
        title: 'Loads',
        key: ['element'],
        groupBy: 'group',
        criteria,
        judge,
        ...more,
      });
    }),
    { loads },
  );

const forces = (...all) => all.map((force, index) => ({ element: `E${index + 1}`, force }));
const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
const valuesOf = ({ values }) =>
  Object.fromEntries(Object.entries(values).map(([name, { value }]) => [name, value]));

test('counts every row and shows the worst', async () => {
  const sheet = await judged(forces(...upTo(130)));

  expect(valuesOf(sheet)).toEqual({ rowsChecked: 130, rowsFailed: 30, maxUtilisation: 1.3 });
  expect(sheet).toMatchObject({ verdict: 'fail', utilisation: 1.3, tables: { loads: { totalRows: 130 } } });
  expect(sheet.tables.loads.rows.map(({ force }) => force)).toEqual(upTo(10).map((rank) => 131 - rank));
  expect(sheet.reasons.at(-1)).toBe('And 20 more not met.');
  const rowsAbove = (least) =>
    sheet.plots[0].series[0].points.reduce((sum, [x, count]) => sum + (x > least ? count : 0), 0);
  expect([rowsAbove(0), rowsAbove(1)]).toEqual([130, 30]);
});

test.each([
  ['<=', [1, 100], 'pass'],
  ['<=', [1, 100.00000000000001], 'fail'],
  ['<', [1, 100], 'fail'],
  ['>=', [500, 100], 'pass'],
  ['>', [500, 100], 'fail'],
  ['>=', [500, 0], 'fail'],
])('%s 100 on %j gives %s', async (relation, all, verdict) => {
  expect((await judged(forces(...all), against100, relation)).verdict).toBe(verdict);
});

test.each([
  ['says nothing', () => undefined],
  ['has a NaN demand', (judgement) => judgement.criterion('pull', NaN, 100)],
  ['has a negative demand', (judgement) => judgement.criterion('pull', -1, 100)],
  ['has a limit of zero', (judgement) => judgement.criterion('pull', 0, 0)],
  ['has an infinite limit', (judgement) => judgement.criterion('pull', 1, Infinity)],
  ['is declared incomplete', (judgement) => judgement.incomplete('No material.')],
  [
    'passes one criterion and not the other',
    (judgement) => [judgement.criterion('pull', 1, 100), judgement.criterion('push', NaN, 1)],
  ],
])('one row in fifty that %s leaves the sheet incomplete', async (_, spoil) => {
  const sheet = await judged(forces(...upTo(50)), (row, judgement) =>
    row.force === 7 ? spoil(judgement) : against100(row, judgement),
  );

  expect(sheet.verdict).toBe('incomplete');
  expect(sheet.reasons[0]).toContain('Loads, E7:');
  expect(valuesOf(sheet)).toEqual({ rowsChecked: 49, rowsFailed: 0, rowsIncomplete: 1, maxUtilisation: 0.5 });
});

test('an infinite demand fails, and no highest utilisation is claimed', async () => {
  const sheet = await judged(forces(0, 1), (row, judgement) =>
    judgement.criterion('pull', 1 / row.force, 100),
  );
  expect([sheet.verdict, valuesOf(sheet)]).toEqual(['fail', { rowsChecked: 2, rowsFailed: 1 }]);
});

test('nothing passes with no rows, no applicable rows, or rows that were never judged', async () => {
  await expect(judged([])).rejects.toMatchObject({ code: 'input-refused' });
  expect((await judged(forces(1), (_, judgement) => judgement.notApplicable('Rigid.'))).verdict).toBe(
    'incomplete',
  );
  const forgetful = checkThat((_, sheet) =>
    sheet.criterion({ id: 'a', ...criterion('A', '<'), demand: 1, limit: 2 }),
  );
  expect((await sheetOf(forgetful, { loads: forces(1) })).reasons).toEqual(['Loads: no result.']);
});

test('shows the worst row of each criterion and of each group, however mild', async () => {
  const loads = [...forces(...upTo(40)), { element: 'Mild', group: 'Deck', force: 0.5 }];
  const sheet = await judged(
    loads,
    (row, judgement) => judgement.criterion(row.force === 2 ? 'push' : 'pull', row.force, 100),
    '<=',
    { prefix: 'rod' },
  );

  expect(sheet.tables.loads.rows.slice(10).map(({ row }) => row)).toEqual(['E2', 'Mild']);
  expect(sheet.tables.loadsByGroup.rows).toMatchObject([
    { group: 'No group', rowsChecked: 40, maxUtilisation: 0.4, worstRow: 'E40' },
    { group: 'Deck', rowsChecked: 1, maxUtilisation: 0.005, worstRow: 'Mild' },
  ]);
  expect([sheet.reasons, sheet.values.rodRowsChecked.value]).toEqual([['All 41 criteria are met.'], 41]);
});

test('the order of the rows changes nothing, even with ties, repeats and many reasons', async () => {
  let seed = 11;
  const below = (count) => (seed = (seed * 48271) % 2147483647) % count;
  const loads = upTo(900).map(() => ({
    element: `E${below(50)}`,
    group: `G${below(150)}`,
    force: 20 * below(7),
  }));
  const judge = (row, judgement) =>
    row.force === 0 ? judgement.incomplete(`Nothing on ${row.element}.`) : against100(row, judgement);
  const resultsOf = async (rows) => ({ ...(await judged(rows, judge)), hashes: {}, givenTables: {} });
  const shuffled = loads
    .map((row) => [below(1e9), row])
    .sort(([a], [b]) => a - b)
    .map(([, row]) => row);

  expect(await resultsOf(shuffled)).toEqual(await resultsOf(loads));
});
