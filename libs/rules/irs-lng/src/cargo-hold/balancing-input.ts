import { Choice, Group, Id, Quantity, Rule, Table } from '@hullmark/checks';
import { MOMENT } from '../scantlings/hull-girder';
import { conditionIds, isCondition, loadingConditions, SixConditions } from './loading-conditions';

const POSITION = { unit: 'm', min: -600, max: 600 } as const;
const REACTION = {
  unit: 'kN',
  description: 'The greater of the vertical and transverse reactions. Its sign is ignored.',
} as const;

@Rule(
  'target',
  ({ aftEnd, target, foreEnd }: Model) => aftEnd < target && target < foreEnd,
  'a position forward of the aft end and aft of the fore end',
)
class Model {
  @Quantity({ label: 'Aft end', symbol: 'X_A', ...POSITION })
  aftEnd!: number;

  @Quantity({ label: 'Centre of the middle tank', symbol: 'X_{target}', ...POSITION })
  target!: number;

  @Quantity({ label: 'Fore end', symbol: 'X_F', ...POSITION })
  foreEnd!: number;
}

@Rule('id', ({ id }: ConditionRow) => isCondition(id), `one of ${conditionIds.join(', ')}`)
class ConditionRow {
  @Id({ label: 'Condition' })
  id!: string;
}

const hogs = (id: string): boolean => isCondition(id) && loadingConditions[id].bending === 'hogging';

@Rule(
  'targetMoment',
  ({ id, targetMoment }: Target) => !isCondition(id) || (hogs(id) ? targetMoment > 0 : targetMoment < 0),
  ({ id }: Target) => `a ${hogs(id) ? 'hogging (positive)' : 'sagging (negative)'} moment, as ${id} has`,
)
class Target extends ConditionRow {
  @Quantity({
    label: 'Target moment',
    symbol: 'M_{target}',
    clause: '3.2.8.1',
    ...MOMENT,
    description: 'Hogging is positive.',
  })
  targetMoment!: number;
}

@Rule('end', ({ start, end }: Load) => end >= start, 'a position at or forward of the start')
class Load {
  @Choice({ label: 'Condition', options: conditionIds })
  condition!: string;

  @Quantity({ label: 'Start', ...POSITION })
  start!: number;

  @Quantity({ label: 'End', ...POSITION, description: 'The same as the start, for a point load.' })
  end!: number;

  // Forces in N would widen the limit on the reactions a thousandfold, so the largest are refused.
  @Quantity({
    label: 'Force',
    unit: 'kN',
    min: -5e6,
    max: 5e6,
    plausible: [-1e6, 1e6],
    description: 'Upward, and spread evenly from start to end.',
  })
  force!: number;
}

export class ModelResult extends ConditionRow {
  @Quantity({
    label: 'Moment reached at the target',
    symbol: 'M_{FE}',
    ...MOMENT,
    description: 'Hogging is positive.',
  })
  moment!: number;

  @Quantity({ label: 'Aft reaction', symbol: 'R_A', ...REACTION })
  aftReaction!: number;

  @Quantity({ label: 'Fore reaction', symbol: 'R_F', ...REACTION })
  foreReaction!: number;
}

const strayLoad = ({ model, loads }: BalancingInput) =>
  loads.findIndex(({ start, end }) => start < model.aftEnd || end > model.foreEnd);

const strayCondition = ({ conditions, loads, results = [] }: BalancingInput) =>
  [...loads.map(({ condition }) => condition), ...results.map(({ id }) => id)].find(
    (named) => !conditions.some(({ id }) => id === named),
  );

@Rule(
  'loads',
  (input: BalancingInput) => strayLoad(input) < 0,
  (input: BalancingInput) => `loads between the model's ends, which row ${strayLoad(input) + 1} is not`,
)
@Rule(
  'conditions',
  (input: BalancingInput) => strayCondition(input) === undefined,
  (input: BalancingInput) => `a row for ${strayCondition(input) ?? ''}, which has loads or results`,
)
export class BalancingInput extends SixConditions {
  @Group(Model, { label: 'Model', description: 'Positions run forward.' })
  model!: Model;

  @Table(Target, { label: 'Loading conditions' })
  conditions!: Target[];

  @Table(Load, {
    label: 'Vertical loads',
    judged: false,
    description: 'Weights and pressures, before balancing.',
  })
  loads!: Load[];

  @Table(ModelResult, {
    label: 'Results of the balanced model',
    judged: false,
    optional: true,
    description: 'Leave out at first, to get the end loads to apply.',
  })
  results?: ModelResult[];
}
