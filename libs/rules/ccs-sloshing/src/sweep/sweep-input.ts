import { Choice, formatNumber, Group, Quantity, Rule, Table } from '@hullmark/checks';
import { TankInput } from '../input/tank-input';
import { obstacles } from '../liquid-motion';
import { directions, surfaceSpan, type Direction } from '../tank';
import { CentreInput, SolverInput, TowerInput } from './solver-input';
import { MOST_HOURS, sweepCost } from './sweep-cost';

export class SweptFilling {
  @Choice({ label: 'Direction', options: directions })
  direction!: Direction;

  @Quantity({
    label: 'Filling, as a fraction of the height',
    symbol: 'h_f / h',
    unit: '',
    above: 0,
    max: 0.98,
  })
  fill!: number;

  @Quantity({
    label: 'Amplitude of roll or pitch',
    unit: 'deg',
    above: 0,
    max: 60,
    plausible: [1, 45],
    clause: '2.5.4',
  })
  angle!: number;
}

const swept = ({ fillings }: SweepInput, direction: Direction) =>
  fillings.some((each) => each.direction === direction);

const isObstructed = (input: SweepInput) =>
  directions.some((direction) => {
    const { wash, web, bottom } = obstacles[direction];
    const members = input.tank.members?.filter(({ kind }) => kind === wash || kind === web) ?? [];
    return swept(input, direction) && (members.length > 0 || input.tank[bottom] !== undefined);
  });

const towerFits = ({ tank, tower }: SweepInput) =>
  !tower ||
  (2 * Math.abs(tower.forward) < tank.length &&
    [0, tank.height].every((z) => 2 * Math.abs(tower.toPort) < surfaceSpan(tank, 'transverse', z)));

@Rule('fillings', ({ fillings }: SweepInput) => fillings.length > 0, 'at least one filling')
@Rule(
  'fillings',
  ({ fillings }: SweepInput) =>
    new Set(fillings.map(({ direction, fill }) => `${direction} ${fill.toPrecision(10)}`)).size ===
    fillings.length,
  'each filling once in each direction',
)
@Rule(
  'fillings',
  ({ fillings, tank }: SweepInput) =>
    fillings.every(({ fill }) => Math.min(fill, 1 - fill) * tank.height > (tank.containmentThickness ?? 0)),
  'fillings whose surface lies inside the containment system',
)
@Rule(
  'tank',
  (input: SweepInput) => !isObstructed(input),
  'a tank with no internal member across the flow, which a sweep cannot model',
)
@Rule(
  'centre.forward',
  (input: SweepInput) => input.centre.forward !== undefined || !swept(input, 'longitudinal'),
  "the centre of pitch's distance from the tank, since a filling is longitudinal",
)
@Rule('tower', towerFits, "a place between the tank's flat bottom and its flat top")
@Rule(
  'rows',
  (input: SweepInput) => !(sweepCost(input).hours > MOST_HOURS),
  (input: SweepInput) => {
    const { cases, hours } = sweepCost(input);
    return `a sweep of at most ${MOST_HOURS} h on one core, but its ${cases} cases would take about ${formatNumber(Number(hours.toPrecision(2)))} h. Give fewer rows, periods, cycles or fillings`;
  },
)
export class SweepInput extends SolverInput {
  @Group(TankInput, { label: 'Tank' })
  tank!: TankInput;

  @Table(SweptFilling, {
    label: 'Fillings at level 3',
    description: 'The tables transverseLevel3 and longitudinalLevel3 of ccs-sloshing/loads can be linked.',
    judged: false,
    clause: '2.5.4',
  })
  fillings!: SweptFilling[];

  @Group(CentreInput, { label: 'Centre of roll and pitch' })
  centre!: CentreInput;

  @Quantity({
    label: 'Periods at each filling',
    description: "Evenly from 0.7 to 1.2 times the liquid's natural period.",
    unit: '',
    integer: true,
    min: 2,
    max: 51,
    default: 11,
    clause: '2.5.4(3)',
  })
  periods!: number;

  @Quantity({
    label: 'Cycles in each case',
    description: 'The motion grows from rest over the first.',
    unit: '',
    integer: true,
    min: 2,
    max: 200,
    default: 10,
  })
  cycles!: number;

  @Quantity({
    label: "Rows of cells over the tank's height",
    description: 'The columns follow, so that the cells are near square.',
    unit: '',
    integer: true,
    min: 12,
    max: 1000,
    default: 60,
    clause: 'Appendix 1, 2(3)',
  })
  rows!: number;

  @Group(TowerInput, { label: 'Pump tower', description: 'For the flow along its line.', optional: true })
  tower?: TowerInput;
}
