import { Choice, Group, Id, Quantity, Rule, Table } from '@hullmark/checks';
import { HEIGHT, MOMENT } from '../scantlings/hull-girder';
import { SixConditions } from './loading-conditions';

const DRAUGHT = { symbol: 'T', unit: 'm', above: 0, max: 40, plausible: [3, 16] } as const;
const FROM_BOOKLET = { ...DRAUGHT, optional: true, description: 'From the trim and stability booklet.' };
const FROM_RULES = { unit: '', above: 0, description: 'From Part 3, Chapter 7 of the IRS Rules.' };

@Rule(
  'scantling',
  ({ scantling, ballast, lc3, lc4, lc5, lc6 }: Draughts) =>
    [ballast, lc3, lc4, lc5, lc6].every((draught = 0) => draught <= scantling),
  'a draught no less than any of the others',
)
class Draughts {
  @Quantity({ label: 'Scantling draught (LC1)', ...DRAUGHT, symbol: 'T_{sc}' })
  scantling!: number;

  @Quantity({
    label: 'Ballast draught (LC2)',
    ...DRAUGHT,
    symbol: 'T_{bal}',
    optional: true,
    description: 'Two thirds of the scantling draught, unless given.',
  })
  ballast?: number;

  @Quantity({ label: 'Draught in LC3', ...FROM_BOOKLET })
  lc3?: number;

  @Quantity({ label: 'Draught in LC4', ...FROM_BOOKLET })
  lc4?: number;

  @Quantity({ label: 'Draught in LC5', ...FROM_BOOKLET })
  lc5?: number;

  @Quantity({ label: 'Draught in LC6', ...FROM_BOOKLET })
  lc6?: number;
}

class Moments {
  @Quantity({ label: 'Still water bending moment', symbol: 'M_{sw}', ...MOMENT })
  stillWaterMoment!: number;

  @Quantity({ label: 'Vertical wave bending moment', symbol: 'M_w', ...MOMENT })
  waveMoment!: number;
}

class SeaPoint {
  @Id({ label: 'Point' })
  id!: string;

  @Quantity({ ...HEIGHT, symbol: 'h' })
  height!: number;
}

class BallastPoint extends SeaPoint {
  @Choice({
    label: 'Cargo tank',
    options: [1, 2, 3],
    description: "The model's tank that the ballast tank lies beside.",
  })
  tank!: number;

  @Quantity({ ...HEIGHT, label: 'Top of the ballast tank', symbol: 'T_{tank}' })
  tankTop!: number;
}

export class CargoHoldLoadsInput extends SixConditions {
  @Group(Draughts, { label: 'Draughts' })
  draughts!: Draughts;

  @Group(Moments, { label: 'Hogging', description: 'Signs are ignored.' })
  hogging!: Moments;

  @Group(Moments, { label: 'Sagging', description: 'Signs are ignored.' })
  sagging!: Moments;

  @Quantity({ label: 'Wave coefficient', symbol: 'C_w', ...FROM_RULES, plausible: [5, 11] })
  waveCoefficient!: number;

  @Quantity({ label: 'Service factor', symbol: 'R_s', ...FROM_RULES, plausible: [0.5, 1] })
  serviceFactor!: number;

  @Quantity({ label: 'Sea pressure factor', symbol: 'k_s', ...FROM_RULES, plausible: [1, 15] })
  seaPressureFactor!: number;

  @Quantity({
    label: 'Vertical acceleration',
    symbol: 'a_v',
    unit: '',
    min: 0,
    below: 1,
    plausible: [0.05, 0.7],
    description: 'As a fraction of g, from Part 3 of the IRS Rules.',
  })
  verticalAcceleration!: number;

  @Table(SeaPoint, { label: 'Points on the shell', judged: false })
  seaPoints!: SeaPoint[];

  @Table(BallastPoint, { label: 'Points in ballast tanks', judged: false })
  ballastPoints!: BallastPoint[];
}
