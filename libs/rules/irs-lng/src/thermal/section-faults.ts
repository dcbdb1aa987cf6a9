import { grouped } from '@hullmark/rules-common';
import {
  distance,
  enclosedArea,
  endsOf,
  isOnCentreline,
  isOutside,
  isShell,
  isVoid,
  piecesOf,
  regionCount,
  sidesOf,
  WELDED,
  type Piece,
  type Point,
  type Side,
} from './section';
import type { HullTemperaturesInput } from './temperatures-input';

const MOST_REGIONS = 1500;
const MOST_IN_A_VOID = 400;
const OUTSIDE = 'sea or air';

function pieceFault(piece: Piece, half: boolean): string | undefined {
  const { strake, from, to, left, right } = piece;
  const named = `"${strake.id}"`;
  if (distance(...endsOf(strake)) <= 2 * WELDED || from === to)
    return `the ends of ${named} to be over 20 mm apart`;
  if (half && Math.min(from[0], to[0]) < 0) return `${named} to have y ≥ 0, in a half section`;
  if (half && isOnCentreline(piece) && left !== right)
    return `${named}, on the centreline of a half section, to name the same space on both sides`;
  if (strake.stiffenerSpacing !== undefined && !isVoid(piece[strake.stiffenedSide]))
    return `the stiffeners of ${named} to be in a void, but its stiffenedSide (${strake.stiffenedSide}) faces the ${piece[strake.stiffenedSide]}`;
  if (strake.role && !isShell(piece)) return `${named}, as the ${strake.role}, to face the sea or the air`;
  return undefined;
}

/** Round a closed space, as many sides arrive at each joint as leave it. */
function boundaryFault(space: string, sides: Side[], half: boolean): string | undefined {
  const leaving = (joint: Point) => sides.filter(({ from }) => from === joint).length;
  const arriving = (joint: Point) => sides.filter(({ to }) => to === joint).length;
  for (const { piece, from, to } of sides) {
    const open = [from, to].find((joint) => !(half && joint[0] === 0) && leaving(joint) !== arriving(joint));
    if (open) {
      const [y, z] = open.map((metres) => Number(metres.toFixed(3)));
      const cause =
        !half && y === 0 ? 'is this a half section?' : 'a strake is missing there, or names the wrong space';
      return `a closed boundary round "${space}", but it is open at y = ${String(y)}, z = ${String(z)} m, on "${piece.strake.id}" (${cause})`;
    }
  }
  const area = enclosedArea(sides) * (space === OUTSIDE ? -1 : 1);
  return area > WELDED ** 2
    ? undefined
    : `the strakes round "${space}" to enclose an area (are left and right exchanged?)`;
}

/** What a section that cannot be solved was expected to be. */
export function sectionFault(input: HullTemperaturesInput): string | undefined {
  const { half, regionWidth, strakes } = input;
  if (strakes.length > MOST_REGIONS) return `at most ${MOST_REGIONS} strakes`;
  const pieces = piecesOf(input);
  const sides = pieces.flatMap(sidesOf);
  const missing = ['cargo', 'sea', 'air'].find((name) => !sides.some(({ space }) => space === name));
  const spaces = [...grouped(sides, ({ space }) => (isOutside(space) ? OUTSIDE : space))];
  const regions = (some: Piece[]) => some.reduce((sum, piece) => sum + regionCount(piece, regionWidth), 0);
  const isTooFine =
    regions(pieces) > MOST_REGIONS ||
    spaces.some(
      ([space, own]) =>
        space !== OUTSIDE && isVoid(space) && regions(own.map(({ piece }) => piece)) > MOST_IN_A_VOID,
    );
  return [
    ...pieces.map((piece) => pieceFault(piece, half)),
    ...spaces.map(([space, own]) => boundaryFault(space, own, half)),
    missing && `a strake that faces the ${missing}, at a draught of ${input.draught} m`,
    isTooFine
      ? `at most ${MOST_REGIONS} regions, and ${MOST_IN_A_VOID} round one void: raise regionWidth`
      : undefined,
  ].find((fault) => fault !== undefined);
}
