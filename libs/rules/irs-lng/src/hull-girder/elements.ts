import { lengthOfLine, momentsOfArea, pointAlong, type SectionLine } from '@hullmark/numerics';
import { sumOf } from '@hullmark/rules-common';
import type { Member } from './load-shortening';
import { extentOf } from './record-section';
import { runsOf, type Run, type RunEnd } from './runs';
import {
  platePart,
  stiffenerParts,
  type Plate,
  type Section,
  type SteelPart,
  type Stiffener,
} from './section';

/** In thicknesses: how far a support reaches into plating that is not stiffened lengthwise. */
const REACH = 20;
/** In thicknesses: a hard corner, which cannot buckle, takes none of a wider bay. */
const WIDEST_SPACING = 100;
/** Bare plating is cut into strips no higher than this share of the section. */
const STRIP = 1 / 80;

/** The height is in m and the area in m². */
export interface Element {
  member: Member;
  height: number;
  area: number;
  lines: SectionLine[];
}

interface Piece extends SectionLine {
  plate: Plate;
}

interface Support {
  at: number;
  by: RunEnd | Stiffener;
}

/** The span in mm. The check has made sure that there is one. */
const spanOf = ({ span = NaN }: Plate) => span * 1000;

function piecesOf({ walls }: Run, from: number, to: number): Piece[] {
  return walls.flatMap(({ wall, begins, length, isReversed }) => {
    const [low, high] = [Math.max(from - begins, 0), Math.min(to - begins, length)];
    const point = (along: number) => pointAlong(wall, isReversed ? length - along : along);
    return high - low > 1e-9 ? [{ from: point(low), to: point(high), plate: wall.line }] : [];
  });
}

function supportsOf({ walls, length, ends }: Run): Support[] {
  const stiffeners = walls.flatMap(({ wall, begins, length: own, isReversed }) =>
    wall.stiffeners.map((by) => {
      const along = by.along - wall.offset;
      return { at: begins + (isReversed ? own - along : along), by };
    }),
  );
  return [{ at: 0, by: ends[0] }, ...stiffeners.sort((a, b) => a.at - b.at), { at: length, by: ends[1] }];
}

/** It stands where its force acts at yield, and two steels count as their mean by area. */
function elementOf(parts: SteelPart[], lines: SectionLine[], member: (ReH: number) => Member): Element {
  const area = sumOf(parts.map((part) => part.area));
  const squash = momentsOfArea(parts.map((part) => ({ ...part, area: part.area * part.yieldStress })));
  return { member: member(squash.area / area), height: squash.centroid[1], area, lines };
}

function stiffenerElement(stiffener: Stiffener, pieces: Piece[]): Element {
  const { plate, profile, fixation, web } = stiffener;
  const plating = pieces.map((piece) => platePart(piece, piece.plate));
  const s = 1000 * sumOf(pieces.map(lengthOfLine));
  const t = s > 0 ? (1e6 * sumOf(plating.map(({ area }) => area))) / s : plate.thickness;
  return elementOf([...plating, ...stiffenerParts(stiffener)], [...pieces, web], (ReH) => ({
    kind: 'stiffener',
    ReH,
    s,
    t,
    l: spanOf(plate),
    profile,
    fixation,
  }));
}

/** How much of a bay, in m, goes with the support at each edge. The rest is a panel. */
function reachesInto(bay: Piece[], breadth: number, edges: readonly Support[]): number[] {
  const t = Math.min(...bay.map(({ plate }) => plate.thickness)) / 1000;
  const isFramedTransversely = bay.every(({ plate }) => spanOf(plate) < 1000 * breadth);
  const isSupported = edges.every(({ by }) => by !== 'free');
  const isStiffened = edges.some(({ by }) => typeof by === 'object');
  return edges.map(({ by }) => {
    if (!isSupported) return 0;
    if (isFramedTransversely) return Math.min(REACH * t, breadth / 2);
    // A stiffener's curves allow for the buckling of its plating. A narrower share would count the effective edge twice.
    return by !== 'corner' || (isStiffened && breadth <= WIDEST_SPACING * t) ? breadth / 2 : 0;
  });
}

function elementsOfRun(run: Run, stripHeight: number): Element[] {
  const strips = (pieces: Piece[], member: (plate: Plate) => Member) =>
    pieces.flatMap((piece) => {
      const count = Math.max(1, Math.ceil(Math.abs(piece.to[1] - piece.from[1]) / stripHeight - 1e-9));
      const point = (index: number) => pointAlong(piece, (index * lengthOfLine(piece)) / count);
      return Array.from({ length: count }, (_, index) => {
        const line = { from: point(index), to: point(index + 1) };
        return elementOf([platePart(line, piece.plate)], [line], () => member(piece.plate));
      });
    });
  const supports = supportsOf(run).map((support) => ({ ...support, from: support.at, to: support.at }));
  const panels = supports.flatMap((near, index) => {
    const far = supports[index + 1];
    if (!far || far.at - near.at <= 1e-9) return [];
    const breadth = far.at - near.at;
    const [nearReach = 0, farReach = 0] = reachesInto(piecesOf(run, near.at, far.at), breadth, [near, far]);
    [near.to, far.from] = [near.at + nearReach, far.at - farReach];
    const kind = near.by === 'free' || far.by === 'free' ? 'outstand' : 'panel';
    return strips(piecesOf(run, near.to, far.from), (plate) => ({
      kind,
      ReH: plate.yieldStress,
      s: 1000 * breadth,
      t: plate.thickness,
      l: spanOf(plate),
    }));
  });
  return [
    ...panels,
    ...supports.flatMap(({ by, from, to }) =>
      typeof by === 'object'
        ? [stiffenerElement(by, piecesOf(run, from, to))]
        : strips(piecesOf(run, from, to), (plate) => ({ kind: 'corner', ReH: plate.yieldStress })),
    ),
  ];
}

/** Divides all the steel of a section into stiffeners with their plating, panels and hard corners. */
export function elementsOf(section: Section): Element[] {
  const [bottom, top] = extentOf(section, 1);
  return runsOf(section.walls).flatMap((run) => elementsOfRun(run, STRIP * (top - bottom)));
}
