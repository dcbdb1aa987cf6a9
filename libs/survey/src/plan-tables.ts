import { expandPlaces, type PlaceRow, rowsOfPlaces } from './places';
import type { CriticalLocation, MonitoringPlan, PlannedNdt, SourceRow, Tolerance } from './plan';

type Lacking<Whole, Part extends keyof Whole> = Omit<Whole, Part> & Partial<Pick<Whole, Part>>;
type At<Row> = Row & { location: string };

export interface HotSpotRow extends SourceRow {
  /** The location that answers for it. */
  location?: string;
}

/** The plan as its check takes it, and as a spreadsheet holds it. A part that is missing is the check's to report. */
export interface PlanTables {
  locations: Lacking<
    Omit<CriticalLocation, 'sources' | 'places' | 'tolerances' | 'ndt' | 'pin'>,
    'procedure' | 'repairPlan' | 'otherThickness'
  >[];
  places?: At<PlaceRow>[];
  tolerances?: At<Lacking<Tolerance, 'remedy'>>[];
  ndt?: At<Lacking<PlannedNdt, 'extent' | 'level'>>[];
  hotSpots?: HotSpotRow[];
  pins?: At<NonNullable<CriticalLocation['pin']>>[];
}

export const keyOfSource = ({ analysis, table, row }: SourceRow): string =>
  JSON.stringify([analysis, table, row]);

/** The `input` of the plan's check. `hotSpots` are all that need a location, whether or not they have one. */
export function inputOfPlan({ locations }: MonitoringPlan, hotSpots: readonly SourceRow[] = []): PlanTables {
  const rows = <Row>(of: (location: CriticalLocation) => readonly Row[]): At<Row>[] =>
    locations.flatMap((location) => of(location).map((row) => ({ location: location.id, ...row })));
  const bare = ({ analysis, table, row }: SourceRow): SourceRow => ({ analysis, table, row });
  const answered = rows(({ sources }) => sources.map(bare));
  const keys = new Set(answered.map(keyOfSource));
  return {
    locations: locations.map(({ sources, places, tolerances, ndt, pin, ...location }) => location),
    places: rows(({ places }) => rowsOfPlaces(places)),
    tolerances: rows(({ tolerances }) => tolerances),
    ndt: rows(({ ndt }) => ndt),
    hotSpots: [...answered, ...hotSpots.filter((spot) => !keys.has(keyOfSource(spot))).map(bare)],
    pins: rows(({ pin }) => (pin ? [pin] : [])),
  };
}

/** One item for each key, where it first came. */
function distinct<Item>(
  items: Item[],
  keyOf: (item: Item) => string,
  join: (first: Item, later: Item) => Item = (first) => first,
): Item[] {
  const kept = new Map<string, Item>();
  for (const item of items) {
    const first = kept.get(keyOf(item));
    kept.set(keyOf(item), first ? join(first, item) : item);
  }
  return [...kept.values()];
}

const either = (pick: (a: number, b: number) => number, a?: number, b?: number): number | undefined =>
  a === undefined || b === undefined ? (a ?? b) : pick(a, b);

const tighter = (a: Tolerance, b: Tolerance): Tolerance => ({
  ...a,
  min: either(Math.max, a.min, b.min),
  max: either(Math.min, a.max, b.max),
  remedy: [...new Set([a.remedy, b.remedy])].sort().join(' ').trim(),
});

const stricter = (a: PlannedNdt, b: PlannedNdt): PlannedNdt => ({
  method: a.method,
  extent: Math.max(a.extent, b.extent),
  level: a.level === 'B' ? a.level : b.level,
  extension: Math.max(a.extension, b.extension),
  delay: Math.max(a.delay, b.delay),
  operatorLevel: Math.max(a.operatorLevel, b.operatorLevel),
});

/**
 * An approver can overrule the check, so a faulty plan too must read safely: of two rows for one thing the
 * stricter counts, and NDT with no extent or level is of the whole length, at level B.
 */
export function planOfInput(tables: PlanTables): MonitoringPlan {
  const locations = tables.locations.map((row): CriticalLocation => {
    const own = <Row extends { location?: string }>(rows: Row[] = []) =>
      rows.filter(({ location }) => location === row.id).map(({ location, ...rest }) => rest);
    const [pin] = own(tables.pins);
    return {
      ...row,
      otherThickness: row.otherThickness ?? row.thickness,
      procedure: row.procedure ?? '',
      repairPlan: row.repairPlan ?? '',
      sources: distinct(own(tables.hotSpots), keyOfSource),
      places: distinct(
        own(tables.places).flatMap((each) => expandPlaces(each).places),
        ({ name }) => name,
      ),
      tolerances: distinct(
        own(tables.tolerances).map((each) => ({ ...each, remedy: each.remedy ?? '' })),
        ({ stage, measure }) => `${stage} ${measure}`,
        tighter,
      ),
      ndt: distinct(
        own(tables.ndt).map((each) => ({ ...each, extent: each.extent ?? 100, level: each.level ?? 'B' })),
        ({ method }) => method,
        stricter,
      ),
      ...(pin && { pin }),
    };
  });
  return { locations };
}
