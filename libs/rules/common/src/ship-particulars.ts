import { Quantity } from '@hullmark/checks';

export class ShipParticulars {
  @Quantity({ label: 'Rule length', symbol: 'L', unit: 'm', above: 0, plausible: [50, 400] })
  length!: number;

  @Quantity({ label: 'Moulded breadth', symbol: 'B', unit: 'm', above: 0, plausible: [8, 70] })
  breadth!: number;

  @Quantity({ label: 'Block coefficient', symbol: 'C_B', unit: '', above: 0, max: 1, plausible: [0.5, 0.9] })
  blockCoefficient!: number;
}

export class HullParticulars extends ShipParticulars {
  @Quantity({ label: 'Moulded depth', symbol: 'D', unit: 'm', above: 0, plausible: [4, 40] })
  depth!: number;
}
