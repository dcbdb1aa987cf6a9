import { Choice, Flag, Quantity, Rule } from '@hullmark/checks';
import { spaces, type Exposure, type Space } from './corrosion-addition';
import { millimetres, OrientationChoice, PlacedMember, type Orientation } from './placed-member';
import { structures, type Part } from './structure';

const asBuilt = { unit: 'mm', above: 0, max: 200, plausible: [4, 60], clause: '1.2.4' } as const;

const isBoundary = ({ partOf }: PlatingInput) => structures[partOf].role === 'boundary';

@Rule(
  'otherSide',
  (plating: PlatingInput) => isBoundary(plating) === (plating.otherSide !== undefined),
  (plating) =>
    isBoundary(plating)
      ? `one of ${spaces.join(', ')}: what lies beyond a boundary decides its corrosion addition`
      : 'nothing: only a tank boundary has another side',
)
export class PlatingInput extends PlacedMember implements Exposure {
  @Choice({ label: 'Space on the other side', options: spaces, optional: true, clause: 'Table 3.1.6' })
  otherSide?: Space;

  @Flag({ label: 'Stainless steel', optional: true, clause: 'Table 3.1.6' })
  stainless?: boolean;

  @Quantity({
    label: 'Corrosion addition',
    description: 'Needed for a CSR ship. For any other it counts only where it exceeds that of Table 3.1.6.',
    symbol: 't_c',
    unit: 'mm',
    min: 0,
    plausible: [0.5, 7],
    optional: true,
    clause: 'Table 3.1.6',
  })
  corrosionAddition?: number;
}

@Rule(
  'spacing',
  ({ spacing, length }: PlateInput) => spacing <= 1000 * length,
  ({ length }) => `the panel's shorter side, so no more than its length of ${length} m`,
)
export class PlateInput extends PlatingInput {
  @OrientationChoice('Direction of the stiffeners')
  stiffening?: Orientation;

  @Quantity({ label: 'Stiffener spacing', symbol: 's', ...millimetres })
  spacing!: number;

  @Quantity({ label: 'Panel length', symbol: 'l_p', unit: 'm', above: 0, plausible: [0.4, 12] })
  length!: number;

  @Quantity({ label: 'As-built thickness', symbol: 't', ...asBuilt })
  thickness!: number;
}

const corrugated: readonly Part[] = ['transverse-bulkhead', 'longitudinal-bulkhead'];

@Rule(
  'partOf',
  ({ partOf }: CorrugationInput) => corrugated.includes(partOf),
  `${corrugated.join(' or ')}: the guideline has formulas for no other corrugations`,
)
export class CorrugationInput extends PlatingInput {
  @Choice({ label: 'Direction of the corrugations', options: ['vertical', 'horizontal'] })
  orientation!: 'vertical' | 'horizontal';

  @Quantity({ label: 'Face plate width', symbol: 'b_p', ...millimetres })
  faceWidth!: number;

  @Quantity({ label: 'As-built face plate thickness', symbol: 't', ...asBuilt })
  faceThickness!: number;

  @Quantity({ label: 'Web width', symbol: 'b_p', ...millimetres })
  webWidth!: number;

  @Quantity({ label: 'As-built web thickness', symbol: 't', ...asBuilt })
  webThickness!: number;
}
