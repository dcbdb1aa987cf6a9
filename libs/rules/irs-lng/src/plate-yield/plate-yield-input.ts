import { Id, Quantity, StreamedTable, Table, Text, type RowStream } from '@hullmark/checks';

const stress = { unit: 'N/mm²', plausible: [-2000, 2000] } as const;
const materialFactor = {
  label: 'Material factor',
  symbol: 'k',
  unit: '',
  above: 0,
  plausible: [0.6, 1],
} as const;

/** One element in one load case: the mid-plane stress at its centre. */
export class PlateStress {
  @Text({ label: 'Element' })
  element!: string;

  @Text({ label: 'Load case', optional: true })
  loadCase?: string;

  @Text({
    label: 'Group',
    description: 'The structural member or property, by which rows are counted.',
    optional: true,
  })
  group?: string;

  @Quantity({ label: 'Stress along x', symbol: '\\sigma_x', ...stress })
  sx!: number;

  @Quantity({ label: 'Stress along y', symbol: '\\sigma_y', ...stress })
  sy!: number;

  @Quantity({ label: 'Shear stress', symbol: '\\tau_{xy}', ...stress })
  txy!: number;

  @Quantity({ ...materialFactor, optional: true })
  materialFactor?: number;
}

class GroupMaterial {
  @Id({ label: 'Group' })
  group!: string;

  @Quantity(materialFactor)
  materialFactor!: number;
}

export class PlateYieldInput {
  @StreamedTable(PlateStress, {
    label: 'Plate stresses',
    description: 'A row is one element in one load case: the mid-plane stress at its centre.',
    results: 'plate-stresses',
  })
  stresses!: RowStream<PlateStress>;

  @Table(GroupMaterial, {
    label: 'Material factors by group',
    description: 'For rows that have no material factor of their own.',
    judged: false,
    optional: true,
  })
  groups?: GroupMaterial[];

  @Quantity({
    ...materialFactor,
    description: "For rows that have neither their own nor their group's.",
    optional: true,
  })
  materialFactor?: number;
}
