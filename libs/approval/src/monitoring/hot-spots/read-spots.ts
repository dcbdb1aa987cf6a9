import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import type { Sheet, SheetRow } from '@hullmark/checks';
import type { NamedFile } from '@hullmark/formats';
import { parse } from 'csv-parse';
import { type AssessedSpot, type SpotTable, spotTablesOf } from './spot-tables';

/** A model that names every element apart would otherwise put them all on the log. */
export const MOST_GATHERED = 500;

/** What a full table puts before text that a spreadsheet would take for a formula. */
const FORMULA_GUARD = /(^|[;\t\r\n])'(?=[ "]*[=+\-@])/g;

type Sheetful = Pick<Sheet, 'check' | 'tables'>;

const isPassedOver = ({ except }: SpotTable, row: SheetRow): boolean =>
  except !== undefined && row[except.column] === except.value;

const isMandatory = ({ mandatoryBy }: SpotTable, row: SheetRow): boolean =>
  mandatoryBy !== undefined && !['', 'other'].includes(String(row[mandatoryBy] ?? ''));

const figureOf = (cell: number | string | undefined): number | undefined =>
  cell !== '' && Number.isFinite(Number(cell)) ? Number(cell) : undefined;

const nameOf = (row: SheetRow, columns: string[], separator: string): string =>
  columns
    .map((column) => String(row[column] ?? '').replace(FORMULA_GUARD, '$1'))
    .filter(Boolean)
    .join(separator);

/** A row that could not be judged ranks above every figure. */
const severityOf = ({ utilisation }: AssessedSpot): number => utilisation ?? Number.MAX_VALUE;

function spotOf(source: SpotTable, name: string, row: SheetRow): AssessedSpot {
  return {
    table: source.table,
    row: name,
    kind: source.kind,
    mandatory: isMandatory(source, row),
    utilisation: figureOf(row.utilisation) ?? null,
    life: figureOf(row.life),
  };
}

function listedSpots(source: SpotTable, { tables }: Sheetful): AssessedSpot[] {
  const { columns = [], rows = [] } = tables[source.table] ?? {};
  return rows
    .filter((row) => !isPassedOver(source, row))
    .map((row) => spotOf(source, String(row[columns[0]?.name ?? '']), row));
}

function worstOfLoadCases(source: SpotTable, { tables }: Sheetful): AssessedSpot[] {
  const spots = new Map<string, AssessedSpot>();
  for (const row of tables[source.table]?.rows ?? []) {
    if (isPassedOver(source, row)) continue;
    const name = String(row.id);
    const spot = spotOf(source, name.slice(0, name.lastIndexOf(' / ')), row);
    const known = spots.get(spot.row);
    if (!known || severityOf(spot) > severityOf(known))
      spots.set(spot.row, { ...spot, worst: { row: name, onSheet: true } });
  }
  return [...spots.values()];
}

/** The mildest become one spot, as bad as the worst of them, so that none is lost. */
function bounded(spots: AssessedSpot[]): AssessedSpot[] {
  const rest = spots.sort((a, b) => severityOf(b) - severityOf(a)).slice(MOST_GATHERED);
  if (!rest[0]) return spots;
  const remainder = {
    ...rest[0],
    row: 'All other spots',
    mandatory: rest.some(({ mandatory }) => mandatory),
  };
  return [...spots.slice(0, MOST_GATHERED), remainder];
}

async function gatheredSpots(
  source: SpotTable,
  { key, gatherBy }: NonNullable<SpotTable['bulk']>,
  { tables }: Sheetful,
  path: string,
): Promise<AssessedSpot[]> {
  const shown = new Set(tables[source.table]?.rows.map(({ row }) => row));
  const spots = new Map<string, AssessedSpot>();
  const columns = (headings: string[]) => headings.map((heading) => heading.replace(/ \[.*]$/, ''));
  await pipeline(
    createReadStream(path),
    parse({ bom: true, columns }),
    async (rows: AsyncIterable<SheetRow>) => {
      for await (const row of rows) {
        if (row.verdict === 'not-applicable' || isPassedOver(source, row)) continue;
        const spot = spotOf(source, nameOf(row, gatherBy, ', ') || 'No group', row);
        const known = spots.get(spot.row);
        if (known && severityOf(known) >= severityOf(spot)) continue;
        const worst = nameOf(row, key, ' / ');
        spots.set(spot.row, { ...spot, worst: { row: worst, onSheet: shown.has(worst) } });
      }
    },
  );
  return bounded([...spots.values()]);
}

/** A sheet shows only the worst rows of a bulk table, so that is read from `fullTables`. */
export async function readSpots(sheet: Sheetful, fullTables: readonly NamedFile[]): Promise<AssessedSpot[]> {
  const found = spotTablesOf(sheet.check).map(async (source) => {
    if (source.byLoadCase) return worstOfLoadCases(source, sheet);
    if (!source.bulk) return listedSpots(source, sheet);
    const full = fullTables.find(({ name }) => name === source.table);
    if (full) return gatheredSpots(source, source.bulk, sheet, full.path);
    if (source.table in sheet.tables) throw new Error(`${sheet.check} has no full table ${source.table}.`);
    return [];
  });
  return (await Promise.all(found)).flat();
}
