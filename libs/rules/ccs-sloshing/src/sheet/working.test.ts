import { readFileSync } from 'node:fs';
import { sheetOf } from '@hullmark/checks';
import { parse } from 'yaml';
import { loadsCheck } from '../loads';
import { lngCarrier, roundShip, tanker } from '../ships.fixture';

/** The pencil: works out a line of substituted TeX as it is printed. */
function workOut(line: string): number {
  let text = line
    .replace(/\\left|\\right/g, '')
    .replace(/\\(tan|sin) ([\d.]+\^\\circ)/g, '\\$1($2)')
    .replace(/\^\\circ/g, '*\\pi/180')
    .replace(/\\times|\\cdot/g, '*')
    .replace(/(\d|\))\s+(?=\\pi|\\sqrt|\()/g, '$1*')
    .replace(/}\s+(?=\\tan|\(|\[)/g, '}*')
    .replace(/\[/g, '(')
    .replace(/]/g, ')')
    .replace(/\^/g, '**');
  const innermost = /\\frac{([^{}]*)}{([^{}]*)}|(\\sqrt|\*\*){([^{}]*)}/;
  while (innermost.test(text)) {
    text = text.replace(innermost, (_, over, under, operator, operand) =>
      operator ? `${operator}(${operand})` : `((${over})/(${under}))`,
    );
  }
  return new Function(`return ${text.replace(/\\pi/g, 'Math.PI').replace(/\\/g, 'Math.')}`)();
}

const withMembers = parse(readFileSync('examples/ccs-sloshing/loads-internal-members.yaml', 'utf8')).input;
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
  const sheet = await sheetOf(loadsCheck, input);
  const steps = Object.values(sheet.tables).flatMap((table) => Object.values(table.steps ?? {}).flat());
  const lines = [...Object.values(sheet.values), ...steps].filter(({ working }) => working?.substituted);
  expect(lines.length).toBeGreaterThan(40);
  // The numbers put in are printed to five figures.
  const wrong = lines.filter(
    ({ working, value }) =>
      !(Math.abs(workOut(working!.substituted!) - Number(value)) <= 2e-3 * Math.abs(Number(value))),
  );
  expect(wrong).toEqual([]);
});
