import { Choice, Flag, Id, Quantity, Rule, Table } from '@hullmark/checks';
import { withoutBinaryNoise } from '../binary-noise';
import { onCircle, SPEED } from '../motions';

/** A fraction of the tank's height. */
export const FILLING_LEVEL = { unit: '', above: 0, max: 1 } as const;
/** Both societies' usual barred range. */
export const BARRED_FROM = 0.1;
export const BARRED_TO = 0.7;

export const inPercent = (filling: number): number => withoutBinaryNoise(100 * filling);

const PRESSURE = { unit: 'bar', above: 0, plausible: [0.05, 100] } as const;

export class SailingCondition {
  @Quantity({ label: 'Filling', ...FILLING_LEVEL, description: "A fraction of the tank's height." })
  filling!: number;

  @Quantity({ label: 'Heading', unit: 'deg', min: -360, max: 360 })
  heading!: number;

  @Quantity({ label: 'Significant wave height', symbol: 'H_s', unit: 'm', above: 0, plausible: [0.25, 20] })
  hs!: number;

  @Quantity({ label: 'Zero-crossing period', symbol: 'T_z', unit: 's', above: 0, plausible: [1, 25] })
  tz!: number;

  @Quantity({
    label: 'Speed',
    symbol: 'V',
    ...SPEED,
    optional: true,
    description: 'A test needs it to stand for a critical condition that is under way.',
  })
  speed?: number;

  @Choice({
    label: 'Head seas at',
    options: [0, 180],
    optional: true,
    description: "For this row, where it is not the programme's. A link to the sea states brings it.",
  })
  headSeas?: 0 | 180;
}

/** The rows, with their headings in the programme's own convention. Either way, 90° is the same side. */
export const withHeadSeasAt = <Row extends SailingCondition>(
  headSeas: 0 | 180,
  rows: readonly Row[],
): Row[] =>
  rows.map((row) =>
    (row.headSeas ?? headSeas) === headSeas
      ? row
      : { ...row, headSeas, heading: onCircle(180 - row.heading) },
  );

export class ModelTest extends SailingCondition {
  @Quantity({ label: 'Duration at full scale', unit: 'h', above: 0, plausible: [0.1, 500] })
  duration!: number;

  @Flag({
    label: 'Screening',
    description: 'A short test, to find whether a full one is needed.',
    default: false,
  })
  screening!: boolean;
}

class Dimension {
  @Id({
    label: 'Dimension',
    description: 'Length, breadth, height and chamfers, inside the primary barrier.',
  })
  id!: string;

  @Quantity({ label: 'In the ship', symbol: 'l_s', unit: 'm', above: 0, plausible: [1, 70] })
  ship!: number;

  @Quantity({ label: 'In the model', symbol: 'l_m', unit: 'mm', above: 0, plausible: [15, 5000] })
  model!: number;
}

@Rule('barredTo', (input: TestProgrammeInput) => input.barredTo > input.barredFrom, 'above barredFrom')
@Rule(
  'longestPeriod',
  (input: TestProgrammeInput) => input.longestPeriod > input.shortestPeriod,
  'above shortestPeriod',
)
export class TestProgrammeInput {
  @Quantity({
    label: 'Scale',
    symbol: '\\lambda',
    unit: '',
    min: 1,
    plausible: [10, 100],
    description: '40 for a model at 1:40.',
  })
  scale!: number;

  @Table(Dimension, { label: 'Dimensions of the tank', judged: false })
  dimensions!: Dimension[];

  // A rate in Hz would pass, so it is refused.
  @Quantity({ label: 'Sampling rate', unit: 'kHz', above: 0, below: 1000, plausible: [1, 500] })
  samplingRate!: number;

  @Quantity({ label: 'Range of the sensors', ...PRESSURE })
  sensorRange!: number;

  @Quantity({
    label: 'Greatest pressure in the model',
    description: 'Measured or expected.',
    ...PRESSURE,
    optional: true,
  })
  greatestPressure?: number;

  @Quantity({ label: 'Greatest error of the rig in translation', unit: 'mm', min: 0, plausible: [0.01, 10] })
  translationError!: number;

  @Quantity({ label: 'Greatest error of the rig in rotation', unit: 'deg', min: 0, plausible: [0.005, 2] })
  rotationError!: number;

  @Quantity({
    label: 'Density of the ullage gas',
    symbol: '\\rho_g',
    unit: 'kg/m³',
    above: 0,
    plausible: [0.5, 10],
  })
  gasDensity!: number;

  @Quantity({
    label: 'Density of the test liquid',
    symbol: '\\rho_l',
    unit: 'kg/m³',
    above: 0,
    plausible: [900, 1100],
  })
  liquidDensity!: number;

  @Quantity({
    label: 'Density of methane vapour',
    symbol: '\\rho_v',
    unit: 'kg/m³',
    above: 0,
    plausible: [1.6, 2.5],
    description: 'At −160 °C.',
  })
  vapourDensity!: number;

  @Quantity({
    label: 'Density of LNG',
    symbol: '\\rho_{LNG}',
    unit: 'kg/m³',
    above: 0,
    plausible: [410, 510],
  })
  lngDensity!: number;

  @Flag({ label: 'Partial filling', description: 'The ship may sail at any filling.' })
  partialFilling!: boolean;

  @Quantity({ label: 'Barred from', ...FILLING_LEVEL, default: BARRED_FROM })
  barredFrom!: number;

  @Quantity({ label: 'Barred to', ...FILLING_LEVEL, default: BARRED_TO })
  barredTo!: number;

  @Choice({
    label: 'Heading of head seas',
    options: [0, 180],
    description: 'In the tests and the critical conditions, unless a row states its own.',
  })
  headSeas!: 0 | 180;

  @Flag({
    label: 'Symmetric',
    description: 'The tank is on the centreline, so a test stands for both sides.',
  })
  symmetric!: boolean;

  @Quantity({ label: 'Shortest period of the scatter diagram', unit: 's', above: 0, plausible: [1, 7] })
  shortestPeriod!: number;

  @Quantity({ label: 'Longest period of the scatter diagram', unit: 's', above: 0, plausible: [9, 25] })
  longestPeriod!: number;

  @Table(ModelTest, { label: 'Tests', judged: false, description: 'A row for each run, on one tank model.' })
  tests!: ModelTest[];

  @Table(SailingCondition, {
    label: 'Critical conditions',
    judged: false,
    optional: true,
    description:
      "Those near the tank's natural period. Usually a link to criticalSeaStates or allCriticalSeaStates of the sea states.",
  })
  criticalConditions?: SailingCondition[];
}
