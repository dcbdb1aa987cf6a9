import { Choice, Id, Quantity, Rule, Table, Text } from '@hullmark/checks';
import { combinations, type Combination } from './acceptance';
import { senses, standardConditions } from './table-12';

const DRAUGHT = { unit: 'm', above: 0, max: 50, plausible: [3, 20] } as const;
const SHARE = { unit: '%', min: 0, description: 'Its size, as a share of the permissible one.' } as const;

const conditions = [...standardConditions, 'TC5', 'additional'] as const;

@Rule(
  'combination',
  (row: AnalysedCase) =>
    row.combination === 'S+D' || row.condition === 'TC5' || row.condition === 'additional',
  'S+D, since TC1 to TC4 are seagoing conditions',
)
export class AnalysedCase {
  @Id({ label: 'Load case', description: 'As the results name it.' })
  loadCase!: string;

  @Choice({ label: 'Loading condition', options: conditions })
  condition!: (typeof conditions)[number];

  @Choice({ label: 'Combination', options: combinations })
  combination!: Combination;

  @Choice({ label: 'Still water bending', options: senses })
  sense!: (typeof senses)[number];

  @Text({ label: 'Dynamic load case', optional: true, description: 'Such as HSM1 or BSR-1P.' })
  dynamicLoadCase?: string;

  @Quantity({ label: 'Draught', symbol: 'T_{LC}', ...DRAUGHT })
  draught!: number;

  @Quantity({ label: 'Still water bending moment', symbol: 'M', ...SHARE })
  bendingMoment!: number;

  @Quantity({ label: 'Still water shear force', symbol: 'Q', ...SHARE })
  shearForce!: number;
}

@Rule(
  'ballastDraught',
  (input: LoadCombinationsInput) => input.ballastDraught <= input.scantlingDraught,
  'no more than the scantling draught',
)
export class LoadCombinationsInput {
  @Quantity({ label: 'Scantling draught', symbol: 'T_{SC}', ...DRAUGHT })
  scantlingDraught!: number;

  @Quantity({ label: 'Ballast draught', symbol: 'T_{BAL}', ...DRAUGHT })
  ballastDraught!: number;

  @Table(AnalysedCase, { label: 'Load cases analysed' })
  loadCases!: AnalysedCase[];
}
