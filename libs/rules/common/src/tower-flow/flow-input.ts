import { Id, Quantity, Rule, Table } from '@hullmark/checks';
import { magnitude, type Vector } from '../vector';

const HEIGHT = { symbol: 'z', unit: 'mm', min: 0, plausible: [50, 50_000] } as const;
const VELOCITY = { unit: 'm/s', plausible: [-30, 30] } as const;
const ACCELERATION = { unit: 'm/s²', plausible: [-200, 200] } as const;
const DIRECTION = { unit: '', description: 'Of the axis, to any scale. Vertical unless given.' } as const;

@Rule(
  'axisZ',
  (segment: TowerSegment) => magnitude(axisOf(segment)) > 0,
  'a direction with at least one part that is not zero',
)
export class TowerSegment {
  @Id({ label: 'Segment', description: 'A length of one tube, short enough to stand in one flow.' })
  id!: string;

  @Quantity({ label: 'Height of its middle', ...HEIGHT, description: 'Above the tank bottom.' })
  height!: number;

  @Quantity({ label: 'Diameter', symbol: 'D', unit: 'mm', min: 5, plausible: [40, 1200] })
  diameter!: number;

  @Quantity({ label: 'Length', symbol: 's', unit: 'mm', above: 0, plausible: [50, 10_000] })
  length!: number;

  @Quantity({ label: 'Direction, forward', ...DIRECTION, default: 0 })
  axisX!: number;

  @Quantity({ label: 'Direction, to port', ...DIRECTION, default: 0 })
  axisY!: number;

  @Quantity({ label: 'Direction, upward', ...DIRECTION, optional: true })
  axisZ?: number;
}

/** A part left out is zero, so that `axisY: 1` alone is level. With no part given, the tube is upright. */
export function axisOf({ axisX: x, axisY: y, axisZ }: TowerSegment): Vector {
  return { x, y, z: axisZ ?? (x === 0 && y === 0 ? 1 : 0) };
}

export class FlowSample {
  @Quantity({ label: 'Time', symbol: 't', unit: 's' })
  time!: number;

  @Quantity({ label: 'Height', ...HEIGHT, plausible: [0, 50_000], description: 'Above the tank bottom.' })
  height!: number;

  @Quantity({ label: 'Velocity, forward', ...VELOCITY })
  velocityX!: number;

  @Quantity({ label: 'Velocity, to port', ...VELOCITY })
  velocityY!: number;

  @Quantity({ label: 'Velocity, upward', ...VELOCITY, default: 0 })
  velocityZ!: number;

  @Quantity({ label: 'Acceleration, forward', ...ACCELERATION })
  accelerationX!: number;

  @Quantity({ label: 'Acceleration, to port', ...ACCELERATION })
  accelerationY!: number;

  @Quantity({ label: 'Acceleration, upward', ...ACCELERATION, default: 0 })
  accelerationZ!: number;

  @Quantity({
    label: 'Wetted share',
    symbol: 'w',
    unit: '',
    min: 0,
    max: 1,
    default: 1,
    description: '1 in liquid and 0 in vapour.',
  })
  wetted!: number;
}

const repeated = ({ flow }: TowerFlowInput): FlowSample | undefined => {
  const seen = new Set<string>();
  return flow.find(({ time, height }) => seen.size === seen.add(`${time} ${height}`).size);
};

@Rule(
  'flow',
  (input: TowerFlowInput) => !repeated(input),
  (input: TowerFlowInput) => {
    const { time = NaN, height = NaN } = repeated(input) ?? {};
    return `one row for each time and height, but ${time} s at ${height} mm has two`;
  },
)
export class TowerFlowInput {
  @Quantity({ label: 'Liquid density', symbol: '\\rho_L', unit: 't/m³', above: 0, plausible: [0.4, 1.1] })
  density!: number;

  @Table(TowerSegment, { label: 'Segments of the tower' })
  segments!: TowerSegment[];

  @Table(FlowSample, {
    label: 'Flow at the tower',
    judged: false,
    description: 'From the sloshing analysis, relative to the tank: a row for each time and height.',
  })
  flow!: FlowSample[];
}
