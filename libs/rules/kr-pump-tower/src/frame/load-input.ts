import { Choice, Flag, Id, Quantity, Rule, Text } from '@hullmark/checks';
import { FlowSample } from '@hullmark/rules-common';

const tankStates = ['empty-warm', 'empty-cold', 'filled'] as const;
export type TankState = (typeof tankStates)[number];

export const FILLING = { unit: '%', min: 1, max: 100 } as const;
const LINEAR = {
  unit: 'm/s²',
  plausible: [-15, 15],
  optional: true,
  description: 'Without gravity.',
} as const;
const ANGULAR = { unit: 'deg/s²', plausible: [-20, 20], optional: true } as const;
const ANGLE = { unit: 'deg', min: -90, max: 90, optional: true } as const;

@Rule(
  'filling',
  ({ tank, filling }: LoadCaseRow) => (tank === 'filled') === (filling !== undefined),
  ({ tank }: LoadCaseRow) => (tank === 'filled' ? 'the filling of the tank in %' : 'none in an empty tank'),
)
export class LoadCaseRow {
  @Id({ label: 'Load case' })
  id!: string;

  @Choice({
    label: 'Tank',
    options: tankStates,
    description: 'An empty warm tank is at 20 °C. Self-weight acts in every case.',
  })
  tank!: TankState;

  @Quantity({ label: 'Filling', ...FILLING, optional: true, description: "Of the tank's height." })
  filling?: number;

  @Flag({ label: 'Pumps running', default: false, description: 'Their torque acts, and the pipes are full.' })
  pumpsRunning!: boolean;

  @Quantity({
    label: 'Factor on sloshing',
    unit: '',
    min: 1,
    plausible: [1, 4],
    default: 1,
    description: 'Raises the greatest load of the history to a design load.',
  })
  sloshingFactor!: number;

  @Quantity({ label: 'Surge acceleration, forward', ...LINEAR })
  surgeAcceleration?: number;

  @Quantity({ label: 'Sway acceleration, to port', ...LINEAR })
  swayAcceleration?: number;

  @Quantity({ label: 'Heave acceleration, upward', ...LINEAR })
  heaveAcceleration?: number;

  @Quantity({ label: 'Roll acceleration, starboard down', ...ANGULAR })
  rollAcceleration?: number;

  @Quantity({ label: 'Pitch acceleration, bow down', ...ANGULAR })
  pitchAcceleration?: number;

  @Quantity({ label: 'Yaw acceleration, bow to port', ...ANGULAR })
  yawAcceleration?: number;

  @Quantity({ label: 'Roll angle, starboard down', ...ANGLE, plausible: [-40, 40] })
  rollAngle?: number;

  @Quantity({ label: 'Pitch angle, bow down', ...ANGLE, plausible: [-15, 15] })
  pitchAngle?: number;
}

/** Ch 2, 203: the ship's motion in a load case. */
export const motionParts = [
  'surgeAcceleration',
  'swayAcceleration',
  'heaveAcceleration',
  'rollAcceleration',
  'pitchAcceleration',
  'yawAcceleration',
  'rollAngle',
  'pitchAngle',
] as const;

const FORCE = { unit: 'N', default: 0 } as const;
const MOMENT = { unit: 'N·mm', default: 0 } as const;

export class NodalForceRow {
  @Text({ label: 'Load case' })
  loadCase!: string;

  @Text({ label: 'Node' })
  node!: string;

  @Quantity({ label: 'Force, forward', ...FORCE })
  fx!: number;

  @Quantity({ label: 'Force, to port', ...FORCE })
  fy!: number;

  @Quantity({ label: 'Force, upward', ...FORCE })
  fz!: number;

  @Quantity({ label: 'Moment about x', ...MOMENT })
  mx!: number;

  @Quantity({ label: 'Moment about y', ...MOMENT })
  my!: number;

  @Quantity({ label: 'Moment about z', ...MOMENT })
  mz!: number;
}

export class CaseFlowRow extends FlowSample {
  @Text({ label: 'Load case' })
  loadCase!: string;
}

export class MotionCentre {
  @Quantity({ label: 'Forward', unit: 'mm' })
  x!: number;

  @Quantity({ label: 'To port', unit: 'mm' })
  y!: number;

  @Quantity({ label: 'Above the tank bottom', unit: 'mm' })
  z!: number;
}

@Rule(
  'axialForce',
  (row: YardForceRow) => row.axialForce !== undefined || row.bendingMoment !== undefined,
  'an axial force, a bending moment or both',
)
export class YardForceRow {
  @Text({ label: 'Member' })
  member!: string;

  @Text({ label: 'Load case', optional: true, description: 'Left out, the figures are the greatest of all.' })
  loadCase?: string;

  @Quantity({ label: 'Axial force', unit: 'N', optional: true, description: 'Tension is positive.' })
  axialForce?: number;

  @Quantity({ label: 'Bending moment', unit: 'N·mm', optional: true, description: 'The greatest resultant.' })
  bendingMoment?: number;
}
