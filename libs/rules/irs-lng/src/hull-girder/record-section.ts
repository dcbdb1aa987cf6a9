import { term, tex, type SheetBuilder, type Working } from '@hullmark/checks';
import {
  momentsOfArea,
  nearestOn,
  wallsByJoint,
  type SectionLine,
  type SectionPoint,
} from '@hullmark/numerics';
import { givenOrRecalled, listed, recalledFrom } from '@hullmark/rules-common';
import { partsOf, platePart, RECALLED_CORROSION_SHARE, sectionsOf, type Section } from './section';
import { plateName } from './section-faults';
import type { SectionInput } from './section-input';

/** A free edge within this many tolerances of another plate was probably meant to meet it. */
const NEAR_MISS = 5;
/** I_yz / √(I_y I_z). Past it, a vertical moment bends the section sideways too. */
const MOST_COUPLING = 0.02;

const columns = {
  area: { label: 'Area', symbol: 'A', unit: 'm²' },
  neutralAxis: { label: 'Neutral axis above the baseline', symbol: 'z_{NA}', unit: 'm' },
  inertia: { label: 'Moment of inertia', symbol: 'I_n', unit: 'm⁴' },
  topModulus: { label: 'Modulus at the highest plating', symbol: 'Z_T', unit: 'm³' },
  bottomModulus: { label: 'Modulus at the lowest plating', symbol: 'Z_B', unit: 'm³' },
};

export function extentOf({ plates }: Section, axis: 0 | 1): [low: number, high: number] {
  const places = plates.flatMap(({ from, to }) => [from[axis], to[axis]]);
  return [Math.min(...places), Math.max(...places)];
}

/** To the millimetre, which keeps a sheet small. */
export function drawn({ from, to }: SectionLine): { from: [number, number]; to: [number, number] } {
  const rounded = ([y, z]: SectionPoint): [number, number] => [
    Math.round(y * 1e3) / 1e3 + 0,
    Math.round(z * 1e3) / 1e3 + 0,
  ];
  return { from: rounded(from), to: rounded(to) };
}

export function axisLine(section: Section, height: number) {
  const [left, right] = extentOf(section, 0);
  return { ...drawn({ from: [left, height], to: [right, height] }), dashed: true, label: 'Neutral axis' };
}

function reportEnds(sheet: SheetBuilder, { name, plates, walls }: Section, tolerance: number): void {
  const meeting = wallsByJoint(walls);
  const [joined, free]: [string[], string[]] = [[], []];
  for (const plate of plates.filter(({ isMirrored }) => !isMirrored)) {
    const own = walls.filter(({ line }) => line === plate);
    const neighbours = own
      .flatMap(({ start, end }) => [start, end])
      .flatMap((joint) => meeting.get(joint) ?? []);
    for (const [at, joint = -1] of [
      [plate.from, own[0]?.start],
      [plate.to, own.at(-1)?.end],
    ] as const) {
      const met = (meeting.get(joint) ?? []).map(({ line }) => line).filter((line) => line !== plate);
      const candidates =
        met.length > 0 ? met : plates.filter((other) => !neighbours.some(({ line }) => line === other));
      const [nearest] = candidates
        .map((other) => ({ other, ...nearestOn(other, at) }))
        .sort((a, b) => a.gap - b.gap);
      const words = nearest ? `${plateName(nearest.other)} (${(nearest.gap * 1000).toFixed(0)} mm)` : '';
      if (met.length > 0) {
        if (nearest && nearest.gap > 0.001) joined.push(`${plate.id} to ${words}`);
      } else if (nearest && nearest.gap <= NEAR_MISS * tolerance) {
        sheet.incomplete(
          `${name}: ${plate.id} stops just short of ${words}. Close the gap, or set joinTolerance to say whether they meet.`,
        );
      } else free.push(`${plate.id} at (${at.join(', ')})`);
    }
  }
  if (joined.length > 0)
    sheet.note({ kind: 'information', text: `${name}: joined across a gap: ${listed(joined)}.` });
  if (free.length > 0)
    sheet.note({ kind: 'warning', text: `${name}: these edges meet no other plate: ${listed(free)}.` });
}

