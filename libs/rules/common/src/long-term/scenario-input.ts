import { Choice, Id, Quantity, Rule, Table, Text } from '@hullmark/checks';
import { distributionNames, type DistributionName } from '@hullmark/numerics';
import { Faultless } from '../faultless';
import { MODEL_SCALE } from '../model-scale';
import { faultIn, SCENARIO_RULES } from './scenario-faults';

const PROBABILITY = { symbol: '\\alpha', unit: '', min: 0, max: 1 } as const;
const EVENT_RATE = { label: 'Event rate', symbol: 'ER', unit: '1/h', min: 0, plausible: [0, 5000] } as const;
const LOCATION = { label: 'Location', symbol: '\\mu', unit: '', optional: true } as const;
const SCALE = { label: 'Scale', symbol: '\\sigma', unit: '', above: 0 } as const;
const SHAPE = { label: 'Shape', symbol: '\\xi', unit: '' } as const;

@Rule(
  'shape',
  ({ distribution, shape = 1 }: ConditionRow) => distribution !== 'weibull' || shape > 0,
  'a Weibull shape above 0',
)
export class ConditionRow {
  @Text({ label: 'Condition', description: 'A filling, sea state and heading. It has a row for each area.' })
  id!: string;

  @Quantity({ label: 'Probability', ...PROBABILITY, optional: true })
  probability?: number;

  @Text({
    label: 'Loaded area',
    description: 'A row with no area and no impacts stands for every area.',
    optional: true,
  })
  area?: string;

  @Quantity({ label: 'Size', description: 'At full scale.', unit: 'm²', above: 0, optional: true })
  size?: number;

  @Quantity({ ...EVENT_RATE, description: 'Impacts in a full-scale hour.' })
  eventRate!: number;

  @Quantity({
    label: 'Impacts',
    description: 'In the test.',
    symbol: 'n',
    unit: '',
    integer: true,
    min: 0,
    optional: true,
  })
  impacts?: number;

  @Quantity({
    label: 'Greatest peak',
    description: 'With it and the threshold, a row of too few impacts for a fit is bounded.',
    unit: '',
    above: 0,
    optional: true,
  })
  maxPressure?: number;

  @Choice({ label: 'Distribution', options: distributionNames, optional: true })
  distribution?: DistributionName;

  @Quantity({ label: 'Threshold', unit: '', min: 0, optional: true })
  threshold?: number;

  @Quantity({ ...LOCATION, description: 'A Pareto location is the threshold, unless given.' })
  location?: number;

  @Quantity({ ...SCALE, optional: true })
  scale?: number;

  @Quantity({ ...SHAPE, description: 'A positive Pareto shape is a heavy tail.', optional: true })
  shape?: number;

  @Text({ label: 'Unit of pressure', optional: true })
  pressureUnit?: string;

  @Quantity(MODEL_SCALE)
  modelScale?: number;
}

export class ReplicateRow {
  @Text({ label: 'Condition' })
  id!: string;

  @Text({ label: 'Loaded area', optional: true })
  area?: string;

  @Quantity({ label: 'Replicate', unit: '', integer: true, min: 0 })
  replicate!: number;

  @Quantity(LOCATION)
  location?: number;

  @Quantity(SCALE)
  scale!: number;

  @Quantity(SHAPE)
  shape!: number;

  @Quantity({ ...EVENT_RATE, optional: true })
  eventRate?: number;

  @Quantity({ label: 'Fitted scale', description: "It must be its condition's.", unit: '', optional: true })
  fittedScale?: number;

  @Quantity({ label: 'Fitted shape', description: "It must be its condition's.", unit: '', optional: true })
  fittedShape?: number;

  @Choice({
    label: 'Distribution',
    description: "It must be its condition's.",
    options: distributionNames,
    optional: true,
  })
  distribution?: DistributionName;
}

class ConditionProbability {
  @Id({ label: 'Condition' })
  id!: string;

  @Quantity({ label: 'Probability', ...PROBABILITY })
  probability!: number;
}

const scenarioRule = (path: keyof typeof SCENARIO_RULES) =>
  Faultless<ScenarioInput>(path, (input) => faultIn(input, path));

/** The sailing conditions of a ship's life, each with the short-term law of its impacts. */
@scenarioRule('conditions')
@scenarioRule('bootstrap')
@scenarioRule('screenedOut')
export class ScenarioInput {
  @Table(ConditionRow, {
    label: 'Conditions',
    description: 'Pressures are at model scale, in the unit of the records.',
    judged: false,
  })
  conditions!: ConditionRow[];

  @Table(ConditionProbability, {
    label: 'Probabilities',
    description: 'For the conditions that give none of their own.',
    optional: true,
    judged: false,
  })
  probabilities?: ConditionProbability[];

  @Quantity({
    label: 'Share screened out',
    description: 'Of the time, in conditions left out as free of impacts. It may be rounded up to 0.001.',
    symbol: '\\alpha_0',
    unit: '',
    min: 0,
    below: 1,
    default: 0,
  })
  screenedOut!: number;

  @Table(ReplicateRow, { label: 'Bootstrap replicates', optional: true, judged: false })
  bootstrap?: ReplicateRow[];

  @Quantity({ label: 'Confidence level', unit: '', min: 0.5, below: 1, default: 0.95 })
  confidence!: number;

  @Text({ label: 'Unit of pressure', description: 'Where the conditions name none.', optional: true })
  pressureUnit?: string;
}
