import { Choice, Id, Quantity, Rule, Table, Text } from '@hullmark/checks';
import { distributionNames, type DistributionName } from '@hullmark/numerics';
import { Faultless } from '@hullmark/rules-common';
import { ANNUAL_PROBABILITY } from '../../long-term/annual-probability';

export const DIRECTIONS = ['longitudinal', 'transverse'] as const;
export type Direction = (typeof DIRECTIONS)[number];

const FORCE = { unit: 'N', plausible: [-5e6, 5e6] } as const;
const THRESHOLD = {
  unit: 'N',
  above: 0,
  plausible: [500, 2e6],
  clause: '6.4.8.2',
  description: 'One for all conditions. Only peaks above it count.',
} as const;
/** Probabilities printed to six places may sum to a little over one, which errs on the safe side. */
const EXCESS = 1e-6;

export class Condition {
  @Id({ label: 'Condition', description: 'A filling, sea state and heading.' })
  id!: string;

  @Quantity({ label: 'Probability', symbol: '\\alpha', unit: '', above: 0, max: 1 })
  probability!: number;

  @Quantity({
    label: 'Duration',
    symbol: 'T',
    unit: 'h',
    above: 0,
    plausible: [0.5, 200],
    optional: true,
    description: 'Where peaks are given. A history tells its own.',
  })
  duration?: number;
}

export class ForceSample {
  @Text({ label: 'Condition' })
  condition!: string;

  @Quantity({ label: 'Time', symbol: 't', unit: 's' })
  time!: number;

  @Quantity({ label: 'Force, forward', symbol: 'F_x', ...FORCE, aliases: ['Fx'] })
  longitudinalForce!: number;

  @Quantity({ label: 'Force, to port', symbol: 'F_y', ...FORCE, aliases: ['Fy'] })
  transverseForce!: number;
}

class ForcePeak {
  @Text({ label: 'Condition' })
  condition!: string;

  @Choice({ label: 'Direction', options: DIRECTIONS })
  direction!: Direction;

  @Quantity({ label: 'Peak force', symbol: 'F', ...FORCE, description: 'Of either sign.' })
  force!: number;
}

export const totalProbability = ({ conditions }: DesignForceInput): number =>
  conditions.reduce((total, { probability }) => total + probability, 0);

const named = (rows: { condition: string }[] = []) => new Set(rows.map(({ condition }) => condition));

function sourceFault({ conditions, histories, peaks }: DesignForceInput): string | undefined {
  const [withHistory, withPeaks] = [named(histories), named(peaks)];
  const unknown = [...withHistory, ...withPeaks].find((name) => !conditions.some(({ id }) => id === name));
  if (unknown !== undefined) return `a row for "${unknown}", which has forces`;
  for (const { id, duration } of conditions) {
    if (withHistory.has(id) === withPeaks.has(id)) return `either a history or peaks for ${id}`;
    if (withPeaks.has(id) && duration === undefined) return `a duration for ${id}, whose peaks are given`;
    if (withHistory.has(id) && duration !== undefined) return `no duration for ${id}, whose history tells it`;
  }
  return undefined;
}

@Faultless<DesignForceInput>('conditions', sourceFault)
@Rule(
  'conditions',
  (input: DesignForceInput) => totalProbability(input) <= 1 + EXCESS,
  (input: DesignForceInput) =>
    `probabilities that sum to at most 1, not ${Number(totalProbability(input).toPrecision(10))}`,
)
export class DesignForceInput {
  @Table(Condition, { label: 'Conditions', judged: false })
  conditions!: Condition[];

  @Table(ForceSample, {
    label: 'Force histories',
    description: 'On the whole tower. Times and forces are at full scale.',
    judged: false,
    optional: true,
  })
  histories?: ForceSample[];

  @Table(ForcePeak, {
    label: 'Force peaks',
    description: 'At full scale, for the conditions that have no history.',
    judged: false,
    optional: true,
  })
  peaks?: ForcePeak[];

  @Quantity({ label: 'Threshold, longitudinal', ...THRESHOLD })
  longitudinalThreshold!: number;

  @Quantity({ label: 'Threshold, transverse', ...THRESHOLD })
  transverseThreshold!: number;

  @Quantity({
    label: 'Window',
    unit: 's',
    min: 0,
    plausible: [0, 10],
    default: 1,
    description: 'In a history, a force that is back over the threshold within this time is the same event.',
  })
  window!: number;

  @Quantity({
    label: 'Share screened out',
    symbol: '\\alpha_0',
    unit: '',
    min: 0,
    below: 1,
    default: 0,
    description: 'Of the time, in conditions left out because the force stays under the thresholds.',
  })
  screenedOut!: number;

  @Choice({ label: 'Distribution', options: distributionNames, default: 'weibull', clause: '6.4.8.2' })
  distribution!: DistributionName;

  @Quantity(ANNUAL_PROBABILITY)
  annualProbability!: number;

  @Quantity({ label: 'Bootstrap samples', unit: '', integer: true, min: 100, max: 10_000, default: 1000 })
  replicates!: number;

  @Quantity({ label: 'Seed', unit: '', integer: true, min: 0, max: 2 ** 32 - 1, default: 1 })
  seed!: number;
}
