import { Choice, Id, Quantity, Rule, Table, Text } from '@hullmark/checks';

export class DropRecord {
  @Id({ label: 'Record', description: 'One sensor in one drop.' })
  id!: string;

  @Quantity({ label: 'Height of the drop', symbol: 'h', unit: 'm', above: 0, plausible: [0.02, 10] })
  dropHeight!: number;

  @Quantity({
    label: 'Speed at entry',
    symbol: 'V',
    unit: 'm/s',
    above: 0,
    plausible: [0.5, 15],
    optional: true,
    description: 'That of a free fall, unless given.',
  })
  entrySpeed?: number;

  @Quantity({
    label: 'Distance from the keel',
    symbol: 'x',
    unit: 'mm',
    above: 0,
    plausible: [5, 2000],
    description: 'Level, not along the face.',
  })
  distance!: number;
}

class DropSample {
  @Text({ label: 'Record' })
  record!: string;

  @Quantity({ label: 'Time', unit: 'ms', description: 'From when the keel touches the liquid.' })
  time!: number;

  @Quantity({ label: 'Pressure', unit: 'kPa', plausible: [-100, 5000] })
  pressure!: number;
}

const stray = ({ records, samples }: DropTestInput): string | undefined =>
  samples.find(({ record }) => !records.some(({ id }) => id === record))?.record;

@Rule(
  'samples',
  (input: DropTestInput) => stray(input) === undefined,
  (input: DropTestInput) => `only records that are listed, but ${stray(input) ?? ''} is not`,
)
export class DropTestInput {
  @Choice({ label: 'What is tested', options: ['sensors', 'cfd'] })
  subject!: 'sensors' | 'cfd';

  @Quantity({
    label: 'Deadrise angle',
    symbol: '\\beta',
    unit: 'deg',
    above: 0,
    below: 90,
    plausible: [1, 30],
  })
  deadrise!: number;

  @Quantity({
    label: 'Density of the liquid',
    symbol: '\\rho',
    unit: 't/m³',
    above: 0,
    plausible: [0.4, 1.1],
  })
  density!: number;

  @Table(DropRecord, { label: 'Records', judged: false })
  records!: DropRecord[];

  @Table(DropSample, { label: 'Pressure histories', judged: false })
  samples!: DropSample[];
}
