import {
  directionOfLine,
  joinLines,
  lengthOfLine,
  momentsOfArea,
  pointAlong,
  type SectionLine,
  type SectionPoint,
  type SpreadArea,
  type Wall,
} from '@hullmark/numerics';
import type { PlateRow, StiffenerRow } from './members-input';
import { profileOf, type Profile } from './profile';
import type { SectionInput } from './section-input';

export const RECALLED_CORROSION_SHARE = 0.5;

/** Places and the span are in m, and the thickness in mm. */
export interface Plate extends SectionLine {
  id: string;
  isMirrored: boolean;
  thickness: number;
  yieldStress: number;
  span: number | undefined;
}

export interface Stiffener {
  id: string;
  plate: Plate;
  along: number;
  /** From the face of the plate to the flange. */
  web: SectionLine;
  profile: Profile;
  yieldStress: number;
  fixation: number;
}

export interface StiffenedWall extends Wall<Plate> {
  stiffeners: Stiffener[];
}

/** Always the whole breadth. */
export interface Section {
  name: string;
  plates: Plate[];
  stiffeners: Stiffener[];
  walls: StiffenedWall[];
}

/** In m² along its line. */
export interface SteelPart extends SpreadArea {
  yieldStress: number;
}

export const lineOf = ({ y1, z1, y2, z2 }: PlateRow): SectionLine => ({ from: [y1, z1], to: [y2, z2] });
export const sectionNameOf = ({ section = 'Section' }: { section?: string }): string => section;

export const platePart = ({ from, to }: SectionLine, { thickness, yieldStress }: Plate): SteelPart => ({
  from,
  to,
  area: (lengthOfLine({ from, to }) * thickness) / 1000,
  yieldStress,
});

export function stiffenerParts({ web, profile: { hw, tw, bf, tf }, yieldStress }: Stiffener): SteelPart[] {
  const flange = pointAlong(web, (hw + tf / 2) / 1000);
  return [
    { ...web, area: (hw * tw) / 1e6, yieldStress },
    { from: flange, to: flange, area: (bf * tf) / 1e6, yieldStress },
  ];
}

export const partsOf = ({ plates, stiffeners }: Section): SteelPart[] => [
  ...plates.map((plate) => platePart(plate, plate)),
  ...stiffeners.flatMap(stiffenerParts),
];

/** Distances along a plate `length` m long. */
export function positionsOf({ position, spacing, count }: StiffenerRow, length: number): number[] {
  if (spacing === undefined) return [position ?? 0];
  const pitch = spacing / 1000;
  const first = position ?? pitch;
  const fitting = Math.floor((length - first) / pitch + 0.5 + 1e-9);
  // A number that overruns the plate is refused, so one too many is enough.
  return Array.from({ length: Math.min(count ?? fitting, fitting + 2) }, (_, index) => first + index * pitch);
}

/** The unit normal of the plate on the stiffener's side. */
function normalAt(
  plate: Plate,
  [y, z]: SectionPoint,
  side: StiffenerRow['side'],
  axis: number,
): SectionPoint {
  const [dy, dz] = directionOfLine(plate);
  const outboard = y < 0 ? -1 : 1;
  const unstated = Math.abs(dy) < 1e-6 ? 'inboard' : z < axis ? 'above' : 'below';
  const lean = { above: dy, below: -dy, outboard: -dz * outboard, inboard: dz * outboard }[side ?? unstated];
  return lean > 0 ? [-dz, dy] : [dz, -dy];
}

const byId = (a: { id: string }, b: { id: string }) => (a.id < b.id ? -1 : 1);

function buildSection(name: string, input: SectionInput): Section {
  const tolerance = input.joinTolerance / 1000;
  const share = input.scantlings === 'net' ? (input.corrosionShare ?? RECALLED_CORROSION_SHARE) : 0;
  const lossOf = ({ corrosionAddition = 0 }: PlateRow | StiffenerRow) => share * corrosionAddition;
  const isCentral = ([y]: SectionPoint) => Math.abs(y) <= tolerance;

  const rows = input.plates.filter((row) => sectionNameOf(row) === name).sort(byId);
  const plates = rows.flatMap((row): Plate[] => {
    const { id, y1, z1, y2, z2, yieldStress, span = input.span } = row;
    const plate = {
      id,
      ...lineOf(row),
      isMirrored: false,
      thickness: row.thickness - lossOf(row),
      yieldStress,
      span,
    };
    if (!input.half || (isCentral(plate.from) && isCentral(plate.to))) return [plate];
    return [plate, { ...plate, from: [-y1, z1], to: [-y2, z2], isMirrored: true }];
  });

  const [, axis] = momentsOfArea(plates.map((plate) => platePart(plate, plate))).centroid;
  const stiffeners = plates.flatMap((plate) =>
    (input.stiffeners ?? [])
      .filter((row) => row.plate === plate.id)
      .sort(byId)
      .flatMap((row) => {
        const { id, side, yieldStress, fixation } = row;
        const [profile, length] = [profileOf(row, lossOf(row)), lengthOfLine(plate)];
        return positionsOf(row, length).flatMap((position): Stiffener[] => {
          const along = Math.min(position, length);
          const foot = pointAlong(plate, along);
          if (plate.isMirrored && isCentral(foot)) return [];
          const [ny, nz] = normalAt(plate, foot, side, axis);
          const off = (mm: number): SectionPoint => [foot[0] + (ny * mm) / 1000, foot[1] + (nz * mm) / 1000];
          const web = { from: off(plate.thickness / 2), to: off(plate.thickness / 2 + profile.hw) };
          return [{ id, plate, along, web, profile, yieldStress, fixation }];
        });
      }),
  );

  const walls = joinLines(plates, tolerance).map((wall, index, all) => {
    const next = all[index + 1];
    const until = next?.line === wall.line ? next.offset : Infinity;
    const isOnIt = ({ plate, along }: Stiffener) =>
      plate === wall.line && along >= wall.offset && along < until;
    return { ...wall, stiffeners: stiffeners.filter(isOnIt) };
  });
  return { name, plates, stiffeners, walls };
}

const built = new WeakMap<SectionInput, Section[]>();

/** In order of name, and of id within each, so that the order of the rows decides nothing. */
export function sectionsOf(input: SectionInput): Section[] {
  const sections =
    built.get(input) ??
    [...new Set(input.plates.map(sectionNameOf))].sort().map((name) => buildSection(name, input));
  built.set(input, sections);
  return sections;
}
