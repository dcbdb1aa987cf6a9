import fc from 'fast-check';
import { defineCheck, Id, sheetOf, Table } from '../index';

class Part {
  @Id({ label: 'Part' })
  id;
}

class Parts {
  @Table(Part, { label: 'Parts', optional: true })
  parts;
}

const run = (body, { kind = 'judging', input = {} } = {}) =>
  sheetOf(
    defineCheck({
      id: 'test/it',
      title: 'It',
      clause: '1',
      revision: 1,
      kind,
      input: Parts,
      run: (_, sheet) => body(sheet),
    }),
    input,
  );

const criterion = (demand, relation, limit, id = 'c') => ({
  id,
  label: 'Stress',
  clause: '1',
  unit: '',
  demand,
  relation,
  limit,
});
const met = criterion(1, '<=', 2, 'met');
const figure = (value) => ({ label: 'Figure', unit: 'm', value });
const parts = {
  title: 'Parts',
  columns: {
    id: { label: 'Part' },
    size: { label: 'Size', unit: 'm' },
    utilisation: { label: 'Utilisation', unit: '' },
  },
};
const axis = { label: 'x', unit: '' };

test.each([
  [1, '<=', 1, 'pass', 1],
  [1, '<', 1, 'fail', 1],
  [1, '>=', 1, 'pass', 1],
  [1, '>', 1, 'fail', 1],
  [1 + Number.EPSILON, '<=', 1, 'fail', 1 + Number.EPSILON],
  [10, '>=', 8, 'pass', 0.8],
  [0, '<=', 1, 'pass', 0],
  [0, '>=', 8, 'fail', null],
  [-1, '>=', 8, 'fail', null],
  [Infinity, '<=', 1, 'fail', null],
  [Infinity, '>=', 1, 'incomplete', null],
  [NaN, '<=', 1, 'incomplete', null],
  [1, '<=', NaN, 'incomplete', null],
  [1, '<=', Infinity, 'incomplete', null],
  [0, '<=', 0, 'incomplete', null],
  [-2, '<=', -1, 'incomplete', null],
  [1, '>=', -1, 'incomplete', null],
  [-500, '<=', 1, 'incomplete', null],
  [undefined, '<=', 1, 'incomplete', null],
])('%p %s %p is %s', async (demand, relation, limit, verdict, utilisation) => {
  expect(await run((sheet) => sheet.criterion(criterion(demand, relation, limit)))).toMatchObject({
    verdict,
    utilisation,
  });
});

test('whatever the numbers, a pass means finite figures within a positive limit', async () => {
  const relation = fc.constantFrom('<', '<=', '>', '>=');
  const property = fc.asyncProperty(fc.double(), relation, fc.double(), async (demand, sign, limit) => {
    const { verdict, utilisation } = await run((sheet) => sheet.criterion(criterion(demand, sign, limit)));
    return (
      verdict !== 'pass' ||
      (Number.isFinite(demand + limit * 0) && limit > 0 && utilisation !== null && utilisation <= 1)
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  ['a stated gap', (sheet) => sheet.incomplete('No data.')],
  ['a checklist item', (sheet) => sheet.checklist({ id: 'q', clause: '2', question: 'Sound?' })],
  ['a value of NaN', (sheet) => sheet.value('v', figure(NaN))],
  ['an infinite cell', (sheet) => sheet.table('t', parts).row('A', { size: Infinity })],
  ['a step of NaN', (sheet) => sheet.table('t', parts).row('A').step(figure(NaN))],
  [
    'a plotted NaN',
    (sheet) =>
      sheet.plot({
        title: 'P',
        x: axis,
        y: axis,
        series: [{ label: 's', style: 'line', points: [[0, NaN]] }],
      }),
  ],
])('%s spoils a pass, yields to a fail, and leaves no null on the sheet', async (_, spoil) => {
  const spoilt = await run((sheet) => [sheet.criterion(met), spoil(sheet)]);
  const failed = await run((sheet) => [sheet.criterion(criterion(3, '<=', 2)), spoil(sheet)]);

  expect([spoilt.verdict, failed.verdict]).toEqual(['incomplete', 'fail']);
  expect(failed.reasons).toHaveLength(2);
  expect(JSON.stringify(spoilt)).not.toContain('null');
});

test('a check that judges nothing is incomplete, unless it says why it does not apply', async () => {
  const input = { parts: [{ id: 'A' }] };

  expect((await run(() => {})).verdict).toBe('incomplete');
  expect(
    (await run((sheet) => sheet.table('parts', parts).row('A').notApplicable('Dry.'), { input })).verdict,
  ).toBe('incomplete');
  expect(await run((sheet) => sheet.notApplicable('Too short.'), { input })).toMatchObject({
    verdict: 'not-applicable',
    reasons: ['Too short.'],
  });
  expect(
    (await run((sheet) => [sheet.notApplicable('Too short.'), sheet.incomplete('No length.')])).verdict,
  ).toBe('incomplete');
});

test('every input row needs a result of its own', async () => {
  const judge = (second) =>
    run(
      (sheet) => {
        const table = sheet.table('parts', parts);
        table.row('A').criterion(met);
        second(table.row('__proto__', { size: 1 }));
      },
      { input: { parts: [{ id: 'A' }, { id: '__proto__' }] } },
    );

  expect(await judge(() => {})).toMatchObject({
    verdict: 'incomplete',
    reasons: [expect.stringContaining('__proto__')],
  });
  expect((await judge((row) => row.criterion(met))).verdict).toBe('pass');
  expect((await judge((row) => row.notApplicable('Dry.'))).verdict).toBe('pass');
});

test.each([
  [Infinity, 'fail'],
  [NaN, 'incomplete'],
])('a sheet with a demand of %p does not show the 0.5 of its other criterion', async (demand, verdict) => {
  const sheet = await run((sheet) => {
    sheet.criterion(criterion(demand, '<=', 1));
    sheet.criterion(met);
  });
  expect(sheet).toMatchObject({ verdict, utilisation: null });
});

test('a row shows no utilisation while part of it is unknown', async () => {
  const { tables } = await run((sheet) => {
    const table = sheet.table('parts', parts);
    const [a, b] = [table.row('A'), table.row('B')];
    [a, b].forEach((row) => row.criterion(met));
    a.criterion(criterion(NaN, '<=', 1));
    b.incomplete('Out of range.');
  });
  expect(tables.parts.rows).toEqual([{ id: 'A' }, { id: 'B' }]);
});

test('loads are calculated only if there are some, and all are finite', async () => {
  const verdictOf = async (body) => (await run(body, { kind: 'loads' })).verdict;

  expect(await verdictOf(async (sheet) => sheet.value('v', figure(await Promise.resolve(1))))).toBe(
    'calculated',
  );
  expect(await verdictOf((sheet) => [sheet.value('v', figure(1)), sheet.value('w', figure(1 / 0))])).toBe(
    'incomplete',
  );
  expect(await verdictOf(() => {})).toBe('incomplete');
  await expect(verdictOf((sheet) => sheet.criterion(met))).rejects.toThrow('loads');
});

test('a later result cannot overwrite a failure', async () => {
  await expect(
    run((sheet) => [sheet.criterion(criterion(3, '<=', 2, 'met')), sheet.criterion(met)]),
  ).rejects.toThrow('twice');
});
