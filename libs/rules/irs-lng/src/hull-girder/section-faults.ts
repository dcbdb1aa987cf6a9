import {
  connectedParts,
  directionOfLine,
  distanceBetween,
  lengthOfLine,
  momentsOfArea,
} from '@hullmark/numerics';
import { listed } from '@hullmark/rules-common';
import type { PlateRow, StiffenerRow } from './members-input';
import { lineOf, platePart, positionsOf, sectionsOf, type Plate, type Section } from './section';
import type { SectionInput } from './section-input';

const MOST_PLATES = 2000;

export const plateName = ({ id, isMirrored }: Plate): string =>
  isMirrored ? `the mirror image of ${id}` : id;

const firstFault = <Item>(items: readonly Item[], fault: (item: Item) => string | undefined) =>
  items.map(fault).find((found) => found !== undefined);

function corrosionFault(
  { scantlings }: SectionInput,
  rows: readonly (PlateRow | StiffenerRow)[],
): string | undefined {
  const bare = rows.filter(
    ({ corrosionAddition }) => scantlings === 'net' && corrosionAddition === undefined,
  );
  if (bare.length === 0) return undefined;
  return `a corrosionAddition in every row for net scantlings, and there is none for ${listed(bare.map(({ id }) => id))}`;
}

function layoutFault({ name, plates, walls }: Section): string | undefined {
  const between = new Map<string, Plate>();
  for (const { start, end, line } of walls) {
    if (start === end) return `plates longer than joinTolerance, and ${line.id} is not`;
    const key = `${Math.min(start, end)} ${Math.max(start, end)}`;
    const other = between.get(key);
    if (other) return `plates that do not overlap, and ${plateName(line)} lies on ${plateName(other)}`;
    between.set(key, line);
  }
  const loose = connectedParts(walls).slice(1).flat();
  if (loose.length > 0) {
    return `plates that are all joined, and these are loose from the rest: ${listed(loose.map(({ line }) => plateName(line)))}`;
  }
  const { inertia, area } = momentsOfArea(plates.map((plate) => platePart(plate, plate)));
  return inertia / area > 1e-6 ? undefined : `a section with some depth, and ${name} is flat`;
}

/** What the plates should have been, in words that follow "expected". */
export function plateFault(input: SectionInput): string | undefined {
  const { plates, half, joinTolerance } = input;
  if (plates.length > MOST_PLATES) return `at most ${MOST_PLATES} plates`;
  const unnamed = plates.filter(({ section }) => section === undefined);
  if (unnamed.length > 0 && unnamed.length < plates.length) {
    return `a section named in every row or in none, and there is none for ${listed(unnamed.map(({ id }) => id))}`;
  }
  const [one, other] = [1, -1].map((side) =>
    plates.find(({ y1, y2 }) => Math.max(side * y1, side * y2) > joinTolerance / 1000),
  );
  if (half && one && other) {
    return `a half section on one side of the centreline, and ${listed([one.id, other.id])} reach both`;
  }
  return corrosionFault(input, plates) ?? firstFault(sectionsOf(input), layoutFault);
}

function placingFault(row: StiffenerRow, { plates, joinTolerance }: SectionInput): string | undefined {
  const plate = plates.find(({ id }) => id === row.plate);
  if (!plate) return `a plate of the table of plates, and ${row.id} stands on ${row.plate}`;
  const length = lengthOfLine(lineOf(plate));
  const last = positionsOf(row, length).at(-1);
  if (last === undefined || last > length + joinTolerance / 1000) {
    return `stiffeners within their plate, and ${row.id} runs past the ${length.toFixed(3)} m of ${plate.id}`;
  }
  const [dy, dz] = directionOfLine(lineOf(plate));
  const facing = row.side === 'above' || row.side === 'below' ? dy : dz;
  if (row.side === undefined || Math.abs(facing) > 1e-6) return undefined;
  return `a side that the plate has, and ${row.id} cannot be ${row.side} on ${plate.id}`;
}

function repeatFault({ stiffeners }: Section, tolerance: number): string | undefined {
  return firstFault(stiffeners, (one) => {
    const other = stiffeners.find(
      (each) => each !== one && distanceBetween(each.web.from, one.web.from) <= tolerance,
    );
    return other && `one stiffener at a place, and ${one.id} and ${other.id} coincide on ${one.plate.id}`;
  });
}

export function stiffenerFault(input: SectionInput): string | undefined {
  const { stiffeners = [], plates, joinTolerance } = input;
  if (plates.length > MOST_PLATES) return undefined;
  return (
    corrosionFault(input, stiffeners) ??
    firstFault(stiffeners, (row) => placingFault(row, input)) ??
    firstFault(sectionsOf(input), (section) => repeatFault(section, joinTolerance / 1000))
  );
}
