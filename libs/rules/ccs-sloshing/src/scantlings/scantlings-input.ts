import { Choice, Flag, Group, Quantity, Rule, Table } from '@hullmark/checks';
import { notOver } from '../boundary';
import { SloshingInput } from '../input/sloshing-input';
import { JudgedTankInput } from '../input/tank-input';
import { directions, type Direction } from '../tank';
import { PrimaryMemberInput, StiffenerInput, topOf, TrippingBracketInput } from './beam-input';
import type { PlacedMember } from './placed-member';
import { CorrugationInput, PlateInput } from './plating-input';

const moment = {
  description: 'Permissible, in still water at sea. Its sign is ignored.',
  unit: 'kN·m',
  min: -1e8,
  max: 1e8,
};

class HullGirderInput {
  @Quantity({
    label: "Tank's bottom above the baseline",
    symbol: 'z_b',
    unit: 'm',
    min: 0,
    plausible: [0, 30],
  })
  tankBottom!: number;

  @Quantity({
    label: 'Neutral axis above the baseline',
    symbol: 'z_{NA}',
    unit: 'm',
    above: 0,
    plausible: [1, 20],
  })
  neutralAxis!: number;

  @Quantity({
    label: 'Net moment of inertia',
    description: 'With half of each corrosion addition taken off (1.2.4).',
    symbol: 'I_v',
    unit: 'm⁴',
    above: 0,
    max: 1e4,
    plausible: [0.5, 3000],
  })
  inertia!: number;

  @Quantity({ label: 'Hogging moment', symbol: 'M_{hog}', ...moment, plausible: [1e4, 2e7] })
  hoggingMoment!: number;

  @Quantity({ label: 'Sagging moment', symbol: 'M_{sag}', ...moment })
  saggingMoment!: number;
}

class Level3PressureInput {
  @Choice({ label: 'Direction', options: directions })
  direction!: Direction;

  @Quantity({ label: 'Filling, as a fraction of the height', symbol: 'h_f / h', unit: '', above: 0, max: 1 })
  fill!: number;

  @Quantity({ label: 'Above the bottom', symbol: 'z', unit: 'm', min: 0 })
  height!: number;

  @Quantity({ label: 'Impact pressure', symbol: 'p_3', unit: 'kN/m²', min: 0, plausible: [0, 5000] })
  pressure!: number;
}

const memberTables = ['plates', 'corrugations', 'stiffeners', 'primaryMembers', 'trippingBrackets'] as const;
export type MemberTable = (typeof memberTables)[number];

export const membersOf = (input: ScantlingsInput): PlacedMember[] =>
  memberTables.flatMap((name): PlacedMember[] => input[name] ?? []);

function InsideTank(name: MemberTable) {
  const outside = ({ tank, [name]: members = [] }: ScantlingsInput) =>
    members.find(
      (member) =>
        !notOver(topOf(member), tank.height) ||
        (member.fromTransverseBulkhead ?? 0) > tank.length / 2 ||
        (member.fromLongitudinalBulkhead ?? 0) > tank.breadth / 2,
    );
  return Rule<ScantlingsInput>(
    name,
    (input) => outside(input) === undefined,
    (input) =>
      `members within the tank's height of ${input.tank.height} m, and no further from the nearer bulkhead than half its length or breadth, which ${outside(input)?.id ?? ''} is not`,
  );
}

/** In kN·m. A permissible moment is of the order of L²B, and a thousandth of that in MN·m. */
const leastMoment = ({ ship }: ScantlingsInput): number => Math.round(0.01 * ship.length ** 2 * ship.breadth);

const csrShips = ['none', 'oil-tanker', 'bulk-carrier'] as const;
const level3Sources = ['appendix-1', 'other-method', 'model-test'] as const;
const firstFrame = { unit: 'm', above: 0, plausible: [1, 12], optional: true } as const;

