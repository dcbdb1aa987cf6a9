import {
  Choice,
  defineCheck,
  Id,
  Quantity,
  Rule,
  Table,
  term,
  tex,
  type SheetBuilder,
} from '@hullmark/checks';
import { relativeDifference } from '../relative-difference';

/** 7.5.7.3.1. */
const BAND = 0.1;
/** 7.5.6.3.1. */
const NAMED_SOURCES = ['sloshing', 'propeller', 'main-engine'] as const;

class Mode {
  @Id({ label: 'Mode', description: 'One mode at one filling.' })
  id!: string;

  @Quantity({
    label: 'Natural frequency',
    description: 'With the added mass of the LNG.',
    unit: 'Hz',
    above: 0,
    plausible: [0.5, 100],
  })
  frequency!: number;
}

const EXCITATION = { unit: 'Hz', above: 0, plausible: [0.02, 60] } as const;

@Rule(
  'highestFrequency',
  ({ frequency, highestFrequency = frequency }: Excitation) => highestFrequency >= frequency,
  'at least the frequency',
)
export class Excitation {
  @Id({ label: 'Excitation' })
  id!: string;

  @Choice({ label: 'Source', options: [...NAMED_SOURCES, 'other'] })
  source!: string;

  @Quantity({ label: 'Frequency', description: 'The lowest, where it runs over a range.', ...EXCITATION })
  frequency!: number;

  @Quantity({ label: 'Highest frequency', ...EXCITATION, optional: true })
  highestFrequency?: number;
}

class VibrationInput {
  @Table(Mode, { label: 'Modes', description: 'All of them, up to one above the highest band.' })
  modes!: Mode[];

  @Table(Excitation, { label: 'Excitations', clause: '7.5.6.3.1', judged: false })
  excitations!: Excitation[];
}

export const highestOf = ({ frequency, highestFrequency = frequency }: Excitation): number =>
  highestFrequency;

/** In Hz. The modes must be known up to one above it. */
export const topOfBands = (excitations: Excitation[]): number =>
  (1 + BAND) * excitations.reduce((highest, each) => Math.max(highest, highestOf(each)), 0);

function nearestExcitation(natural: number, excitations: Excitation[]) {
  return excitations
    .map((excitation) => {
      const frequency = Math.min(Math.max(natural, excitation.frequency), highestOf(excitation));
      return { id: excitation.id, frequency, separation: relativeDifference(natural, frequency) };
    })
    .sort((a, b) => (a.id < b.id ? -1 : 1))
    .reduce((nearest, each) => (each.separation < nearest.separation ? each : nearest));
}

const inHertz = (frequency: number): string => `${Number(frequency.toPrecision(5))} Hz`;

function reportMissing({ modes, excitations }: VibrationInput, sheet: SheetBuilder): void {
  for (const name of NAMED_SOURCES.filter((each) => !excitations.some(({ source }) => source === each))) {
    sheet.incomplete(`No excitation is given for the source ${name} (7.5.6.3.1).`);
  }
  const top = topOfBands(excitations);
  if (modes.every(({ frequency }) => frequency < top)) {
    sheet.incomplete(
      `The modes stop below ${top.toFixed(2)} Hz, the top of the highest band, so the next could lie in a band.`,
    );
  }
}

/** 7.5.7.3.1, for modes that are given or worked out. */
export function judgeModes(input: VibrationInput, sheet: SheetBuilder): void {
  const clause = '7.5.7.3.1';
  const table = sheet.table('modes', {
    title: 'Modes',
    columns: {
      id: { label: 'Mode' },
      frequency: { label: 'Natural frequency', symbol: 'f_n', unit: 'Hz' },
      excitation: { label: 'Nearest excitation' },
      excitationFrequency: { label: 'Its nearest frequency', symbol: 'f_e', unit: 'Hz' },
      separation: { label: 'Separation', symbol: '\\delta', unit: '', clause },
      utilisation: { label: 'Utilisation', unit: '' },
    },
  });
  for (const { id, frequency } of input.modes) {
    const nearest = nearestExcitation(frequency, input.excitations);
    const row = table.row(id, {
      frequency,
      excitation: nearest.id,
      excitationFrequency: nearest.frequency,
    });
    const [fn, fe] = [term('f_n', frequency), term('f_e', nearest.frequency)];
    const separation = row.value('separation', nearest.separation, tex`\frac{|${fn} - ${fe}|}{${fe}}`);
    row.criterion({
      id: 'separation',
      label: `Separation from ${nearest.id}`,
      clause,
      unit: '',
      demand: separation.value,
      relation: '>',
      limit: BAND,
      working: tex`${separation} > ${BAND}`,
      reason: `${inHertz(frequency)} lies within 10 % of ${inHertz(nearest.frequency)}.`,
    });
  }
  reportMissing(input, sheet);
  sheet.note({
    kind: 'reading',
    clause,
    text: 'The band is ±10 % of the excitation frequency, and includes its edges.',
  });
}

export const towerVibrationCheck = defineCheck({
  id: 'irs-lng/tower-vibration',
  title: 'Pump tower: vibration',
  clause: '7.5.7.3',
  revision: 1,
  kind: 'judging',
  input: VibrationInput,
  run: judgeModes,
});
