import { Choice, Group, Id, Quantity, Rule, Table } from '@hullmark/checks';
import { InterceptInUnit, MISALIGNMENT_FACTOR } from '@hullmark/rules-common';
import { principalStress } from './hot-spot-check';

@Rule(
  'lowerSlope',
  ({ kneeCycles, lowerSlope }: DesignCurve) => (kneeCycles === undefined) === (lowerSlope === undefined),
  'both kneeCycles and lowerSlope, or neither',
)
@InterceptInUnit()
class DesignCurve {
  @Quantity({ label: 'Slope', symbol: 'm', unit: '', above: 0, max: 25, plausible: [3, 5] })
  slope!: number;

  @Quantity({
    label: 'Intercept',
    description: 'N S^m, with S in N/mm². Not its logarithm.',
    symbol: 'K',
    unit: '',
    above: 0,
    plausible: [1e10, 1e18],
  })
  intercept!: number;

  @Quantity({
    label: 'Cycles at the knee',
    symbol: 'N_k',
    unit: '',
    above: 0,
    plausible: [1e6, 1e8],
    optional: true,
  })
  kneeCycles?: number;

  @Quantity({
    label: 'Slope below the knee',
    symbol: 'm_2',
    unit: '',
    above: 0,
    max: 25,
    plausible: [3, 9],
    optional: true,
  })
  lowerSlope?: number;
}

const stressIn = (loadCase: string) => ({
  ...principalStress,
  label: `Stress in ${loadCase}`,
  symbol: `\\sigma_{${loadCase}}`,
});

@Rule(
  'misalignmentFactor',
  ({ misalignmentFactor = 1, stressFactor }: HotSpot) => misalignmentFactor <= stressFactor,
  'no more than the stressFactor, of which it is a part',
)
export class HotSpot {
  @Id({ label: 'Hot spot' })
  id!: string;

  @Quantity({
    label: 'Range from loading and unloading',
    symbol: '\\Delta\\sigma_L',
    unit: 'N/mm²',
    min: 0,
    plausible: [5, 2000],
  })
  loadingRange!: number;

  @Quantity(stressIn('LD1')) LD1!: number;
  @Quantity(stressIn('LD2')) LD2!: number;
  @Quantity(stressIn('TD1')) TD1!: number;
  @Quantity(stressIn('TD2')) TD2!: number;
  @Quantity(stressIn('VD1')) VD1!: number;
  @Quantity(stressIn('VD2')) VD2!: number;

  @Quantity({
    label: 'Further stress concentration',
    description: 'For workmanship and plate thickness.',
    clause: 'Ch 2 Sec 3, 5.3',
    symbol: 'K_s',
    unit: '',
    min: 1,
    plausible: [1, 3],
    default: 1,
  })
  stressFactor!: number;

  @Quantity(MISALIGNMENT_FACTOR)
  misalignmentFactor?: number;
}

export class TankSpectrumInput {
  @Group(DesignCurve, { label: 'Design S-N curve', clause: 'Ch 2 Sec 3, 6' })
  curve!: DesignCurve;

  @Choice({
    label: 'Probability of the accelerations behind the stresses',
    description: 'Those of the IGC Code are at 10⁻⁸; Table 7 asks for 10⁻⁴.',
    options: [1e-4, 1e-8],
    default: 1e-4,
  })
  probability!: number;

  @Quantity({ label: 'Wave cycles', symbol: 'n', unit: '', min: 1e8, plausible: [1e8, 3e8], default: 1e8 })
  cycles!: number;

  @Quantity({
    label: 'Loading cycles',
    symbol: 'n_L',
    unit: '',
    clause: 'Ch 2 Sec 3, 3.2',
    min: 1000,
    default: 1000,
  })
  loadingCycles!: number;

  @Quantity({ label: 'Allowable damage', symbol: 'C_w', unit: '', above: 0, max: 1, plausible: [0.1, 0.5] })
  allowableDamage!: number;
}

export class TankFatigueInput extends TankSpectrumInput {
  @Table(HotSpot, {
    label: 'Hot spots',
    description: 'Principal stresses at the hot spot, static part included.',
    keptWhole: true,
  })
  hotSpots!: HotSpot[];
}
