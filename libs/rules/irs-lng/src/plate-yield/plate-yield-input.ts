import { Quantity, StreamedTable, Table, type RowStream } from '@hullmark/checks';
import { MATERIAL_FACTOR, ElementResult } from '@hullmark/rules-common';
import { factorForAll, groupFactors, GroupMaterial, stress } from '../element-results';

/** One element in one load case: the mid-plane stress at its centre. */
export class PlateStress extends ElementResult {
  @Quantity({ label: 'Stress along x', symbol: '\\sigma_x', ...stress })
  sx!: number;

  @Quantity({ label: 'Stress along y', symbol: '\\sigma_y', ...stress })
  sy!: number;

  @Quantity({ label: 'Shear stress', symbol: '\\tau_{xy}', ...stress })
  txy!: number;

  @Quantity({ ...MATERIAL_FACTOR, optional: true })
  materialFactor?: number;
}

export class PlateYieldInput {
  @StreamedTable(PlateStress, {
    label: 'Plate stresses',
    description: 'A row is one element in one load case: the mid-plane stress at its centre.',
    results: 'plate-stresses',
  })
  stresses!: RowStream<PlateStress>;

  @Table(GroupMaterial, groupFactors)
  groups?: GroupMaterial[];

  @Quantity(factorForAll)
  materialFactor?: number;
}
