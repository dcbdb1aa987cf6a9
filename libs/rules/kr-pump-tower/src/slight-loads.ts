import type { SheetNote } from '@hullmark/checks';

/** A load of twice the strength comes to this share of it when given in kN or N·m. */
const SLIGHT_SHARE = 0.002;

/** Each row's axial force and bending moment, as a share of the strength against it. */
export interface LoadShares {
  force: number;
  moment: number;
}

const kinds = [
  ['force', 'axial force', 'N, not kN'],
  ['moment', 'bending moment', 'N·mm, not N·m or kN·m'],
] as const;

/** Loads in a larger unit, or never filled in, pass any tube. One light row is ordinary; a whole table is not. */
export function slightLoadWarnings(rows: LoadShares[]): SheetNote[] {
  if (rows.length > 0 && rows.every(({ force, moment }) => force === 0 && moment === 0)) {
    const text = 'Every axial force and bending moment is zero. Check that the loads were filled in.';
    return [{ kind: 'warning', text }];
  }
  return kinds
    .filter(([kind]) => rows.some((row) => row[kind] > 0) && rows.every((row) => row[kind] < SLIGHT_SHARE))
    .map(([, words, unit]) => ({
      kind: 'warning',
      text: `Every ${words} is under ${100 * SLIGHT_SHARE} % of the strength against it. Check that they are in ${unit}.`,
    }));
}