/** Whether the side given is symmetrical by itself and wider than it is deep, as a whole hull is and half of one is not. */
function isWholeAlready(section: Section): boolean {
  const given = section.plates.filter(({ isMirrored }) => !isMirrored);
  const { centroid } = momentsOfArea(given.map((plate) => platePart(plate, plate)));
  const [[, breadth], [bottom, top]] = [extentOf(section, 0), extentOf(section, 1)];
  return breadth > top - bottom && Math.abs(Math.abs(centroid[0]) / breadth - 0.5) < 0.002;
}

function recordBasis(
  sheet: SheetBuilder,
  { scantlings, corrosionShare, stiffeners = [] }: SectionInput,
): void {
  sheet.text('scantlings', { label: 'Scantlings', value: scantlings });
  const source = recalledFrom('CSR Part 1, Chapter 3');
  if (scantlings === 'net') {
    givenOrRecalled(sheet, corrosionShare, {
      id: 'hull-girder-corrosion-share',
      label: 'Share of the corrosion addition taken off the hull girder',
      value: RECALLED_CORROSION_SHARE,
      unit: '',
      source,
    });
  }
  if (stiffeners.some(({ profile }) => profile === 'bulb')) {
    const value = 'An angle with a flange h/9.2 − 2 thick and α (t + h/6.7 − 2) wide';
    sheet.unconfirmed({
      id: 'bulb-equivalent-angle',
      label: 'Section of a bulb flat',
      value,
      unit: '',
      source,
    });
  }
}

/** Records each section's properties, and what is doubtful in its shape. A lone section's are values, which can be linked. */
export function recordSections(sheet: SheetBuilder, input: SectionInput): Section[] {
  const sections = sectionsOf(input);
  recordBasis(sheet, input);
  const table =
    sections.length > 1
      ? sheet.table('sections', {
          title: 'Section properties',
          columns: { section: { label: 'Section' }, ...columns },
        })
      : undefined;
  for (const section of sections) {
    const { area, centroid, inertia, lateralInertia, productOfInertia } = momentsOfArea(partsOf(section));
    const row = table?.row(section.name);
    const record = (name: keyof typeof columns, value: number, working?: Working) =>
      row ? row.value(name, value, working) : sheet.value(name, { ...columns[name], value, working });
    const [[left, right], [bottom, top]] = [extentOf(section, 0), extentOf(section, 1)];
    const A = record('area', area);
    const NA = record('neutralAxis', centroid[1], tex`\frac{${term('\\sum A z', area * centroid[1])}}{${A}}`);
    const I = record(
      'inertia',
      inertia,
      tex`${term('\\sum A z^2', inertia + area * NA.value ** 2)} - ${A} * ${NA}^2`,
    );
    record('topModulus', inertia / (top - NA.value), tex`\frac{${I}}{${term('z_T', top)} - ${NA}}`);
    record('bottomModulus', inertia / (NA.value - bottom), tex`\frac{${I}}{${NA} - ${term('z_B', bottom)}}`);

    reportEnds(sheet, section, input.joinTolerance / 1000);
    if (input.half && isWholeAlready(section)) {
      sheet.incomplete(
        `${section.name} looks like a whole section measured from its side, which half: true doubles. Give both sides, with y from the centreline, and half: false.`,
      );
    }
    if (Math.abs(productOfInertia) > MOST_COUPLING * Math.sqrt(inertia * lateralInertia) + 1e-12) {
      sheet.incomplete(
        `${section.name} is too unsymmetrical to bend about a horizontal axis. If it is one side, give half: true.`,
      );
    } else if (Math.abs(centroid[0]) > 0.05 * (right - left) + 1e-9) {
      sheet.note({
        kind: 'warning',
        text: `${section.name} is not centred on y = 0. If it is one side, give half: true.`,
      });
    }
  }
  return sections;
}
