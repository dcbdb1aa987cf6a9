import fc from 'fast-check';
import { expandPlaces, rowsOfPlaces } from './places';

const names = (row) => expandPlaces(row).places.map(({ name }) => name);

test('a row stands for every tank, frame and side', () => {
  const { places } = expandPlaces({ tanks: '2, 3', frames: '85-97/4', sides: 'both', block: 'B12' });
  expect(places).toHaveLength(2 * 4 * 2);
  expect(places[0]).toEqual({ name: 'Tank 2 Fr 85 P', tank: '2', block: 'B12', frame: '85', side: 'port' });
  expect(places.at(-1).name).toBe('Tank 3 Fr 97 S');
});

test.each([
  ['85-97/4', '85 89 93 97'],
  ['Fr. 85 – Fr. 87', '85 86 87'],
  ['#85; 089+400 & 90.5', '85 89+400 90.5'],
  ['-2 to 2 / 2', '-2 0 2'],
  ['８５，８９', '85 89'],
  ['85,89', '85 89'],
  ['b, 85a', 'B 85A'],
])('the frames %s', (frames, expected) => {
  expect(expandPlaces({ frames }).places.map(({ frame }) => frame)).toEqual(expected.split(' '));
});

test('a place is named alike however it is written', () => {
  expect(names({ tanks: 'Tank No. 2', frames: 'fr 85', sides: 'P/S' })).toEqual([
    'Tank 2 Fr 85 P',
    'Tank 2 Fr 85 S',
  ]);
  expect(names({ block: 'B12', sides: 'CL' })).toEqual(['Block B12 C']);
  expect(names({ tanks: '1', name: 'Dome corner' })).toEqual(['Dome corner']);
});

test.each([
  [{ frames: '97-85' }, 'frames'],
  [{ frames: '85-96/4' }, 'frames'],
  [{ frames: '85-97/0' }, 'frames'],
  [{ frames: '85-85/0' }, 'frames'],
  [{ frames: '85.89' }, 'frames'],
  [{ frames: '90,5' }, 'frames'],
  [{ frames: '85101' }, 'frames'],
  [{ frames: '2026-01-03' }, 'frames'],
  [{ frames: '1-999999999' }, 'frames'],
  [{ frames: 'all' }, 'frames'],
  [{ tanks: '2.3' }, 'tanks'],
  [{ tanks: '01-Apr' }, 'tanks'],
  [{ tanks: 'all' }, 'tanks'],
  [{ tanks: '1 2' }, 'tanks'],
  [{ sides: 'left' }, 'sides'],
  [{ frames: '1-2', name: 'Corner' }, 'name'],
  [{}, 'name'],
])('refuses %j', (row, column) => {
  expect(expandPlaces(row)).toMatchObject({ places: [], fault: { column } });
});

test('a row holds up to 1000 places', () => {
  expect(names({ frames: '1-500', sides: 'both' })).toHaveLength(1000);
  expect(expandPlaces({ frames: '0-500', sides: 'both' }).fault).toBeDefined();
  expect(expandPlaces({ frames: '0-999,'.repeat(10_000) }).fault).toBeDefined();
});

test('places are written back as a range', () => {
  const { places } = expandPlaces({ tanks: '2', frames: '85, 89, 93, 97', sides: 'both' });
  expect(rowsOfPlaces(places)).toEqual([{ tanks: '2', frames: '85-97/4', sides: 'port, starboard' }]);
});

test('rows written from places expand to the same places, in order', () => {
  const row = fc.record({
    tanks: fc.constantFrom('', '1', '1-2'),
    frames: fc.uniqueArray(fc.integer({ min: -4, max: 6 }), { minLength: 1 }).map((all) => all.join()),
    sides: fc.constantFrom('', 'P', 'both', 'S, C'),
    block: fc.constantFrom('', 'B1'),
  });
  const expand = (rows) => rows.flatMap((each) => expandPlaces(each).places);
  fc.assert(
    fc.property(fc.array(row, { maxLength: 4 }), (rows) => {
      expect(expand(rowsOfPlaces(expand(rows)))).toEqual(expand(rows));
    }),
    { seed: 5 },
  );
});
