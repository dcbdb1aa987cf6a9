import type { Sheet } from '@hullmark/checks';
import { type MonitoringPlan, planOfInput, type PlanTables } from '@hullmark/survey';

/** A sheet shows a flag as a word. */
const flagOf = (cell: unknown): boolean | undefined => (cell === undefined ? undefined : cell === 'yes');

/** The plan that a sheet of this check shows, so that what is approved and what is built to cannot differ. */
export function planOfSheet({ givenTables }: Pick<Sheet, 'givenTables'>): MonitoringPlan {
  const tables: object = Object.fromEntries(
    Object.entries(givenTables).map(([name, { rows }]) => [name, rows]),
  );
  // The rows were validated against `PlanInput` before they were put on the sheet.
  const { locations, ...parts } = tables as PlanTables;
  return planOfInput({
    ...parts,
    locations: locations.map((row) => ({
      ...row,
      automaticWeld: flagOf(row.automaticWeld) ?? false,
      stainless: flagOf(row.stainless),
      strengthMember: flagOf(row.strengthMember),
    })),
  });
}
