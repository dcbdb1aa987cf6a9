import { Choice, DataFile, Quantities, Quantity, Rule, type InputFile } from '@hullmark/checks';

const DIRECTIONS = ['x', 'y', 'z', '-x', '-y', '-z'] as const;
export type CaseDirection = (typeof DIRECTIONS)[number];

@Rule('up', ({ forward, up }: ProbesInput) => forward.at(-1) !== up.at(-1), 'another axis than forward')
export class ProbesInput {
  @DataFile({ label: 'Velocity probes', description: 'The file U of an OpenFOAM probes function.' })
  velocity!: InputFile;

  @DataFile({
    label: 'Acceleration probes',
    description: 'Without them, the velocities are differenced.',
    optional: true,
  })
  acceleration?: InputFile;

  @DataFile({
    label: 'Liquid fraction probes',
    description: 'The file alpha of the liquid. Without it, every probe is taken to be in liquid.',
    optional: true,
  })
  liquidFraction?: InputFile;

  @Choice({
    label: 'Length unit of the case',
    description: 'The files state none. Times are in seconds.',
    options: ['m', 'mm'],
  })
  lengthUnit!: 'm' | 'mm';

  @Choice({
    label: 'The velocities are relative to',
    description: 'A case with a moving mesh writes them relative to the earth, unless it is told otherwise.',
    options: ['tank', 'earth'],
  })
  relativeTo!: 'tank' | 'earth';

  @Choice({ label: 'Axis of the case that points forward', options: DIRECTIONS })
  forward!: CaseDirection;

  @Choice({ label: 'Axis of the case that points up', options: DIRECTIONS })
  up!: CaseDirection;

  @Quantity({
    label: 'Height of the tank bottom',
    description: 'Above the origin of the case, at its scale.',
    unit: 'mm',
  })
  bottom!: number;

  @Quantity({
    label: 'Scale',
    description: 'Lengths of the ship over those of the case, for Froude scaling.',
    symbol: '\\lambda',
    unit: '',
    min: 1,
    plausible: [1, 100],
    default: 1,
  })
  scale!: number;

  @Quantities({
    label: 'Probes at the tower',
    description: 'Their numbers, one for each height. All of them unless given.',
    unit: '',
    integer: true,
    min: 0,
    optional: true,
  })
  probes?: number[];
}
