import { didYouMean } from '@hullmark/checks';
import { expandPlaces, type PlanTables, type SourceRow } from '@hullmark/survey';

export const wordsOfSource = ({ analysis, table, row }: SourceRow): string => `${analysis}, ${table}, ${row}`;

const MOST_OFFERED = 20;

/** Rows that name no location of the plan, and things that are given twice. */
export function rowFaults({
  locations,
  places = [],
  tolerances = [],
  ndt = [],
  hotSpots = [],
  pins = [],
}: PlanTables): string[] {
  const ids = locations.map(({ id }) => id).sort();
  const known = new Set(ids);
  const things: (readonly [location: string, thing: string])[] = [
    ...places.flatMap((row) =>
      expandPlaces(row).places.map(({ name }) => [row.location, `the place ${name}`] as const),
    ),
    ...tolerances.map((row) => [row.location, `the ${row.stage} tolerance on ${row.measure}`] as const),
    ...ndt.map((row) => [row.location, `the ${row.method}`] as const),
    ...hotSpots.flatMap((row) =>
      row.location ? [[row.location, `the hot spot ${wordsOfSource(row)}`] as const] : [],
    ),
    ...pins.map((row) => [row.location, 'the pin'] as const),
  ];
  const seen = new Set<string>();
  const repeated = new Set<string>();
  for (const [location, thing] of things) {
    const key = JSON.stringify([location, thing]);
    if (seen.has(key)) repeated.add(`${location}: ${thing} is given more than once.`);
    seen.add(key);
  }
  const unknown = Object.entries({ places, tolerances, ndt, hotSpots, pins }).flatMap(([table, rows]) =>
    [...new Set(rows.flatMap(({ location }) => location ?? []))]
      .filter((id) => !known.has(id))
      .map((id) => {
        const offer = ids.length <= MOST_OFFERED ? ` ${didYouMean(id, ids)}` : '';
        return `The table ${table} names the location "${id}", which the plan does not have.${offer}`;
      }),
  );
  return [...unknown.sort(), ...[...repeated].sort()];
}
