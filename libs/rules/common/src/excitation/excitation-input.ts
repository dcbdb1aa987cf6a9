import { Choice, Quantity, Rule, Table } from '@hullmark/checks';
import { HEADING, RaoInput, SpectrumForm, SPEED } from '../motions';
import { CLASS_PERIOD, WAVE_HEIGHT } from '../sea-states/scatter';

const MOST_SAMPLES = 1_500_000;
const MOST_SPECTRA = 12;

@Rule('tz', ({ tz, tp }: WaveRow) => (tz === undefined) !== (tp === undefined), 'either this or tp')
class WaveRow extends SpectrumForm {
  @Quantity(WAVE_HEIGHT)
  hs!: number;

  @Quantity({ label: 'Zero-crossing period', symbol: 'T_z', ...CLASS_PERIOD })
  tz?: number;

  @Quantity({ label: 'Peak period', symbol: 'T_p', ...CLASS_PERIOD })
  tp?: number;

  @Quantity({ label: 'Heading', symbol: '\\theta', ...HEADING })
  heading!: number;
}

/** The history's steps: in each ramp, and at full strength between the two. */
export function stepsOf({ scale, timeStep, duration, rampTime }: ExcitationInput) {
  const fullScaleStep = timeStep * Math.sqrt(scale);
  const count = (seconds: number) => Math.ceil(seconds / fullScaleStep - 1e-9);
  const [ramp, steady] = [count(rampTime), count(3600 * duration)];
  return { fullScaleStep, ramp, steady, samples: 2 * ramp + steady + 1 };
}

@Rule(
  'waves',
  ({ waves }: ExcitationInput) => waves.length <= MOST_SPECTRA,
  `the spectra of one sea state, ${MOST_SPECTRA} at most`,
)
@Rule(
  'duration',
  (input: ExcitationInput) => stepsOf(input).samples <= MOST_SAMPLES,
  (input) =>
    `a history of at most ${MOST_SAMPLES} steps, not ${stepsOf(input).samples}. Make a longer test of several, each with its own seed`,
)
export class ExcitationInput extends RaoInput {
  @Table(WaveRow, { label: 'Spectra of the sea state', judged: false })
  waves!: WaveRow[];

  @Quantity({
    label: 'Speed in this sea state',
    description: 'After any loss, as the table of conditions gives it.',
    symbol: 'V',
    ...SPEED,
  })
  speed!: number;

  @Quantity({
    label: 'Scale',
    description: '40 for a model at 1/40, and 1 for full scale.',
    symbol: '\\lambda',
    unit: '',
    min: 1,
    plausible: [1, 80],
  })
  scale!: number;

  @Choice({ label: 'History to write', options: ['irregular', 'harmonic'], default: 'irregular' })
  history!: 'irregular' | 'harmonic';

  @Quantity({
    label: 'Duration at full scale',
    description: 'Between the ramps.',
    unit: 'h',
    min: 0.01,
    plausible: [0.01, 30],
    default: 5,
  })
  duration!: number;

  @Quantity({
    label: 'Time step at model scale',
    symbol: '\\Delta t_m',
    unit: 's',
    min: 0.0001,
    max: 0.5,
    default: 0.01,
  })
  timeStep!: number;

  @Quantity({
    label: 'Ramp from and to rest, at full scale',
    unit: 's',
    min: 0,
    plausible: [0, 600],
    default: 60,
  })
  rampTime!: number;

  @Quantity({
    label: 'Components of each spectrum',
    symbol: 'N',
    unit: '',
    integer: true,
    min: 200,
    max: 5000,
    default: 500,
  })
  components!: number;

  @Quantity({
    label: 'Seed',
    description: 'Another seed gives another history of the same sea.',
    unit: '',
    integer: true,
    min: 0,
    max: 2 ** 32 - 1,
    default: 1,
  })
  seed!: number;

  @Quantity({
    label: 'Tolerance on m0 and m2',
    description:
      "A history further than this fraction from the spectrum's moments is incomplete. No guideline gives a figure.",
    unit: '',
    above: 0,
    max: 0.5,
    plausible: [0.01, 0.2],
    default: 0.1,
  })
  momentTolerance!: number;
}
