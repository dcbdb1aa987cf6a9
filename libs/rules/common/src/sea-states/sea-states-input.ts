import { Choice, Flag, formatNumber, Group, Quantity, Table } from '@hullmark/checks';
import { Faultless } from '../faultless';
import { sumOf } from '../lists';
import { MembraneTank } from '../membrane-tank';
import { RaoInput, SpectrumForm, SPEED } from '../motions';
import { HeadingAnalysis, HeadingProbability, sumsToOne } from './headings';
import { periodKinds, ScatterRow, scatterFault, scatterOf, standardRows } from './scatter';
import { standardWaveData, type StandardScatter } from './standard-wave-data';

const HEIGHT_LIMIT = { unit: 'm', above: 0, plausible: [1, 20], optional: true } as const;
const ACCELERATION = {
  description: "At the tank's centre, at the 1/10 level, without gravity.",
  unit: 'm/s²',
  above: 0,
  plausible: [0.5, 15],
  optional: true,
} as const;

export class Filling {
  @Quantity({
    label: 'Filling',
    description: "A fraction of the tank's height.",
    unit: '',
    above: 0,
    below: 1,
  })
  filling!: number;

  @Quantity({ label: 'Probability', unit: '', above: 0, max: 1 })
  probability!: number;

  @Quantity({ label: 'Greatest wave height at this filling', ...HEIGHT_LIMIT })
  maxHs?: number;
}

class OperabilityLimits {
  @Quantity({ label: 'Greatest wave height', ...HEIGHT_LIMIT })
  hs?: number;

  @Quantity({
    label: 'Greatest roll',
    description: 'At the 1/10 level.',
    unit: 'deg',
    above: 0,
    plausible: [3, 45],
    optional: true,
  })
  roll?: number;

  @Quantity({ label: 'Greatest vertical acceleration', ...ACCELERATION })
  verticalAcceleration?: number;

  @Quantity({ label: 'Greatest lateral acceleration', ...ACCELERATION })
  lateralAcceleration?: number;
}

export function scatterRowsOf({
  scatter,
  standardScatter,
  rev2Period,
}: SeaStatesInput): readonly ScatterRow[] {
  if (!standardScatter) return scatter ?? [];
  return standardRows(standardScatter, standardScatter === 'iacs-rec34-rev1' ? 'tz' : (rev2Period ?? 't0m1'));
}

function headingFault(input: SeaStatesInput): string | undefined {
  if (!input.headingProbabilities) return undefined;
  const rows = scatterRowsOf(input);
  const { periodKind, cells } = scatterOf(rows);
  const classes = rows.map((row) => ({ hs: row.hs, period: row[periodKind] ?? NaN }));
  return new HeadingAnalysis(input.headingProbabilities).faultAgainst(cells, classes);
}

function fillingFault({ fillings }: SeaStatesInput): string | undefined {
  if (new Set(fillings.map(({ filling }) => filling)).size < fillings.length) return 'each filling once';
  const sum = sumOf(fillings.map(({ probability }) => probability));
  return sumsToOne(sum) ? undefined : `probabilities that sum to 1, but they sum to ${formatNumber(sum)}`;
}

@Faultless<SeaStatesInput>('scatter', ({ scatter, standardScatter }) =>
  (scatter === undefined) === (standardScatter === undefined)
    ? 'either this or standardScatter, and not both'
    : scatter && scatterFault(scatter),
)
@Faultless<SeaStatesInput>('waves', ({ scatter, waves }) =>
  scatter && !waves ? "the spectrum of the site's sea states" : undefined,
)
@Faultless<SeaStatesInput>('rev2Period', ({ rev2Period, standardScatter }) =>
  rev2Period && standardScatter !== 'iacs-rec34-rev2' ? 'only with iacs-rec34-rev2' : undefined,
)
@Faultless<SeaStatesInput>('headingProbabilities', headingFault)
@Faultless<SeaStatesInput>('fillings', fillingFault)
export class SeaStatesInput extends RaoInput {
  @Choice({ label: 'Standard scatter diagram', options: Object.keys(standardWaveData), optional: true })
  standardScatter?: StandardScatter;

  @Choice({
    label: 'Mean period of Rev.2',
    description: 't0m1 is 2π m₋₁/m₀, and is taken as an unconfirmed default. tm01 is 2π m₀/m₁.',
    options: ['t0m1', 'tm01'],
    optional: true,
  })
  rev2Period?: 't0m1' | 'tm01';

  @Table(ScatterRow, {
    label: "Site's scatter diagram",
    description:
      'Rows, or a matrix with hs/tz or the like in its corner. Each figure is the middle of its class.',
    judged: false,
    optional: true,
    matrix: { side: 'hs', top: periodKinds, cells: 'occurrences' },
  })
  scatter?: ScatterRow[];

  @Group(SpectrumForm, {
    label: 'Wave spectrum',
    description: "By default, the standard diagram's own.",
    optional: true,
  })
  waves?: SpectrumForm;

  @Quantity({ label: 'Full speed', description: 'Zero for a moored unit.', symbol: 'V', ...SPEED })
  fullSpeed!: number;

  @Choice({ label: 'Step of equiprobable headings, in degrees', options: [5, 10, 15, 22.5, 30], default: 30 })
  headingStep!: number;

  @Flag({
    label: 'Equiprobable headings on both sides',
    description: 'They are anyway where the ship is not symmetric, or the tank is off its centre plane.',
    default: false,
  })
  bothSides!: boolean;

  @Table(HeadingProbability, {
    label: 'Heading analysis',
    description: 'Instead of equiprobable headings. Rows, or a matrix with hs/heading in its corner.',
    judged: false,
    optional: true,
    matrix: { side: 'hs', top: ['heading'], cells: 'probability' },
  })
  headingProbabilities?: HeadingProbability[];

  @Group(MembraneTank, { label: 'Tank', description: 'Measured inside the primary barrier.' })
  tank!: MembraneTank;

  @Table(Filling, { label: 'Fillings', judged: false })
  fillings!: Filling[];

  @Quantity({
    label: 'Share of the time in this loading condition',
    description:
      "It multiplies each condition's probability, so that the runs for several sets of RAOs can be joined.",
    unit: '',
    above: 0,
    max: 1,
    default: 1,
  })
  shareOfTime!: number;

  @Group(OperabilityLimits, { label: 'Operability limits' })
  limits!: OperabilityLimits;

  @Quantity({
    label: 'Return period of the envelope',
    description: "By default the guideline's, where it gives one.",
    unit: 'years',
    min: 0.01,
    plausible: [1, 100],
    optional: true,
  })
  returnPeriod?: number;

  @Quantity({
    label: 'Margin',
    description:
      "A sea state is critical where its encounter period lies within this fraction of the tank's period.",
    symbol: '\\mu',
    unit: '',
    above: 0,
    below: 1,
    plausible: [0.1, 0.5],
    default: 0.3,
  })
  margin!: number;

  @Quantity({
    label: 'Band of heights that makes one condition',
    unit: 'm',
    above: 0,
    plausible: [1, 6],
    optional: true,
  })
  heightStep?: number;

  @Quantity({
    label: 'Band of periods that makes one condition',
    unit: 's',
    above: 0,
    plausible: [1, 2],
    optional: true,
  })
  periodStep?: number;
}
