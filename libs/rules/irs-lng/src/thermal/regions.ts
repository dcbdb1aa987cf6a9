import { greyExchange, viewAreas, type Exchange } from '@hullmark/numerics';
import { grouped } from '@hullmark/rules-common';
import { emissivityBehind, type WettedFace } from './films';
import {
  between,
  distance,
  enclosedArea,
  isOnCentreline,
  isVoid,
  piecesOf,
  regionCount,
  sidesOf,
  type Piece,
  type Point,
  type Side,
} from './section';
import type { HullTemperaturesInput } from './temperatures-input';

/** A strip of a piece that has one temperature. Its ends are the piece's own points, where it has them. */
export interface Region extends Piece {
  width: number;
  /** In m. Half a section has half of a plate on its centreline. */
  thickness: number;
}

/** Its area is per metre of the ship's length. */
export interface Face extends Side, WettedFace {
  piece: Region;
  /** Behind its stiffeners. */
  emissivity: number;
}

export interface ThermalSection {
  regions: Region[];
  faces: Face[];
  /** The faces behind the insulation. */
  lining: Face[];
  /** Between the faces of each void. */
  exchanges: Exchange<Face>[];
  /** 2 for half a section. */
  copies: number;
  /** Of the whole ship's inner hull, in m², m and m. */
  hold: { area: number; girth: number; height: number };
}

function regionsOf(piece: Piece, { regionWidth, half }: HullTemperaturesInput): Region[] {
  const count = regionCount(piece, regionWidth);
  const width = distance(piece.from, piece.to) / count;
  const thickness = piece.strake.thickness / (half && isOnCentreline(piece) ? 2000 : 1000);
  const cuts = Array.from({ length: count - 1 }, (_, index) =>
    between(piece.from, piece.to, (index + 1) / count),
  );
  return [...cuts, piece.to].map((to, index) => ({
    ...piece,
    from: cuts[index - 1] ?? piece.from,
    to,
    width,
    thickness,
  }));
}

function extent(points: readonly Point[], [dy, dz]: Point): number {
  const along = points.map(([y, z]) => y * dy + z * dz);
  return Math.max(...along) - Math.min(...along);
}

export function thermalSection(input: HullTemperaturesInput): ThermalSection {
  const regions = piecesOf(input).flatMap((piece) => regionsOf(piece, input));
  const sides = regions
    .flatMap((piece) => sidesOf(piece).map((side) => ({ ...side, piece })))
    // A side that runs up the centreline faces the half that is left out.
    .filter(({ piece, from, to }) => !(input.half && isOnCentreline(piece) && to[1] > from[1]));
  const faces: Face[] = [];
  const exchanges: Exchange<Face>[] = [];
  for (const [space, own] of grouped(sides, (side) => side.space)) {
    const corners = own.flatMap(({ from, to }) => [from, to]);
    const isClosed = own.every(({ to }) => own.some(({ from }) => from === to));
    const mirrored = input.half && !isClosed && corners.some(([y]) => y === 0);
    const outline = mirrored ? [...corners, ...corners.map(([y, z]): Point => [-y, z])] : corners;
    const ownFaces = own.map((side): Face => {
      const { from, to, piece, hand } = side;
      const { strake, width } = piece;
      const direction: Point = [(to[0] - from[0]) / width, (to[1] - from[1]) / width];
      const isHalved = input.half && isOnCentreline(piece);
      const stiffened = hand === strake.stiffenedSide && !isHalved ? strake : undefined;
      return {
        ...side,
        area: width,
        upward: direction[0],
        span: extent(outline, direction),
        stiffened,
        emissivity: emissivityBehind(stiffened, strake.emissivity ?? input.emissivity),
      };
    });
    faces.push(...ownFaces);
    if (isVoid(space))
      for (const each of greyExchange(ownFaces, viewAreas(ownFaces, mirrored))) exchanges.push(each);
  }
  const copies = input.half ? 2 : 1;
  const lining = faces.filter(({ space }) => space === 'cargo');
  const hold = {
    area: copies * enclosedArea(lining),
    girth: copies * lining.reduce((sum, { area }) => sum + area, 0),
    height: extent(
      lining.flatMap(({ from, to }) => [from, to]),
      [0, 1],
    ),
  };
  return { regions, faces, lining, exchanges, copies, hold };
}
