import { Choice, Flag, Group, Quantity, Rule, StreamedTable, type RowStream } from '@hullmark/checks';
import { MOTIONS, type Motion } from './rao-curve';

export const HEADING = { unit: 'deg', min: -360, max: 360 } as const;
export const SPEED = { unit: 'kn', min: 0, max: 60, plausible: [0, 25] } as const;
const COORDINATE = { unit: 'm', min: -1000, max: 1000, optional: true } as const;
const HEAD_SEAS = { label: 'Heading of head seas', options: [0, 180] } as const;
const DEPTH = { label: 'Water depth', symbol: 'h', unit: 'm', min: 1, optional: true } as const;
const PHASE_SENSE = { label: 'A positive phase is a', options: ['lead', 'lag'], optional: true } as const;
const AXES = { label: 'Axes', options: ['z-up', 'z-down'], optional: true } as const;

/** The columns from `speed` on are those that a program's file states for itself. They outrank the input's. */
@Rule(
  'frequency',
  (row: RaoRow) => (row.frequency ?? row.period) !== undefined,
  'a frequency in rad/s, or else a period',
)
export class RaoRow {
  @Choice({ label: 'Motion', options: MOTIONS, aliases: ['dof', 'mode'] })
  motion!: Motion;

  @Quantity({ label: 'Heading', symbol: '\\theta', ...HEADING, aliases: ['direction'] })
  heading!: number;

  @Quantity({
    label: 'Wave frequency',
    symbol: '\\omega',
    unit: 'rad/s',
    above: 0,
    max: 100,
    optional: true,
    aliases: ['omega'],
  })
  frequency?: number;

  @Quantity({ label: 'Wave period', symbol: 'T', unit: 's', min: 0.1, optional: true })
  period?: number;

  @Quantity({
    label: 'Amplitude',
    description: 'In m/m or deg/m, unless `unit` says rad/m.',
    unit: '',
    min: 0,
    max: 1e6,
    aliases: ['rao', 'modulus'],
  })
  amplitude!: number;

  @Choice({ label: 'Unit', options: ['m/m', 'deg/m', 'rad/m'], optional: true })
  unit?: 'm/m' | 'deg/m' | 'rad/m';

  @Quantity({ label: 'Phase', unit: 'deg', optional: true })
  phase?: number;

  @Quantity({ label: 'Speed', symbol: 'V', ...SPEED, optional: true })
  speed?: number;

  @Choice({ ...HEAD_SEAS, optional: true })
  headSeas?: 0 | 180;

  @Choice(PHASE_SENSE)
  phaseSense?: 'lead' | 'lag';

  @Choice(AXES)
  axes?: 'z-up' | 'z-down';

  @Quantity(DEPTH)
  waterDepth?: number;

  @Quantity({ label: 'Reference point x', ...COORDINATE })
  referenceX?: number;

  @Quantity({ label: 'Reference point y', ...COORDINATE })
  referenceY?: number;

  @Quantity({ label: 'Reference point z', ...COORDINATE })
  referenceZ?: number;
}

class TankOffset {
  @Quantity({ label: 'Forward', symbol: 'x', ...COORDINATE, plausible: [-200, 200] })
  x?: number;

  @Quantity({ label: 'To port', symbol: 'y', ...COORDINATE, plausible: [-40, 40] })
  y?: number;

  @Quantity({ label: 'Up', symbol: 'z', ...COORDINATE, plausible: [-40, 40] })
  z?: number;
}

/** What every check that takes RAOs begins with. */
export class RaoInput {
  @StreamedTable(RaoRow, {
    label: 'RAOs',
    description: 'A table, or a file from HydroStar, WAMIT or AQWA.',
    results: 'raos',
    judged: false,
  })
  raos!: RowStream<RaoRow>;

  @Choice({
    ...HEAD_SEAS,
    description: 'For sea states and a table of RAOs. Either way, 90° is waves from starboard.',
  })
  headSeas!: 0 | 180;

  @Quantity({
    label: 'Speed of the RAOs',
    description: 'For RAOs that state none.',
    ...SPEED,
    optional: true,
  })
  raoSpeed?: number;

  @Choice({ ...PHASE_SENSE, description: 'For a table of RAOs. Time histories need it.' })
  phaseSense?: 'lead' | 'lag';

  @Choice({
    ...AXES,
    description: 'For a table of RAOs: x forward, with y to port and z up, or y to starboard and z down.',
  })
  axes?: 'z-up' | 'z-down';

  @Flag({
    label: 'Symmetric to port and starboard',
    description: 'RAOs of one side then serve for both.',
    default: true,
  })
  symmetric!: boolean;

  @Quantity({ ...DEPTH, description: 'For RAOs that state none. Deep water if left out.' })
  waterDepth?: number;

  @Group(TankOffset, { label: "Tank's centre, from the RAOs' reference point" })
  tankOffset!: TankOffset;
}
