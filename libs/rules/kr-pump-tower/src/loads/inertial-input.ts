import { Id, Quantity, Table } from '@hullmark/checks';

const LINEAR = { unit: 'm/s²', plausible: [-15, 15], description: 'Without gravity.' } as const;
const ANGULAR = { unit: 'deg/s²', plausible: [-20, 20] } as const;
const ANGLE = { unit: 'deg', min: -90, max: 90 } as const;
const POSITION = { unit: 'm', description: 'From the point whose motions are given.' } as const;

class TowerMass {
  @Id({ label: 'Part', description: 'A length of tube with its contents, a pump or a platform.' })
  id!: string;

  @Quantity({ label: 'Mass', symbol: 'm', unit: 'kg', above: 0, plausible: [10, 100_000] })
  mass!: number;

  @Quantity({ label: 'Position, forward', symbol: 'x', ...POSITION, plausible: [-200, 200] })
  x!: number;

  @Quantity({ label: 'Position, to port', symbol: 'y', ...POSITION, plausible: [-35, 35] })
  y!: number;

  @Quantity({ label: 'Position, upward', symbol: 'z', ...POSITION, plausible: [-40, 40] })
  z!: number;
}

/** The ship's motion at the instant of the greatest sloshing load. */
export class InertialInput {
  @Quantity({ label: 'Surge acceleration, forward', symbol: 'a_1', ...LINEAR })
  surgeAcceleration!: number;

  @Quantity({ label: 'Sway acceleration, to port', symbol: 'a_2', ...LINEAR })
  swayAcceleration!: number;

  @Quantity({ label: 'Heave acceleration, upward', symbol: 'a_3', ...LINEAR })
  heaveAcceleration!: number;

  @Quantity({ label: 'Roll acceleration, starboard down', symbol: '\\ddot\\phi', ...ANGULAR })
  rollAcceleration!: number;

  @Quantity({ label: 'Pitch acceleration, bow down', symbol: '\\ddot\\theta', ...ANGULAR })
  pitchAcceleration!: number;

  @Quantity({ label: 'Yaw acceleration, bow to port', symbol: '\\ddot\\psi', ...ANGULAR })
  yawAcceleration!: number;

  @Quantity({ label: 'Roll angle, starboard down', symbol: '\\phi', ...ANGLE, plausible: [-40, 40] })
  rollAngle!: number;

  @Quantity({ label: 'Pitch angle, bow down', symbol: '\\theta', ...ANGLE, plausible: [-15, 15] })
  pitchAngle!: number;

  @Table(TowerMass, { label: 'Masses of the tower' })
  masses!: TowerMass[];
}
