import {
  Choice,
  conversionOf,
  DataFile,
  Flag,
  Id,
  Quantity,
  Rule,
  Table,
  Text,
  unchanged,
  type InputFile,
} from '@hullmark/checks';
import { distributionNames, type DistributionName } from '@hullmark/numerics';
import { MODEL_SCALE, modelScalesOf } from '../model-scale';
import { PeakColumns } from './peak-columns';
import { FEWEST_FITTED } from './sample-size';

const SIZE = { label: 'Size of the area', unit: 'm²', above: 0, optional: true } as const;

@Rule(
  'area',
  ({ area = '' }: Peak) => !/^(mean|average):?$/i.test(area),
  'a loaded area; remove any row of means',
)
export class Peak {
  @Quantity({
    label: 'Peak pressure',
    symbol: 'p',
    unit: '',
    unitColumn: 'pressureUnit',
    aliases: ['p', 'peak', 'peaks'],
    description: "In the record's own unit.",
  })
  pressure!: number;

  @Text({ label: 'Loaded area', optional: true, longest: 100 })
  area?: string;

  @Quantity(SIZE)
  size?: number;

  @Text({ label: 'Unit of pressure', optional: true, longest: 40, aliases: ['unit'] })
  pressureUnit?: string;

  @Quantity({ label: 'Threshold over which it was picked', unit: '', min: 0, optional: true })
  threshold?: number;

  @Quantity(MODEL_SCALE)
  modelScale?: number;
}

class MeasuredArea {
  @Id({ label: 'Loaded area' })
  area!: string;

  @Quantity(SIZE)
  size?: number;

  @Quantity({ label: 'Impacts found', unit: '', min: 0, integer: true, optional: true })
  impacts?: number;

  @Quantity({ label: 'Event rate found, full scale', unit: '1/h', min: 0, optional: true })
  eventRate?: number;
}

/** One spelling of each unit among those named. */
export const distinctUnits = (named: readonly (string | undefined)[]): string[] =>
  [...new Set(named.flatMap((unit) => unit ?? []))].filter(
    (unit, at, all) => !all.slice(0, at).some((earlier) => conversionOf(unit, earlier) === unchanged),
  );

export const unitsIn = ({ pressureUnit, peaks = [] }: PeaksInput): string[] =>
  distinctUnits([pressureUnit, ...peaks.map((peak) => peak.pressureUnit).sort()]);

function areaOfTwoSizes({ peaks = [], areas = [] }: PeaksInput): string | undefined {
  const sizes = new Map<string, number>();
  for (const { area = 'the area', size } of [...areas, ...peaks]) {
    if (size === undefined) continue;
    const first = sizes.get(area) ?? size;
    if (first !== size) return `${area} has both ${first} and ${size} m²`;
    sizes.set(area, size);
  }
  return undefined;
}

const namesEveryArea = ({ peaks, areas }: PeaksInput): boolean =>
  peaks?.every(({ area }) => area !== undefined) === true ||
  (areas === undefined && !peaks?.some(({ area }) => area !== undefined));

@Rule(
  'peaks',
  (input: PeaksInput) => (input.peaks === undefined) !== (input.peakFile === undefined),
  'either peaks or peakFile',
)
@Rule('peaks', namesEveryArea, 'an area in every row, since areas are named elsewhere')
@Rule(
  'peaks',
  (input: PeaksInput) => !areaOfTwoSizes(input),
  (input: PeaksInput) => `one size for each area, but ${areaOfTwoSizes(input) ?? ''}`,
)
@Rule(
  'pressureUnit',
  (input: PeaksInput) => unitsIn(input).length <= 1,
  (input: PeaksInput) => `one unit for all the peaks and the threshold, not ${unitsIn(input).join(' and ')}`,
)
@Rule(
  'peaks',
  ({ peaks }: PeaksInput) => modelScalesOf(peaks).length <= 1,
  ({ peaks }: PeaksInput) => `models of one scale, not ${modelScalesOf(peaks).join(' and ')}`,
)
export class PeaksInput {
  @Table(Peak, {
    label: 'Peaks',
    judged: false,
    optional: true,
    description: 'A row for each impact of one test condition.',
  })
  peaks?: Peak[];

  @DataFile(PeakColumns, {
    label: 'File of peak columns',
    optional: true,
    description:
      "In place of peaks: a laboratory's table of one area, with columns of peaks under any headings.",
  })
  peakFile?: InputFile<PeakColumns>;

  @Table(MeasuredArea, {
    label: 'Areas measured',
    judged: false,
    optional: true,
    description: 'With these, an area that had no impact is reported too.',
  })
  areas?: MeasuredArea[];

  @Quantity({
    label: 'Threshold',
    symbol: 'u',
    unit: '',
    min: 0,
    description: 'In the unit of the peaks. Only peaks above it count.',
  })
  threshold!: number;

  @Text({ label: 'Unit of pressure', optional: true, longest: 40 })
  pressureUnit?: string;

  @Quantity({
    label: 'Duration at full scale',
    symbol: 'T',
    unit: 'h',
    above: 0,
    plausible: [1, 200],
    optional: true,
    description: 'Without it the peaks are fitted, but there is no 3-hour pressure.',
  })
  duration?: number;

  @Quantity({
    label: 'Fewest impacts for a fit',
    unit: '',
    integer: true,
    min: 10,
    default: FEWEST_FITTED,
    plausible: [FEWEST_FITTED, 10_000],
  })
  minimumImpacts!: number;

  @Flag({
    label: 'Leave out areas with too few impacts',
    default: false,
    description:
      'They then become a question for the reviewer, and no longer a gap. The long term bounds them either way.',
  })
  leaveOutSparseAreas!: boolean;

  @Quantity({ label: 'Confidence level', unit: '', min: 0.5, max: 0.99, default: 0.95 })
  confidence!: number;

  @Quantity({ label: 'Bootstrap samples', unit: '', integer: true, min: 100, max: 10_000, default: 1000 })
  replicates!: number;

  @Quantity({
    label: 'Simulated samples for the tests of fit',
    unit: '',
    integer: true,
    min: 199,
    max: 10_000,
    default: 499,
  })
  testReplicates!: number;

  @Quantity({ label: 'Seed', unit: '', integer: true, min: 0, max: 2 ** 32 - 1, default: 1 })
  seed!: number;

  @Text({
    label: 'Area for the threshold diagnostics',
    optional: true,
    description: 'Unless given, the one with the highest 3-hour pressure.',
  })
  diagnosedArea?: string;
}

export type ShortTermInput = PeaksInput & { distribution: DistributionName };

/** The input of a society that recommends this distribution. */
export function shortTermInput(recommended: DistributionName, clause: string): new () => ShortTermInput {
  class Input extends PeaksInput {
    @Choice({ label: 'Distribution', options: distributionNames, default: recommended, clause })
    distribution!: DistributionName;
  }
  return Input;
}
