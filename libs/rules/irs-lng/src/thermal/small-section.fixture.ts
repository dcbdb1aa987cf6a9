import { sheetOf } from '@hullmark/checks';
import { hullTemperaturesCheck } from './temperatures-check';

export const strake = (id, [y1, z1], [y2, z2], left, right, more = {}) => ({
  ...{ id, y1, z1, y2, z2, left, right, thickness: 15, grade: 'E' },
  ...more,
});
const fins = { stiffenerSpacing: 800, webHeight: 200, webThickness: 12, flangeWidth: 100 };

/** Half of an 8 by 4 m hold in a 10 by 6 m hull, with webs across the corners. */
export const halfStrakes = [
  strake('bottom', [0, 0], [5, 0], 'doubleBottom', 'sea', { ...fins, role: 'bilge' }),
  strake('side', [5, 0], [5, 6], 'wing', 'sea', { ...fins, role: 'sheer-strake' }),
  strake('deck', [5, 6], [0, 6], 'trunk', 'air', { ...fins, role: 'deck-stringer' }),
  strake('innerDeck', [0, 5], [4, 5], 'trunk', 'cargo', fins),
  strake('innerSide', [4, 5], [4, 1], 'wing', 'cargo', fins),
  strake('innerBottom', [4, 1], [0, 1], 'doubleBottom', 'cargo', fins),
  strake('lowerWeb', [4, 1], [5, 0], 'wing', 'doubleBottom'),
  strake('upperWeb', [4, 5], [5, 6], 'trunk', 'wing'),
];

export const withMirrorImage = (strakes) =>
  strakes.flatMap((each) => {
    if (each.y1 === 0 && each.y2 === 0) return [each];
    const [left, right] = [each.left, each.right].map((space) => (space === 'wing' ? 'portWing' : space));
    const ends = { y1: -each.y2, z1: each.z2, y2: -each.y1, z2: each.z1 };
    return [each, { ...each, ...ends, id: `${each.id}, port`, left, right }];
  });

export const changing = (id, changes) =>
  halfStrakes.map((each) => (each.id === id ? { ...each, ...changes } : each));

export const cofferdam = { id: 'C', length: 2, heatingCapacity: 50, thickness: 15, grade: 'E' };

/** Its insulation is 12 m²·K/W when intact, and 8 when leaked. */
export const smallSheet = (changes = {}) =>
  sheetOf(hullTemperaturesCheck, {
    service: 'igc',
    draught: 3,
    tankLength: 20,
    half: true,
    insulation: {
      primaryThickness: 100,
      primaryConductivity: 0.025,
      secondaryThickness: 200,
      secondaryConductivity: 0.025,
    },
    strakes: halfStrakes,
    cofferdams: [cofferdam],
    ...changes,
  });

export const rowOf = (sheet, table, id) => sheet.tables[table].rows.find((row) => row.id === id);
