import { Group, Id, Quantity, Text, type SheetBuilder } from '@hullmark/checks';
import { HullParticulars, listed, recordWaveLoadScope, waveLoads } from '@hullmark/rules-common';
import { extentOf } from './record-section';
import { sectionNameOf, type Section } from './section';
import { SectionInput } from './section-input';

export class Station {
  @Id({ label: 'Station' })
  id!: string;

  @Quantity({ label: 'Position', description: 'From the aft end of L.', symbol: 'x', unit: 'm', above: 0 })
  position!: number;

  @Text({ label: 'Section', description: 'Needed where the plates make several.', optional: true })
  section?: string;
}

export class ShipSectionInput extends SectionInput {
  @Group(HullParticulars, {
    label: 'Ship',
    description: 'Needed with stations, for the wave loads.',
    optional: true,
  })
  ship?: HullParticulars;
}

type Located = Station & { location?: string };
type StationsInput = ShipSectionInput & { stations?: Located[] };

export function stationFault({ ship, stations, plates }: StationsInput): string | undefined {
  if (!stations) return undefined;
  if (!ship) return 'the ship beside them, for the wave loads';
  const names = new Set(plates.map(sectionNameOf));
  for (const { id, position, section } of stations) {
    if (position >= ship.length) return `positions within the length, and ${id} is at ${position} m`;
    if (section === undefined ? names.size > 1 : !names.has(section)) {
      return `one of the sections ${listed(names)} at each station, and ${id} names ${section ?? 'none'}`;
    }
  }
  const unused = [...names].filter((name) => !stations.some(({ section = name }) => section === name));
  return unused.length > 0
    ? `a station for every section, and there is none for ${listed(unused)}`
    : undefined;
}

export interface RequiredStation {
  words: string;
  /** The range of x/L. */
  from: number;
  to: number;
  location?: string;
}

/** A station within 0.005 L counts, since sections are taken at frames. */
export const atShare = (share: number, words = `${share} L`): RequiredStation => ({
  words,
  from: share - 0.005 - 1e-9,
  to: share + 0.005 + 1e-9,
});

export function reportFit(
  sheet: SheetBuilder,
  ship: HullParticulars,
  section: Section,
  stations: Station[] = [],
): void {
  const [[left, right], [bottom, top]] = [extentOf(section, 0), extentOf(section, 1)];
  if (right - left > 1.02 * ship.breadth) {
    sheet.incomplete(
      `${section.name} is ${(right - left).toFixed(2)} m wide, and the ship only ${ship.breadth} m.`,
    );
  }
  if (top - bottom > 1.6 * ship.depth) {
    sheet.incomplete(
      `${section.name} is ${(top - bottom).toFixed(2)} m deep, and the ship only ${ship.depth} m.`,
    );
  }
  const atEnds = stations.filter(({ position }) => Math.abs(position / ship.length - 0.5) > 0.3);
  if (atEnds.length > 0 && atEnds.length < stations.length) {
    sheet.note({
      kind: 'warning',
      text: `${section.name} stands both for the middle of the ship and for ${listed(atEnds.map(({ id }) => id))}, where the hull is usually finer and lighter.`,
    });
  }
}

/** Each station from aft, with its section and its wave loads. Names the required stations that are missing. */
export function loadedStations<Given extends Located>(
  sheet: SheetBuilder,
  { ship, stations = [] }: ShipSectionInput & { stations?: Given[] },
  sections: readonly Section[],
  { clause, required }: { clause: string; required: readonly RequiredStation[] },
) {
  const shareOf = ({ position }: Station) => position / (ship?.length ?? NaN);
  for (const { words, from, to, location } of required) {
    const isIt = (station: Given) =>
      shareOf(station) >= from &&
      shareOf(station) <= to &&
      (location === undefined || station.location === location);
    if (stations.some(isIt)) continue;
    const how = location === undefined ? '' : ` (location: ${location}, between ${from} L and ${to} L)`;
    sheet.incomplete(`${clause} asks for a station at ${words}${how}, and there is none.`);
  }
  if (!ship || !recordWaveLoadScope(ship, sheet)) return [];
  sheet.note({
    kind: 'reading',
    clause,
    text: 'The wave loads are those of UR S11, standing for Part 3, Chapter 5 of the Rules.',
  });
  return sections
    .flatMap((section) => {
      const own = stations.filter(({ section: name = section.name }) => name === section.name);
      reportFit(sheet, ship, section, own);
      return own.map((station) => ({
        station,
        section,
        share: shareOf(station),
        waves: waveLoads(ship.length, ship.breadth, ship.blockCoefficient, shareOf(station)),
      }));
    })
    .sort((a, b) => a.share - b.share);
}

export const stationColumns = {
  id: { label: 'Station' },
  section: { label: 'Section' },
  share: { label: 'x/L', unit: '' },
};
