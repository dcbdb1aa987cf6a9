import { Choice, Flag, Quantity, Table } from '@hullmark/checks';
import { Faultless } from '@hullmark/rules-common';
import { PlateRow, SPAN, StiffenerRow } from './members-input';
import { plateFault, stiffenerFault } from './section-faults';

@Faultless<SectionInput>('plates', plateFault)
@Faultless<SectionInput>('stiffeners', stiffenerFault)
export class SectionInput {
  @Flag({ label: 'Half section', description: 'One side is given, and is mirrored.', default: false })
  half!: boolean;

  @Choice({
    label: 'Scantlings',
    description: 'Net takes a share of each corrosion addition off the thicknesses given.',
    options: ['gross', 'net'],
    default: 'gross',
  })
  scantlings!: 'gross' | 'net';

  @Quantity({
    label: 'Share of the corrosion addition taken off',
    description: 'Without it, a recalled 0.5 is used for net scantlings.',
    unit: '',
    above: 0,
    max: 1,
    plausible: [0.5, 1],
    optional: true,
  })
  corrosionShare?: number;

  @Quantity({ ...SPAN, description: 'Between web frames, for each plate that gives none.' })
  span?: number;

  @Quantity({ label: 'Widest gap that is joined', unit: 'mm', min: 1, max: 200, default: 30 })
  joinTolerance!: number;

  @Table(PlateRow, { label: 'Plates', judged: false })
  plates!: PlateRow[];

  @Table(StiffenerRow, { label: 'Stiffeners', judged: false, optional: true })
  stiffeners?: StiffenerRow[];
}
