import type { Sheet } from '@hullmark/checks';
import type { Assessment } from './assessment';

export const AS_BUILT_CHECK = 'irs-lng/as-built-fatigue';

/** The input of the check, from what the source's sheet was given for its row; or why there can be none. */
export function asBuiltInputOf(
  { source, fit }: Pick<Assessment, 'source' | 'fit'>,
  { check, given, givenTables }: Pick<Sheet, 'check' | 'given' | 'givenTables'>,
): { input: object } | { reason: string } {
  if (check !== 'irs-lng/fatigue')
    return {
      reason: `${source.analysis} is a sheet of ${check}, and only irs-lng/fatigue can be run as built.`,
    };
  if (fit.joint !== 'butt' && fit.joint !== 'cruciform')
    return { reason: `There is no formula for the misalignment of a ${fit.joint} joint.` };
  const table = source.table === 'details' ? givenTables.details : undefined;
  const detail = table?.rows.find(({ id }) => id === source.row);
  if (!detail) {
    const where = table?.totalRows ? `the first ${table.rows.length} rows of its table` : 'its table';
    return {
      reason: `The sheet of ${source.analysis} has no row "${source.row}" in ${where} "${source.table}".`,
    };
  }
  const ship = Object.fromEntries(Object.entries(given).map(([name, { value }]) => [name, value]));
  return { input: { ...ship, detail, ...fit } };
}
