import { followWithPencil } from '../../../common/src/pencil.fixture';
import { changing, cofferdam, rowOf, smallSheet } from './small-section.fixture';
import { allowedGrades, IGC_SHELL_TABLE, IGC_TABLE, lowestTemperature, USCG_TABLE } from './steel-grades';

const [x, any, step] = [0, 500, 1e-9];
const names = ['A', 'B', 'D', 'E', 'AH', 'DH', 'EH', 'FH'];
const ordinary = names.map(() => any);
// Typed again from IGC Table 6.5 and 46 CFR 154.172, as the greatest thickness in mm.
const belowFive = [
  [-10, [x, 20, 25, 50, 20, 40, 50, 50]],
  [-20, [x, x, 20, 50, x, 30, 50, 50]],
  [-30, [x, x, x, 40, x, 20, 40, 50]],
];

describe.each([
  ['IGC', IGC_TABLE, [[0, ordinary], [-5, [15, 25, 30, 50, 25, 45, 50, 50]], ...belowFive]],
  ['IGC, for the shell', IGC_SHELL_TABLE, [[-5, ordinary], ...belowFive]],
  [
    'USCG',
    USCG_TABLE,
    [
      [0, ordinary],
      [-10, [x, 12.5, 25.5, any, x, 25.5, any, any]],
      [-25, [x, x, 12.5, any, x, 12.5, any, any]],
    ],
  ],
])('%s', (_, table, printed) => {
  test.each(
    printed.map(([downTo, line], index) => [downTo, line, printed[index + 1]?.[1] ?? names.map(() => x)]),
  )('below, at and above %d °C and each thickness', (downTo, line, colder) => {
    for (const [temperature, limits] of [
      [downTo + step, line],
      [downTo, line],
      [downTo - step, colder],
    ])
      names.forEach((grade, index) => {
        const limit = limits[index];
        for (const thickness of { [x]: [6], [any]: [any] }[limit] ?? [limit - step, limit, limit + step]) {
          expect(allowedGrades(table, temperature, thickness).includes(grade)).toBe(thickness <= limit);
          expect(temperature >= lowestTemperature(table, grade, thickness)).toBe(thickness <= limit);
        }
      });
  });
});

const failed = (sheet) => sheet.criteria.filter(({ verdict }) => verdict === 'fail').map(({ id }) => id);

// In the small section the inner bottom is between 0 and −5 °C beside the tank, and near −6 °C by an unheated cofferdam.
describe('the sheet', () => {
  test('passes grade E, can be followed with a pencil, and lists what is recalled', async () => {
    const sheet = await smallSheet();
    expect(sheet.verdict).toBe('pass');
    expect(followWithPencil({ ...sheet, criteria: [] })).toBe(5);
    expect(sheet.unconfirmed.map(({ id }) => id)).toEqual(
      expect.arrayContaining(['igc-hull-grades', 'steel-emissivity']),
    );
  });

  test('fails a grade that is too low by the cofferdam, unless a better one is fitted there', async () => {
    const sheet = await smallSheet({ strakes: changing('innerBottom', { grade: 'A' }) });
    expect(failed(sheet)).toEqual(['cofferdamStrakes/innerBottom/igc-grade']);
    expect(rowOf(sheet, 'cofferdamStrakes', 'innerBottom').leastGrade).toBe('B');
    const better = await smallSheet({
      strakes: changing('innerBottom', { grade: 'A', cofferdamGrade: 'B' }),
    });
    expect(better.verdict).toBe('pass');
  });

  test('gives a margin and no utilisation, and names a grade that 5 K would undo', async () => {
    const sheet = await smallSheet({ strakes: changing('innerBottom', { grade: 'A', cofferdamGrade: 'E' }) });
    const row = rowOf(sheet, 'strakes', 'innerBottom');
    // 15 mm of grade A serves down to −5 °C, and of grade B to −10 °C.
    const margin = row.igcTemperature + 5;
    expect(row).toMatchObject({ leastGrade: 'A', leastGradeIfColder: 'B', margin });
    expect(sheet).toMatchObject({ verdict: 'pass', utilisation: null });
    expect(sheet.criteria.find(({ id }) => id === 'strakes/innerBottom/igc-grade')).toMatchObject({
      limit: -5,
      utilisation: null,
      margin: { value: margin, unit: 'K' },
    });
    expect(sheet.notes.filter(({ kind }) => kind === 'warning')).toMatchObject([
      { text: expect.stringMatching(/^Beside the tank.*5 K colder.*: innerBottom\.$/) },
    ]);
  });

  test('judges the USCG table only for that service, and the shell only by its role', async () => {
    const strakes = changing('innerDeck', { grade: 'D' }).map((each) =>
      each.role ? { ...each, grade: 'DH36' } : each,
    );
    expect((await smallSheet({ strakes })).verdict).toBe('pass');
    const sheet = await smallSheet({ strakes, service: 'uscg' });
    expect(failed(sheet).filter((id) => id.startsWith('strakes/'))).toEqual([
      'strakes/side/crack-arrester',
      'strakes/deck/crack-arrester',
      'strakes/innerDeck/uscg-grade',
    ]);
    expect(rowOf(sheet, 'strakes', 'deck').leastGrade).toBe('EH');
  });

  test('gives no credit to heating that is too small', async () => {
    const heatedBy = (heatingCapacity) =>
      smallSheet({ cofferdams: [{ ...cofferdam, grade: 'B', heatingCapacity }] });
    const { requiredHeating } = rowOf(await heatedBy(50), 'cofferdams', 'C');
    expect(failed(await heatedBy(requiredHeating))).toEqual([]);
    for (const tooSmall of [0, requiredHeating - step])
      expect(failed(await heatedBy(tooSmall))).toEqual(['cofferdams/C/heating', 'cofferdams/C/igc-grade']);
  });

  test('asks no heating of a cofferdam that is warm without it', async () => {
    const sheet = await smallSheet({
      cofferdams: [{ ...cofferdam, heatingCapacity: 0, neighbourTemperature: 45 }],
    });
    expect([sheet.verdict, rowOf(sheet, 'cofferdams', 'C').requiredHeating]).toEqual(['pass', 0]);
  });

  test.each([
    [{ service: 'uscg-alaska' }, /innerDeck: 15 mm at -3\d\.\d °C is outside the USCG table/],
    [{ flagAmbient: { air: -40, sea: 0 } }, /outside the IGC table/],
    [{ strakes: changing('innerBottom', { thickness: 51 }) }, /51 mm .* outside the IGC table/],
    [{ service: 'uscg', strakes: changing('bottom', { role: undefined }) }, /role: bilge/],
    [{ cofferdams: undefined }, /No cofferdam/],
    [{ cofferdams: [{ ...cofferdam, heatingCapacity: undefined }] }, /capacity is not given/],
  ])('is incomplete in case %#', async (changes, reason) => {
    const sheet = await smallSheet(changes);
    expect(sheet.verdict).toBe('incomplete');
    expect(sheet.reasons.join('\n')).toMatch(reason);
  });
});
