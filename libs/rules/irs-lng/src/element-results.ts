import { Id, Quantity, type SheetBuilder } from '@hullmark/checks';
import { MATERIAL_FACTOR } from '@hullmark/rules-common';

export const groupFactors = {
  label: 'Material factors by group',
  description: 'For rows that have no material factor of their own.',
  judged: false,
  optional: true,
} as const;

export const factorForAll = {
  ...MATERIAL_FACTOR,
  description: "For rows that have neither their own nor their group's.",
  optional: true,
} as const;

export const NO_FACTOR =
  'The material factor is missing: give materialFactor as a column, by group, or as one figure for all.';

export class GroupMaterial {
  @Id({ label: 'Group' })
  group!: string;

  @Quantity(MATERIAL_FACTOR)
  materialFactor!: number;
}

/** A row's own material factor comes first, then its group's, then the figure for all. */
export function materialFactorsOf(input: { groups?: GroupMaterial[]; materialFactor?: number }) {
  const groups = new Map(
    input.groups?.map((each) => [each.group, { k: each.materialFactor, isUsed: false }]),
  );
  return {
    of(row: { group?: string; materialFactor?: number }): number | undefined {
      const group = groups.size > 0 && row.group !== undefined ? groups.get(row.group) : undefined;
      if (group) group.isUsed = true;
      return row.materialFactor ?? group?.k ?? input.materialFactor;
    },
    /** A mistyped name would leave its elements with the figure for all, which may be a stronger steel's. */
    reportUnused(sheet: SheetBuilder): void {
      for (const [group, { isUsed }] of groups) {
        if (!isUsed) sheet.incomplete(`The group ${group} has a material factor, but no row belongs to it.`);
      }
    },
  };
}
