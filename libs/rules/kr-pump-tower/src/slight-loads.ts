import type { SheetBuilder } from '@hullmark/checks';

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
export function askAboutSlightLoads(sheet: SheetBuilder, rows: LoadShares[], clause: string): void {
  if (rows.length > 0 && rows.every(({ force, moment }) => force === 0 && moment === 0)) {
    const question = 'Every axial force and bending moment is zero. Were the loads filled in?';
    sheet.checklist({ id: 'no-loads', clause, question });
  }
  for (const [kind, words, unit] of kinds) {
    if (!rows.some((row) => row[kind] > 0) || rows.some((row) => row[kind] >= SLIGHT_SHARE)) continue;
    const question = `Every ${words} is under ${100 * SLIGHT_SHARE} % of the strength against it. Are they in ${unit}?`;
    sheet.checklist({ id: `unit-of-${kind}s`, clause, question });
  }
}
