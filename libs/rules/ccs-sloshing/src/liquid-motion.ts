import {
  sectionAreaBelow,
  surfaceSpan,
  type BottomMembers,
  type Direction,
  type InternalMember,
  type MemberKind,
  type Opening,
  type Tank,
} from './tank';

const { max, min, sqrt } = Math;

/** The members that stand across each direction's flow. */
export const obstacles = {
  longitudinal: { wash: 'transverse-wash-bulkhead', web: 'web-frame', bottom: 'bottomTransverses' },
  transverse: { wash: 'longitudinal-wash-bulkhead', web: 'girder', bottom: 'bottomLongitudinals' },
} as const;

/** All the members of one kind, at one filling. */
export interface Obstruction {
  count: number;
  /** The mean over the members, in m² below the filling height. */
  openArea: number;
  /** α. */
  openingRatio: number;
}

export interface EffectiveSpan {
  /** l_f or b_f. */
  surface: number;
  sectionArea: number;
  wash: Obstruction;
  webs: Obstruction;
  /** f_wf or f_grd. */
  websPerBay: number;
  /** l_s or b_s. */
  value: number;
}

export interface EffectiveHeight {
  bottom: BottomMembers;
  /** h_t2 or h_b2. */
  sill: number;
  /** h_l or h_b. */
  value: number;
}

const sum = (terms: number[]) => terms.reduce((total, term) => total + term, 0);
const membersOf = (tank: Tank, kind: MemberKind) => tank.members?.filter((each) => each.kind === kind) ?? [];

export const openingsOf = (tank: Tank, { name }: InternalMember): Opening[] =>
  tank.openings?.filter(({ member }) => member === name) ?? [];

/** In m², below height `z`. */
export const openAreaBelow = (openings: readonly Opening[], z: number): number =>
  sum(openings.map(({ bottom, top, area }) => area * min(max((z - bottom) / (top - bottom), 0), 1)));

function obstruction(tank: Tank, kind: MemberKind, fillingHeight: number, sectionArea: number): Obstruction {
  const members = membersOf(tank, kind);
  const count = sum(members.map((member) => member.count));
  const openAreaOf = (member: InternalMember) =>
    member.openingRatio === undefined
      ? openAreaBelow(openingsOf(tank, member), fillingHeight)
      : member.openingRatio * sectionArea;
  const openArea = sum(members.map((member) => (member.count * openAreaOf(member)) / count));
  return { count, openArea, openingRatio: openArea / sectionArea };
}

/** 2.4.1. With no members across the flow, the formula gives the surface's own span. */
export function effectiveSpan(tank: Tank, direction: Direction, fillingHeight: number): EffectiveSpan {
  const surface = surfaceSpan(tank, direction, fillingHeight);
  const sectionArea = sectionAreaBelow(tank, direction, fillingHeight);
  const wash = obstruction(tank, obstacles[direction].wash, fillingHeight, sectionArea);
  const webs = obstruction(tank, obstacles[direction].web, fillingHeight, sectionArea);
  const f = webs.count / (1 + wash.count);
  const value =
    ((1 + wash.count * wash.openingRatio) * (1 + f * webs.openingRatio) * surface) /
    ((1 + wash.count) * (1 + f));
  return { surface, sectionArea, wash, webs, websPerBay: f, value };
}

/** 2.4.2. */
export function effectiveHeight(tank: Tank, direction: Direction, fillingHeight: number): EffectiveHeight {
  const bottom = tank[obstacles[direction].bottom] ?? { count: 0, height: 0 };
  const openingEdges = membersOf(tank, obstacles[direction].wash).flatMap(
    (member) => member.lowestOpening ?? openingsOf(tank, member).map((opening) => opening.bottom),
  );
  const sill = openingEdges.length > 0 ? max(min(...openingEdges) - bottom.height, 0) : 0;
  const value =
    fillingHeight -
    bottom.height * sqrt(bottom.count / (bottom.count + 4)) -
    0.45 * sill -
    (tank.containmentThickness ?? 0);
  return { bottom, sill, value };
}
