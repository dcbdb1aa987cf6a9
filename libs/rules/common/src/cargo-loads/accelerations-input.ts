import { Group, Quantity, Rule } from '@hullmark/checks';
import { ShipParticulars } from '../ship-particulars';

class MovingShip extends ShipParticulars {
  @Quantity({ label: 'Service speed', symbol: 'V', unit: 'kn', min: 0, plausible: [8, 26] })
  speed!: number;

  @Quantity({
    label: 'Metacentric height',
    description: 'Without it, K is 1.',
    symbol: 'GM',
    unit: 'm',
    above: 0,
    plausible: [0.15, 15],
    optional: true,
  })
  metacentricHeight?: number;
}

class TankCentre {
  @Quantity({ label: 'Forward of amidships', symbol: 'x', unit: 'm' })
  x!: number;

  @Quantity({ label: 'From the centreline', symbol: 'y', unit: 'm', default: 0 })
  y!: number;

  @Quantity({ label: 'Above the waterline', symbol: 'z', unit: 'm', plausible: [-15, 30] })
  z!: number;
}

/** An acceleration as a fraction of g. */
export const acceleration = (direction: string, axis: string) =>
  ({
    label: `${direction} acceleration, in g`,
    symbol: `a_${axis}`,
    unit: '',
    min: 0,
    plausible: [0, 1.5],
  }) as const;

const override = { optional: true, description: 'At 10⁻⁸, from a direct calculation. Replaces the formula.' };

@Rule(
  'tank.x',
  ({ ship, tank }: AccelerationsInput) => Math.abs(tank.x) <= ship.length / 2,
  'a distance from amidships, within half the length',
)
@Rule(
  'tank.y',
  ({ ship, tank }: AccelerationsInput) => Math.abs(tank.y) <= ship.breadth / 2,
  'a distance from the centreline, within half the breadth',
)
export class AccelerationsInput {
  @Group(MovingShip, { label: 'Ship' })
  ship!: MovingShip;

  @Group(TankCentre, { label: 'Centre of gravity of the loaded tank' })
  tank!: TankCentre;

  @Quantity({ ...acceleration('Longitudinal', 'x'), ...override })
  longitudinalAcceleration?: number;

  @Quantity({ ...acceleration('Transverse', 'y'), ...override })
  transverseAcceleration?: number;

  @Quantity({ ...acceleration('Vertical', 'z'), ...override })
  verticalAcceleration?: number;
}
