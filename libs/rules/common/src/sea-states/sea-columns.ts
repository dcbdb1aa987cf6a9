import type { RunContext } from '@hullmark/checks';
import type { Sea, Seaway } from './seaway';

export const SEA_COLUMNS = {
  hs: { label: 'Wave height', symbol: 'H_s', unit: 'm' },
  tz: { label: 'Zero-crossing period', symbol: 'T_z', unit: 's' },
  heading: { label: 'Heading', symbol: '\\theta', unit: 'deg' },
  speed: { label: 'Speed', symbol: 'V', unit: 'kn' },
} as const;
export const FILLING_COLUMN = { label: 'Filling', unit: '' } as const;
/** It goes with each heading that another check may link to, so that its convention goes too. */
export const HEAD_SEAS_COLUMN = { label: 'Head seas at', unit: '' } as const;
export const PROBABILITY_COLUMN = { label: 'Probability', unit: '' } as const;

export const seaCells = (seaway: Seaway, sea: Sea) => ({
  hs: sea.hs,
  tz: seaway.periodsAt(sea.period).tz,
  heading: sea.heading,
  speed: seaway.speedIn(sea),
});

type Row = Record<string, number | string | undefined>;

export function writeRows(
  context: RunContext,
  name: string,
  { title, columns }: { title: string; columns: Record<string, { label: string; unit?: string }> },
  rows: readonly Row[],
): void {
  const written = Object.entries(columns).map(([column, { label, unit }]) => {
    const cells = rows.map((row) => row[column]);
    return [
      column,
      unit === undefined
        ? { label, values: cells.map((cell) => cell?.toString()) }
        : { label, unit, values: cells.map((cell) => (cell === undefined ? cell : Number(cell))) },
    ] as const;
  });
  context.writeTable(name, Object.fromEntries(written), title);
}
