import { Choice, Id, Quantity, Rule, Table, Text } from '@hullmark/checks';
import {
  HEADING,
  RaoInput,
  SPECTRUM_FIELDS,
  SpectrumRules,
  SPEED,
  waveSpectrum,
  type SpectrumShape,
} from '@hullmark/rules-common';

const PERIOD = { unit: 's', min: 1, max: 60, plausible: [3, 25], optional: true } as const;

const periodsGiven = ({ tz, tp, meanPeriod }: SeaStateRow): number =>
  [tz, tp, meanPeriod].filter((period) => period !== undefined).length;

/** A wider Gauss spectrum would have part of its energy at negative frequencies. */
const isNarrowEnough = (row: SeaStateRow): boolean =>
  row.spectrum !== 'gauss' ||
  row.sigma === undefined ||
  periodsGiven(row) !== 1 ||
  3 * row.sigma <= (2 * Math.PI) / waveSpectrum(row, 1).tp;

@SpectrumRules
@Rule('tz', (row: SeaStateRow) => periodsGiven(row) === 1, 'exactly one of tz, tp and meanPeriod')
@Rule('sigma', isNarrowEnough, 'at most a third of the peak frequency')
class SeaStateRow {
  @Id({ label: 'Spectrum or sea state' })
  id!: string;

  @Choice(SPECTRUM_FIELDS.spectrum)
  spectrum!: SpectrumShape['spectrum'];

  @Quantity({
    label: 'Significant wave height',
    symbol: 'H_s',
    unit: 'm',
    above: 0,
    max: 40,
    plausible: [0.1, 20],
  })
  hs!: number;

  @Quantity({ label: 'Zero-crossing period', symbol: 'T_z', ...PERIOD })
  tz?: number;

  @Quantity({ label: 'Peak period', symbol: 'T_p', ...PERIOD })
  tp?: number;

  @Quantity({ label: 'Mean period', description: '2π m0/m1.', symbol: 'T_1', ...PERIOD })
  meanPeriod?: number;

  @Quantity({ label: 'Heading', symbol: '\\theta', ...HEADING })
  heading!: number;

  @Quantity(SPECTRUM_FIELDS.gamma)
  gamma?: number;

  @Quantity(SPECTRUM_FIELDS.sigma)
  sigma?: number;

  @Quantity(SPECTRUM_FIELDS.spreading)
  spreading?: number;

  @Quantity({
    label: 'Speed',
    description: "If it is not the input's.",
    symbol: 'V',
    ...SPEED,
    optional: true,
  })
  speed?: number;

  @Text({
    label: 'Part of',
    description: 'The sea state that this spectrum makes up with others, as a swell does with a wind sea.',
    optional: true,
  })
  partOf?: string;
}

export interface SeaState {
  name: string;
  rows: SeaStateRow[];
  speeds: Set<number>;
}

export function seaStatesOf(input: MotionsInput): SeaState[] {
  const states = new Map<string, SeaState>();
  for (const row of input.seaStates) {
    const name = row.partOf ?? row.id;
    const state = states.get(name) ?? { name, rows: [], speeds: new Set<number>() };
    state.rows.push(row);
    state.speeds.add(row.speed ?? input.speed);
    states.set(name, state);
  }
  return [...states.values()];
}

const withTwoSpeeds = (input: MotionsInput) => seaStatesOf(input).find(({ speeds }) => speeds.size > 1)?.name;

const partOfAPart = ({ seaStates }: MotionsInput) => {
  const parts = new Set(seaStates.filter(({ id, partOf = id }) => partOf !== id).map(({ id }) => id));
  return seaStates.find(({ partOf }) => partOf !== undefined && parts.has(partOf))?.id;
};

@Rule(
  'seaStates',
  (input: MotionsInput) => withTwoSpeeds(input) === undefined,
  (input) => `one speed for all the spectra of ${withTwoSpeeds(input) ?? ''}`,
)
@Rule(
  'seaStates',
  (input: MotionsInput) => partOfAPart(input) === undefined,
  (input) => `${partOfAPart(input) ?? ''} to be part of a sea state, not of another part`,
)
export class MotionsInput extends RaoInput {
  @Quantity({
    label: 'Speed',
    description: 'Also that of a table of RAOs for which none is stated.',
    symbol: 'V',
    ...SPEED,
  })
  speed!: number;

  @Table(SeaStateRow, { label: 'Sea states', clause: '4.3.2', judged: false })
  seaStates!: SeaStateRow[];
}
