import { Choice, Flag, Group, Quantity, Rule } from '@hullmark/checks';
import {
  rollDampingCoefficients,
  serviceCoefficients,
  type DesignerFigures,
  type RollDamping,
  type Service,
  type Ship,
} from '../ship-motion';

const shipTypes = ['tanker', 'gas-carrier', 'bulk-carrier', 'ore-carrier', 'dry-cargo', 'other'] as const;

// In a smaller unit, a size would move the ship's periods clear of the tank's.
const metres = { unit: 'm', above: 0, max: 100 };
const designerPeriod = { unit: 's', above: 0, plausible: [3, 40], optional: true, clause: '2.1.3' } as const;

class DesignerFiguresInput implements DesignerFigures {
  @Quantity({
    label: 'Metacentric height in the loading manual',
    description:
      'Corrected for free surfaces: the least of the full load conditions, the greatest in ballast.',
    symbol: 'GM_{manual}',
    ...metres,
    plausible: [0.15, 30],
    optional: true,
    clause: 'Table 2.2.1',
  })
  metacentricHeight?: number;

  @Quantity({
    label: "Designer's roll radius of gyration",
    symbol: 'k_r',
    ...metres,
    plausible: [2, 35],
    optional: true,
    clause: '2.1.3',
  })
  gyrationRadius?: number;

  @Quantity({ label: "Designer's roll period", symbol: 'T_r', ...designerPeriod })
  rollPeriod?: number;

  @Quantity({ label: "Designer's pitch period", symbol: 'T_p', ...designerPeriod })
  pitchPeriod?: number;
}

@Rule('breadth', (ship: ShipInput) => ship.breadth < ship.length, "less than the ship's length")
@Rule(
  'fullLoadDraught',
  (ship: ShipInput) => (ship.fullLoadDraught ?? 0) <= ship.draught,
  (ship) => `no more than the draught, ${ship.draught} m`,
)
@Rule(
  'ballastDraught',
  (ship: ShipInput) => ship.ballastDraught <= (ship.fullLoadDraught ?? ship.draught),
  (ship) => `no more than the full load draught, ${ship.fullLoadDraught ?? ship.draught} m`,
)
export class ShipInput implements Ship {
  @Choice({ label: 'Ship type', options: shipTypes, optional: true, clause: '1.1.2' })
  type?: (typeof shipTypes)[number];

  @Quantity({
    label: 'Ship length',
    symbol: 'L',
    ...metres,
    max: 1000,
    plausible: [40, 450],
    clause: '1.3.2',
  })
  length!: number;

  @Quantity({ label: 'Ship breadth', symbol: 'B', ...metres, max: 200, plausible: [6, 80], clause: '1.3.2' })
  breadth!: number;

  @Quantity({ label: 'Draught', symbol: 'd', ...metres, plausible: [2, 30], clause: '1.3.2' })
  draught!: number;

  @Quantity({
    label: 'Deepest full load draught',
    description: 'From the loading manual. The draught d where left out.',
    symbol: 'd_{full}',
    ...metres,
    optional: true,
    clause: 'Table 2.2.1',
  })
  fullLoadDraught?: number;

  @Quantity({ label: 'Lightest ballast draught', symbol: 'd_{bal}', ...metres, clause: 'Table 2.2.1' })
  ballastDraught!: number;

  @Flag({
    label: 'Cap the ballast draught at 0.6 d',
    description: "Note 4 asks for the cap; the guideline's own example leaves it out.",
    default: true,
    clause: 'Table 2.2.1',
  })
  capBallastDraught!: boolean;

  @Choice({
    label: 'Service',
    options: Object.keys(serviceCoefficients),
    default: 'unrestricted',
    clause: '2.3.3',
  })
  service!: Service;

  @Choice({
    label: 'Roll damping',
    options: Object.keys(rollDampingCoefficients),
    default: 'none',
    clause: '2.3.3',
  })
  rollDamping!: RollDamping;

  @Group(DesignerFiguresInput, { label: 'Own figures at full load (LC1)', optional: true })
  fullLoad?: DesignerFiguresInput;

  @Group(DesignerFiguresInput, { label: 'Own figures in ballast (LC3)', optional: true })
  ballast?: DesignerFiguresInput;
}
