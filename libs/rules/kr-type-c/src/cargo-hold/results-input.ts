import { Choice, Id, Quantity, StreamedTable, Table, type RowStream } from '@hullmark/checks';
import { MATERIAL_FACTOR, ElementResult, PlateElementStress } from '@hullmark/rules-common';
import { combinations, type Combination } from './acceptance';
import { Selection } from './selection';

export class HullPlate extends PlateElementStress {
  @Quantity({ ...MATERIAL_FACTOR, optional: true })
  materialFactor?: number;
}

export class HullBeam extends ElementResult {
  @Quantity({ label: 'Axial stress', symbol: '\\sigma_{axial}', unit: 'N/mm²', plausible: [-2000, 2000] })
  axialStress!: number;

  @Quantity({ ...MATERIAL_FACTOR, optional: true })
  materialFactor?: number;
}

class LoadCase {
  @Id({ label: 'Load case', description: 'As the results name it.' })
  loadCase!: string;

  @Choice({
    label: 'Combination',
    options: combinations,
    description: 'Static, with dynamic, or accidental.',
  })
  combination!: Combination;
}

export class Steel extends Selection {
  @Quantity(MATERIAL_FACTOR)
  materialFactor!: number;
}

/** The results of a model of the hull, with a coarse mesh or a fine one. */
export class HullResultsInput {
  @Table(LoadCase, { label: 'Load cases', judged: false })
  loadCases!: LoadCase[];

  @StreamedTable(HullPlate, {
    label: 'Plate stresses',
    description: 'A row is one element in one load case: the mid-plane stress at its centre.',
    results: 'plate-stresses',
  })
  plates!: RowStream<HullPlate>;

  @StreamedTable(HullBeam, {
    label: 'Beam and rod stresses',
    description: 'From the axial force alone, at mid-length.',
    results: 'beam-stresses',
    optional: true,
  })
  beams?: RowStream<HullBeam>;

  @Table(Steel, {
    label: 'Steels',
    description: 'For rows that have no material factor of their own.',
    judged: false,
    optional: true,
  })
  steels?: Steel[];

  @Quantity({ ...MATERIAL_FACTOR, description: 'For rows that get none in another way.', optional: true })
  materialFactor?: number;
}