@Rule(
  'plates',
  (input: ScantlingsInput) => membersOf(input).length > 0,
  `at least one row here or in ${memberTables.slice(1).join(', ')}`,
)
@Rule(
  'csr',
  ({ csr, ship }: ScantlingsInput) => csr !== 'oil-tanker' || (ship.type ?? 'tanker') === 'tanker',
  "none or bulk-carrier, since the ship's type is not tanker",
)
@Rule(
  'nonCorrosive',
  ({ nonCorrosive, tank }: ScantlingsInput) => !nonCorrosive || tank.use === 'cargo',
  'false for a ballast tank',
)
@Rule(
  'level3Pressures',
  ({ level3Pressures = [], tank }: ScantlingsInput) =>
    level3Pressures.every(({ height }) => notOver(height, tank.height)),
  ({ tank }) => `heights within the tank's ${tank.height} m`,
)
@Rule(
  'hullGirder.hoggingMoment',
  (input: ScantlingsInput) =>
    !input.hullGirder ||
    Math.max(Math.abs(input.hullGirder.hoggingMoment), Math.abs(input.hullGirder.saggingMoment)) >=
      leastMoment(input),
  (input) => `a permissible moment in kN·m: at least ${leastMoment(input)} for this ship, hogging or sagging`,
)
@InsideTank('plates')
@InsideTank('corrugations')
@InsideTank('stiffeners')
@InsideTank('primaryMembers')
@InsideTank('trippingBrackets')
export class ScantlingsInput extends SloshingInput {
  @Group(JudgedTankInput, { label: 'Tank' })
  declare tank: JudgedTankInput;

  @Choice({ label: 'Common Structural Rules ship', options: csrShips, default: 'none', clause: '3.1.6, 3.4' })
  csr!: (typeof csrShips)[number];

  @Flag({ label: 'The tank is in the cargo region', default: true, clause: 'Table 3.2.1' })
  inCargoRegion!: boolean;

  @Flag({ label: 'The inside of the tank is non-corrosive', default: false, clause: 'Table 3.1.6' })
  nonCorrosive!: boolean;

  @Quantity({
    label: 'First web frame from a transverse bulkhead',
    symbol: 's_{wf}',
    ...firstFrame,
    clause: '3.1.3(4)',
  })
  firstWebFrame?: number;

  @Quantity({
    label: 'First girder from a longitudinal bulkhead',
    symbol: 's_{grd}',
    ...firstFrame,
    clause: '3.1.4(4)',
  })
  firstGirder?: number;

  @Group(HullGirderInput, {
    label: 'Hull girder at the tank',
    description: 'Needed for longitudinal strength members in the cargo region.',
    optional: true,
    clause: '3.2.1(1)',
  })
  hullGirder?: HullGirderInput;

  @Choice({
    label: 'Source of the level 3 pressures',
    options: level3Sources,
    default: 'other-method',
    clause: '2.5.4',
  })
  level3Source!: (typeof level3Sources)[number];

  @Table(Level3PressureInput, {
    label: 'Level 3 pressures',
    description:
      'Over the height, for each filling at level 3. Static pressure and dynamic amplification included.',
    optional: true,
    judged: false,
    clause: '2.5.4',
  })
  level3Pressures?: Level3PressureInput[];

  @Table(PlateInput, { label: 'Plane plating and webs', optional: true })
  plates?: PlateInput[];

  @Table(CorrugationInput, { label: 'Corrugated bulkheads', optional: true })
  corrugations?: CorrugationInput[];

  @Table(StiffenerInput, { label: 'Stiffeners', optional: true })
  stiffeners?: StiffenerInput[];

  @Table(PrimaryMemberInput, { label: 'Stringers and vertical girders', optional: true })
  primaryMembers?: PrimaryMemberInput[];

  @Table(TrippingBracketInput, { label: 'Tripping brackets', optional: true })
  trippingBrackets?: TrippingBracketInput[];
}
