import { BILGE_RADIUS, INSULATION, ship, tankHalfSection, TRUNK_FOOT, TRUNK_HALF_BREADTH } from './ship';
import type { Point } from './view';

export const SIDE = ship.breadth / 2;
export const SPACING = 0.85;
export const innerHull = tankHalfSection(INSULATION);
export const [innerKeel, knuckle, hopperTop, chamferFoot, chamferTop, innerCrown] = innerHull;
export const GIRDERS = [2.55, 8.5, knuckle[0]];
const STRINGERS = [hopperTop[1], 16, chamferFoot[1]];
const TRUNK_EDGE: Point = [TRUNK_HALF_BREADTH, ship.trunkDeck];
const SHEER_STRAKE_FOOT: Point = [SIDE, chamferFoot[1]];

/** Thickness in mm and yield stress in N/mm². */
export interface Plating {
  name: string;
  line: [Point, Point];
  thickness: number;
  yieldStress: number;
}

/** The web and flange thicknesses of a T 400 + 200, and its yield stress. */
type Tee = readonly [web: number, flange: number, yieldStress: number];
const tees = {
  bottom: [12, 18, 315],
  innerBottom: [11, 16, 235],
  side: [11, 14, 315],
  inner: [11, 14, 235],
  deck: [14, 22, 355],
} as const;

export const plating = (
  name: string,
  from: Point,
  to: Point,
  thickness: number,
  yieldStress = 235,
): Plating => ({
  name,
  line: [from, to],
  thickness,
  yieldStress,
});

/** Stiffened plating of revision B, each run so that its longitudinals are on the left. */
export const panels: (Plating & { tee: Tee })[] = [
  { ...plating('bottom', [0, 0], [SIDE - BILGE_RADIUS, 0], 20, 315), tee: tees.bottom },
  { ...plating('side', [SIDE, BILGE_RADIUS], SHEER_STRAKE_FOOT, 18, 315), tee: tees.side },
  { ...plating('sheer strake', SHEER_STRAKE_FOOT, [SIDE, ship.depth], 22, 355), tee: tees.side },
  { ...plating('upper deck', [SIDE, ship.depth], TRUNK_FOOT, 22, 355), tee: tees.deck },
  { ...plating('trunk side', TRUNK_FOOT, TRUNK_EDGE, 20, 355), tee: tees.deck },
  { ...plating('trunk deck', TRUNK_EDGE, [0, ship.trunkDeck], 22, 355), tee: tees.deck },
  { ...plating('inner deck', innerCrown, chamferTop, 16), tee: tees.inner },
  { ...plating('upper chamfer', chamferTop, chamferFoot, 16), tee: tees.inner },
  { ...plating('inner side', chamferFoot, hopperTop, 15), tee: tees.inner },
  { ...plating('hopper', hopperTop, knuckle, 17), tee: tees.innerBottom },
  { ...plating('inner bottom', knuckle, innerKeel, 20), tee: tees.innerBottom },
];

/** Girders and stringers, which have no longitudinals. */
export const webs: Plating[] = [
  ...GIRDERS.map((y, index) => plating(`girder ${index + 1}`, [y, 0], [y, knuckle[1]], 16)),
  ...STRINGERS.map((z, index) => plating(`stringer ${index + 1}`, [hopperTop[0], z], [SIDE, z], 14)),
  ...[2.55, chamferTop[0]].map((y, index) =>
    plating(`deck girder ${index + 1}`, [y, chamferTop[1]], [y, ship.trunkDeck], 14),
  ),
  plating('deck stringer', TRUNK_FOOT, [chamferFoot[0] + chamferFoot[1] - ship.depth, ship.depth], 14),
];
