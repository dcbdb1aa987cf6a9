import { createHash } from 'node:crypto';
import { definePack, describeInput, runCheck, sheetOf } from './index';
import { tieRods } from './tie-rods.fixture';

const rod = { id: 'R1', diameter: 20, force: -31416 };

test('a sheet shows the working, the criterion and the verdict', async () => {
  const sheet = await sheetOf(tieRods, { rods: [rod] });

  // A = π 20² / 4 = 314.16 mm², so 100 N/mm² against 0.6 × 235 = 141.
  expect(sheet.verdict).toBe('pass');
  expect(sheet.utilisation).toBeCloseTo(100 / 141, 5);
  expect(sheet.tables.rods.rows).toEqual([{ id: 'R1', area: 100 * Math.PI, utilisation: sheet.utilisation }]);
  expect(sheet.values.allowableStress.working).toEqual({
    formula: '0.6\\,R_e',
    substituted: '0.6 \\times 235',
  });
  expect(sheet.tables.rods.steps.R1[0].working.substituted).toBe('\\frac{\\pi}{4} (20^2 - 0^2)');
  expect(sheet.criteria[0]).toMatchObject({ id: 'rods/R1/stress', at: { table: 'rods', row: 'R1' } });
  expect(sheet.given['steel.yieldStress']).toMatchObject({ value: 235, unit: 'N/mm²' });
  expect(sheet.givenTables.rods.rows).toEqual([{ ...rod, bore: 0 }]);
});

test('an unconfirmed default is listed until the input overrides it', async () => {
  const defaulted = await sheetOf(tieRods, { rods: [rod] });
  const overridden = await sheetOf(tieRods, { rods: [rod], steel: { yieldStress: 235 } });

  expect(defaulted.unconfirmed).toMatchObject([{ id: 'mild-steel-yield', value: 235 }]);
  expect(overridden.unconfirmed).toEqual([]);
});

test('the same input gives the same bytes, however it was written', async () => {
  const first = await sheetOf(tieRods, { rods: [rod], galvanised: false });
  const second = await sheetOf(tieRods, { rods: [{ force: '−31416', diameter: 20, id: ' R1' }] });

  expect(JSON.stringify(second)).toBe(JSON.stringify(first));
  const validated =
    '{"steel":{"yieldStress":235,"grade":"A"},"rods":[{"id":"R1","diameter":20,"bore":0,"force":-31416}],"galvanised":false}';
  expect(first.hashes.input).toBe(createHash('sha256').update(validated).digest('hex'));
});

test('a pack puts its edition on the sheet, and takes only its own checks', async () => {
  const edition = { id: 'example', title: 'Examples', edition: '2020' };
  const pack = definePack({ ...edition, appliesFrom: '2020-07-01', checks: [tieRods] });

  expect((await runCheck(pack.checks[0], { rods: [rod] })).pack).toEqual(edition);
  expect(() => definePack({ ...pack, id: 'other' })).toThrow('does not belong');
  expect(() => definePack({ ...pack, checks: [tieRods, tieRods] })).toThrow('twice');
});

test('the declaration is plain JSON', () => {
  const fields = describeInput(tieRods);

  expect(JSON.parse(JSON.stringify(fields))).toEqual(fields);
  expect(fields.map(({ kind }) => kind)).toEqual(['group', 'table', 'flag', 'quantities', 'text']);
  expect(fields[1].columns[1]).toMatchObject({ name: 'diameter', unit: 'mm', above: 0, plausible: [5, 200] });
});
