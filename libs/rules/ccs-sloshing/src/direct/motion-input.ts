import { Choice, Quantity, Rule, Table } from '@hullmark/checks';

export const motionKinds = ['roll', 'pitch', 'sway', 'surge', 'heave'] as const;
export type MotionKind = (typeof motionKinds)[number];

const isTurn = (kind: MotionKind): boolean => kind === 'roll' || kind === 'pitch';

const OwnSize = (path: 'amplitude' | 'angle', forTurn: boolean) =>
  Rule<SwingInput>(
    path,
    (swing) => (isTurn(swing.kind) === forTurn) === (swing[path] !== undefined),
    ({ kind }) =>
      isTurn(kind)
        ? `${kind} as an angle in deg, with no amplitude`
        : `${kind} as an amplitude in m, with no angle`,
  );

@OwnSize('amplitude', false)
@OwnSize('angle', true)
export class SwingInput {
  @Choice({ label: 'Motion', options: motionKinds })
  kind!: MotionKind;

  @Quantity({
    label: 'Amplitude of sway, surge or heave',
    symbol: 'A',
    unit: 'm',
    min: 0,
    max: 50,
    plausible: [0, 15],
    optional: true,
  })
  amplitude?: number;

  @Quantity({
    label: 'Amplitude of roll or pitch',
    unit: 'deg',
    min: 0,
    max: 60,
    plausible: [1, 45],
    optional: true,
    clause: '2.5.4',
  })
  angle?: number;

  @Quantity({
    label: 'Phase lead',
    description: 'The motion is A sin(ωt + phase).',
    unit: 'deg',
    min: -360,
    max: 360,
    default: 0,
  })
  phase!: number;
}

@OwnSize('amplitude', false)
@OwnSize('angle', true)
export class HarmonicInput extends SwingInput {
  @Quantity({ label: 'Period', symbol: 'T', unit: 's', min: 0.05, plausible: [0.5, 40], clause: '2.5.4(3)' })
  period!: number;

  @Quantity({ label: 'Time over which the motion grows', unit: 's', min: 0, default: 0 })
  rampTime!: number;
}

const shift = { unit: 'm', min: -100, max: 100, optional: true };
const turn = { unit: 'deg', min: -90, max: 90, optional: true };

class InstantInput {
  @Quantity({ label: 'Time', unit: 's' })
  time!: number;

  @Quantity({ label: 'Surge, forward', ...shift })
  surge?: number;

  @Quantity({ label: 'Sway, to port', ...shift })
  sway?: number;

  @Quantity({ label: 'Heave, upward', ...shift })
  heave?: number;

  @Quantity({ label: 'Roll, port side up', ...turn })
  roll?: number;

  @Quantity({ label: 'Pitch, bow down', ...turn })
  pitch?: number;
}

@Rule(
  'motions',
  ({ motions }: HistoryInput) =>
    motions.length >= 3 && new Set(motions.map(({ time }) => time)).size === motions.length,
  'at least three rows, each at a time of its own',
)
@Rule(
  'motions',
  ({ motions }: HistoryInput) =>
    motionKinds.every((kind) => new Set(motions.map((row) => row[kind] === undefined)).size <= 1),
  'each motion in every row or in none',
)
export class HistoryInput {
  @Table(InstantInput, {
    label: 'Motions of the centre',
    description: 'The table history of an excitation sheet can be linked.',
    judged: false,
  })
  motions!: InstantInput[];

  @Quantity({
    label: 'Scale of the history',
    description:
      "1 at the tank's own scale, 40 for a model at 1/40. Link the value scale of an excitation sheet.",
    symbol: '\\lambda',
    unit: '',
    min: 1,
    max: 200,
  })
  scale!: number;

  @Quantity({
    label: 'Time left out at its beginning',
    description: 'At full scale.',
    unit: 's',
    min: 0,
    default: 0,
  })
  skip!: number;

  @Quantity({
    label: 'Time over which rates are differenced',
    description: 'At full scale. It smooths a measured record.',
    unit: 's',
    min: 0,
    max: 0.5,
    default: 0,
  })
  differenceTime!: number;
}
