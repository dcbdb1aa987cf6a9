import { Id, Quantity, Table } from '@hullmark/checks';
import { recalledFrom } from '../recalled';
import { acceleration } from './accelerations-input';

export const designVapourPressure = {
  label: 'Design vapour pressure',
  symbol: 'P_0',
  unit: 'N/mm²',
  min: 0,
  plausible: [0.01, 2.5],
} as const;

export const cargoDensity = {
  label: 'Greatest cargo density',
  symbol: '\\rho',
  unit: 't/m³',
  above: 0,
  plausible: [0.07, 1.6],
} as const;

class Point {
  @Id({ label: 'Point' })
  id!: string;

  @Quantity({ label: 'Forward', symbol: 'x', unit: 'm', plausible: [-400, 400] })
  x!: number;

  @Quantity({ label: 'Athwartships', symbol: 'y', unit: 'm', plausible: [-70, 70] })
  y!: number;

  @Quantity({ label: 'Up', symbol: 'z', unit: 'm', plausible: [-50, 60] })
  z!: number;
}

class TankExtremity extends Point {
  @Quantity({
    label: 'Radius',
    description: '0 for a corner.',
    symbol: 'R',
    unit: 'm',
    min: 0,
    default: 0,
    plausible: [0, 25],
  })
  radius!: number;
}

export class InternalPressureInput {
  @Quantity(designVapourPressure)
  designVapourPressure!: number;

  @Quantity(cargoDensity)
  density!: number;

  @Quantity(acceleration('Longitudinal', 'x'))
  longitudinalAcceleration!: number;

  @Quantity(acceleration('Transverse', 'y'))
  transverseAcceleration!: number;

  @Quantity(acceleration('Vertical', 'z'))
  verticalAcceleration!: number;

  @Quantity({
    label: 'Head of fresh water in 1 N/mm²',
    symbol: 'h_w',
    unit: 'm',
    above: 0,
    plausible: [100, 102.1],
    default: 102,
    unconfirmed: { id: 'igc-pressure-head', source: recalledFrom('IGC 4.28.1.2') },
  })
  waterHead!: number;

  @Table(TankExtremity, {
    label: 'Extremities of the tank',
    description: 'Every corner, the centre and radius of every rounded end, and the top of the dome.',
  })
  tank!: TankExtremity[];

  @Table(Point, { label: 'Points at which the pressure is wanted' })
  points!: Point[];
}
