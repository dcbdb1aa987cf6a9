import { sheetOf } from '@hullmark/checks';
import { exampleOf } from '../../../common/src/examples.fixture';
import { loadsCheck } from '../loads';
import { followWithPencil } from '../../../common/src/pencil.fixture';
import { lngCarrier, roundShip, tanker } from '../ships.fixture';

const withMembers = exampleOf({ id: 'ccs-sloshing/loads-internal-members' });
const lowFillings = { barredFillings: [{ from: 0.1, to: 1 }] };
const lined = { ...lngCarrier.tank, containmentThickness: 0.3, lowerChamfer: { height: 5.4, angle: 125 } };

test.each([
  ['the tanker', { ...tanker, heights: [1, 12] }],
  ['the LNG carrier', lngCarrier],
  ['a lined tank', { ...lngCarrier, tank: lined }],
  ['a lined tank, low in its chamfer', { ...lngCarrier, tank: lined, ...lowFillings }],
  ['a tank with members', withMembers],
  [
    'a short ship',
    {
      ...tanker,
      ship: { ...roundShip, fullLoadDraught: 8, fullLoad: { rollPeriod: 5 } },
      tank: { ...tanker.tank, use: 'ballast' },
    },
  ],
])('every line of working on the sheet of %s comes to the result beside it', async (_, input) => {
  expect(followWithPencil(await sheetOf(loadsCheck, input))).toBeGreaterThan(40);
});
