import type { Place } from './plan';

/** A row that stands for every combination of its tanks, frames and sides. */
export interface PlaceRow {
  /** "2", "1, 3" or "1-4". */
  tanks?: string;
  /** "85", "85, 89+400" or "85-97/4", which is every fourth. */
  frames?: string;
  /** "port", "starboard", "centre", "both", or a list of them or of P, S and C. */
  sides?: string;
  block?: string;
  /** For a row of one place, instead of the name that is made from the rest. */
  name?: string;
}

export interface PlaceFault {
  column: keyof PlaceRow;
  /** Words that can follow "expected". */
  expected: string;
}

export type Expansion = { places: Place[]; fault?: undefined } | { places: []; fault: PlaceFault };

const MOST_PLACES_IN_A_ROW = 1000;

type Side = NonNullable<Place['side']>;

const SIDES: [RegExp, Side[]][] = [
  [/^(p|port)$/i, ['port']],
  [/^(s|stbd|starboard)$/i, ['starboard']],
  [/^(c|cl|centre|center)$/i, ['centre']],
  [/^both( sides)?$/i, ['port', 'starboard']],
];
const RANGE = /^(-?\d{1,3}) ?(?:[-–—~]|to|\.\.) ?(-?\d{1,3})(?: ?\/ ?(\d{1,3}))?$/i;
// Narrow on purpose: a spreadsheet may have turned "85,89" into 85.89 or 8589, and "1-3" into a date.
const FRAME = /^(-?\d{1,3}(\.5|\+\d{1,4})?|\d{0,3}[A-Z]{1,2})$/;
const TANK = /^(?!all\b|both\b|every\b|each\b)(\d{1,2}|\d{0,2} ?\p{L}[\p{L}\d .]{0,30})$/iu;

const itemsOf = (text: string, separators = /[,;&\n]| and /i): string[] =>
  text
    .normalize('NFKC')
    .split(separators)
    .map((item) => item.trim().replace(/\s+/g, ' '))
    .filter(Boolean);

/** Undefined for a range that runs backwards, or whose steps miss its end. */
function marksOf(item: string, single: RegExp): string[] | undefined {
  const [, first, last, by = '1'] = RANGE.exec(item) ?? [];
  if (first === undefined) return single.test(item) ? [item.replace(/^0+(?=\d)/, '')] : undefined;
  const steps = (Number(last) - Number(first)) / Number(by);
  if (!Number.isInteger(steps) || steps < 0) return undefined;
  return Array.from({ length: steps + 1 }, (_, index) => String(Number(first) + index * Number(by)));
}

/** One `undefined` item for an empty cell, so that it multiplies by one. Stops reading once past the bound. */
function listed<Item>(items: string[], read: (item: string) => Item[] | undefined) {
  const all: (Item | undefined)[] = items.length === 0 ? [undefined] : [];
  for (const item of items) {
    const some = read(item);
    if (!some) return undefined;
    if (all.push(...some) > MOST_PLACES_IN_A_ROW) break;
  }
  return all;
}

/** "Tank 2 Fr 85 P". The block names a place only where nothing else does, since blocks get divided anew. */
function nameOfPlace({ tank, frame, side, block }: Omit<Place, 'name'>): string {
  const within = [tank && `Tank ${tank}`, frame && `Fr ${frame}`].filter(Boolean).join(' ');
  return [within || (block && `Block ${block}`), side?.charAt(0).toUpperCase()].filter(Boolean).join(' ');
}

const refused = (column: keyof PlaceRow, expected: string): Expansion => ({
  places: [],
  fault: { column, expected },
});

/** In the order of tank, frame and side. A place that the row names twice comes twice. */
export function expandPlaces({ tanks = '', frames = '', sides = '', block, name }: PlaceRow): Expansion {
  const allTanks = listed(itemsOf(tanks), (item) =>
    marksOf(item.replace(/^(tanks? ?)?(no\.? ?(?=\d))?/i, ''), TANK),
  );
  if (!allTanks) return refused('tanks', 'tanks such as "2", "1, 3" or "1-4"');
  const allFrames = listed(itemsOf(frames), (item) =>
    marksOf(item.replace(/(?:fr(?:ames?)?\.?|#) ?(?=-?\d)/gi, '').toUpperCase(), FRAME),
  );
  if (!allFrames)
    return refused(
      'frames',
      'frames such as "85", "85, 89+400" or "85-97/4", where a range rises and its steps land on its end',
    );
  if (/\d,5(?!\d)/.test(frames))
    return refused('frames', 'a point for a half frame (90.5), or a space in a list (90, 5)');
  const allSides = listed(
    itemsOf(sides, /[,;&/+\n]| and /i),
    (item) => SIDES.find(([pattern]) => pattern.test(item))?.[1],
  );
  if (!allSides) return refused('sides', 'port, starboard, centre or both, or a list such as "P, S"');
  const count = allTanks.length * allFrames.length * allSides.length;
  if (count > MOST_PLACES_IN_A_ROW)
    return refused('frames', `up to ${MOST_PLACES_IN_A_ROW} places in one row`);
  const ownName = name?.trim();
  if (ownName && count > 1) return refused('name', `no name, since the row stands for ${count} places`);

  const places = allTanks.flatMap((tank) =>
    allFrames.flatMap((frame) =>
      allSides.map((side): Place => {
        const where = {
          ...(tank && { tank }),
          ...(block?.trim() && { block: block.trim() }),
          ...(frame && { frame }),
          ...(side && { side }),
        };
        return { name: ownName?.length ? ownName : nameOfPlace(where), ...where };
      }),
    ),
  );
  return places.every((place) => place.name && place.name.length <= 100)
    ? { places }
    : refused('name', 'a name of up to 100 characters, or a tank, frame, side or block to make one from');
}

/** Keeps a list of frames within the length of a cell. */
const MOST_MERGED = 80;

/** Joins neighbours that differ in `column` alone. */
function merged(rows: PlaceRow[], column: 'sides' | 'frames'): PlaceRow[] {
  const runs: { row: PlaceRow; rest: string; items: string[] }[] = [];
  for (const row of rows) {
    const item = row[column];
    const rest = item && row.name === undefined ? JSON.stringify({ ...row, [column]: '' }) : '';
    const run = runs.at(-1);
    if (item && rest && run?.rest === rest && run.items.length < MOST_MERGED) run.items.push(item);
    else runs.push({ row, rest, items: item ? [item] : [] });
  }
  return runs.map(({ row, items }) => (items.length > 1 ? { ...row, [column]: written(items) } : row));
}

function written(items: string[]): string {
  const step = Number(items[1]) - Number(items[0]);
  const range = `${items[0] ?? ''}-${items.at(-1) ?? ''}${step === 1 ? '' : `/${step}`}`;
  return items.length > 2 && marksOf(range, FRAME)?.join() === items.join() ? range : items.join(', ');
}

/** Few rows that expand to `places`, in their order. */
export function rowsOfPlaces(places: readonly Place[]): PlaceRow[] {
  const rows = places.map((place) => ({
    tanks: place.tank,
    frames: place.frame,
    sides: place.side,
    block: place.block,
    name: place.name === nameOfPlace(place) ? undefined : place.name,
  }));
  return merged(merged(rows, 'sides'), 'frames');
}
