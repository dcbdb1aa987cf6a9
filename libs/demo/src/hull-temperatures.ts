import type { DemoProject } from './demo-project';
import {
  BILGE_RADIUS,
  INSULATION,
  ship,
  tank,
  tankHalfSection,
  TRUNK_FOOT,
  TRUNK_HALF_BREADTH,
} from './drawings/ship';
import type { Point } from './drawings/view';

const { depth, trunkDeck } = ship;
const side = ship.breadth / 2;
const [innerKeel, knuckle, hopperTop, chamferFoot, chamferTop, innerCrown] = tankHalfSection(INSULATION);
const [duct, middleGirder, middleStringer] = [2.55, 8.5, 16];
const chamferAtDeck: Point = [chamferFoot[0] + chamferFoot[1] - depth, depth];
const bilgeRise = BILGE_RADIUS * (1 - Math.SQRT1_2);

const tee = (webThickness: number) => ({
  stiffenerSpacing: 850,
  webHeight: 400,
  webThickness,
  flangeWidth: 200,
});

const strake = (
  id: string,
  [y1, z1]: Point,
  [y2, z2]: Point,
  left: string,
  right: string,
  thickness: number,
  grade: string,
) => ({ id, y1, z1, y2, z2, left, right, thickness, grade });

type Leg = [id: string, to: Point, inside: string, thickness: number, grade: string, more: object];

/** Strakes end to end, with `outside` on their right. */
const run = (start: Point, outside: string, legs: Leg[]) =>
  legs.map(([id, to, inside, thickness, grade, more], index) => ({
    ...strake(id, legs[index - 1]?.[1] ?? start, to, inside, outside, thickness, grade),
    ...more,
  }));

const shell = run([0, 0], 'sea', [
  ['Keel', [duct, 0], 'Pipe duct', 20, 'AH32', tee(12)],
  ['Bottom, inboard', [middleGirder, 0], 'Inboard double bottom', 20, 'AH32', tee(12)],
  ['Bottom, outboard', [knuckle[0], 0], 'Outboard double bottom', 20, 'AH32', tee(12)],
  ['Bottom, hopper', [side - BILGE_RADIUS, 0], 'Hopper', 20, 'AH32', tee(12)],
  ['Bilge, lower', [side - bilgeRise, bilgeRise], 'Hopper', 20, 'DH32', { role: 'bilge' }],
  ['Bilge, upper', [side, BILGE_RADIUS], 'Hopper', 20, 'DH32', { role: 'bilge' }],
  ['Side, hopper', [side, hopperTop[1]], 'Hopper', 18, 'AH32', tee(11)],
  ['Side, lower', [side, middleStringer], 'Lower wing', 18, 'AH32', tee(11)],
]);

const topsides = run([side, middleStringer], 'air', [
  ['Side, upper', [side, chamferFoot[1]], 'Upper wing', 18, 'AH32', tee(11)],
  ['Sheer strake', [side, depth], 'Passage', 22, 'EH36', { ...tee(11), role: 'sheer-strake' }],
  ['Deck stringer', TRUNK_FOOT, 'Passage', 22, 'EH36', { ...tee(14), role: 'deck-stringer' }],
  ['Trunk side', [TRUNK_HALF_BREADTH, trunkDeck], 'Trunk side', 20, 'DH36', tee(14)],
  ['Trunk deck, edge', [chamferTop[0], trunkDeck], 'Trunk side', 22, 'EH36', tee(14)],
  ['Trunk deck', [duct, trunkDeck], 'Trunk', 22, 'EH36', tee(14)],
  ['Trunk deck, centre', [0, trunkDeck], 'Trunk centre', 22, 'EH36', tee(14)],
]);

const innerHull = run(innerCrown, 'cargo', [
  ['Inner deck, centre', [duct, innerCrown[1]], 'Trunk centre', 16, 'E', tee(11)],
  ['Inner deck', chamferTop, 'Trunk', 16, 'E', tee(11)],
  ['Chamfer, upper', chamferAtDeck, 'Trunk side', 16, 'E', tee(11)],
  ['Chamfer, lower', chamferFoot, 'Passage', 16, 'E', tee(11)],
  ['Inner side, upper', [hopperTop[0], middleStringer], 'Upper wing', 15, 'E', tee(11)],
  ['Inner side, lower', hopperTop, 'Lower wing', 15, 'E', tee(11)],
  ['Hopper', knuckle, 'Hopper', 17, 'E', tee(11)],
  ['Inner bottom, outboard', [middleGirder, knuckle[1]], 'Outboard double bottom', 20, 'E', tee(11)],
  ['Inner bottom, inboard', [duct, knuckle[1]], 'Inboard double bottom', 20, 'E', tee(11)],
  ['Inner bottom, centre', innerKeel, 'Pipe duct', 20, 'E', tee(11)],
]);

const girder = (id: string, y: number, inboard: string, outboard: string) =>
  strake(id, [y, 0], [y, knuckle[1]], inboard, outboard, 16, 'D');
const stringer = (id: string, z: number, above: string, below: string, grade: string) =>
  strake(id, [hopperTop[0], z], [side, z], above, below, 14, grade);
const trunkGirder = (id: string, y: number, inboard: string, outboard: string) =>
  strake(id, [y, innerCrown[1]], [y, trunkDeck], inboard, outboard, 14, 'E');

const cofferdam = { length: 3, thickness: 15, grade: 'E', ...tee(11) };

/** The midship section as its revision B draws it. What the drawing does not mark is made up. */
const temperatures = {
  check: 'irs-lng/hull-temperatures',
  input: {
    service: 'igc',
    draught: ship.draught,
    tankLength: tank.length,
    half: true,
    insulation: {
      primaryThickness: 100,
      primaryConductivity: 0.025,
      secondaryThickness: 200,
      secondaryConductivity: 0.025,
    },
    strakes: [
      ...shell,
      ...topsides,
      ...innerHull,
      girder('Duct girder', duct, 'Pipe duct', 'Inboard double bottom'),
      girder('Middle girder', middleGirder, 'Inboard double bottom', 'Outboard double bottom'),
      girder('Side girder', knuckle[0], 'Outboard double bottom', 'Hopper'),
      stringer('Lower stringer', hopperTop[1], 'Lower wing', 'Hopper', 'D'),
      stringer('Middle stringer', middleStringer, 'Upper wing', 'Lower wing', 'E'),
      stringer('Upper stringer', chamferFoot[1], 'Passage', 'Upper wing', 'E'),
      strake('Upper deck, inside', chamferAtDeck, TRUNK_FOOT, 'Trunk side', 'Passage', 16, 'E'),
      trunkGirder('Trunk side girder', chamferTop[0], 'Trunk', 'Trunk side'),
      trunkGirder('Trunk centre girder', duct, 'Trunk centre', 'Trunk'),
    ],
    cofferdams: [
      { id: 'Between tanks', ...cofferdam, heatingCapacity: 120 },
      { id: 'Engine room', ...cofferdam, heatingCapacity: 80, neighbourTemperature: 5 },
    ],
  },
};

export async function submitHullTemperatures(project: DemoProject): Promise<void> {
  const analysis = {
    number: 'AN-160',
    title: 'Hull temperatures and steel grades',
    revision: 'A',
    analysis: temperatures,
    models: [{ number: 'HS-101', revision: 'B' }],
  };
  const submitted = await project.submit('DS-T-0016', 'Thermal analysis of the midship section.', [analysis]);
  await project.link('irs-lng.thermal-analysis', submitted(analysis));
}
