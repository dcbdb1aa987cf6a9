import { Quantity, StreamedTable, Table, type RowStream } from '@hullmark/checks';
import { MATERIAL_FACTOR, PlateElementStress } from '@hullmark/rules-common';
import { factorForAll, groupFactors, GroupMaterial } from '../element-results';

/** One element in one load case: the mid-plane stress at its centre. */
class PlateStress extends PlateElementStress {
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
