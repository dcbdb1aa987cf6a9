import { Choice, Group, Id, Quantity, Rule, Table } from '@hullmark/checks';

export const IGC_CLAUSE = 'IGC 4.23.2.3';

const pressure = { unit: 'N/mm²', min: 0, plausible: [0, 0.11], clause: IGC_CLAUSE } as const;
const thickness = {
  unit: 'mm',
  min: 1,
  plausible: [3, 80],
  description: 'The least, after forming and without any corrosion allowance.',
} as const;

class PressureParts {
  @Quantity({
    ...pressure,
    label: 'Setting of the vacuum relief valves',
    description: 'Leave it out for a tank that has none, unless a greater vacuum can arise.',
    symbol: 'P_1',
    above: 0,
    default: 0.025,
    unconfirmed: {
      id: 'igc-vacuum-without-valves',
      source: 'Recalled from IGC 4.23.2.3, for a tank with no vacuum relief valve',
    },
  })
  vacuum!: number;

  @Quantity({
    ...pressure,
    label: 'Relief setting of a closed space round the tank',
    description: 'Zero where there is none.',
    symbol: 'P_2',
  })
  enclosure!: number;

  @Quantity({
    ...pressure,
    label: 'Compressive actions on the shell',
    description:
      'As a pressure: weight and contraction of insulation, the shell, domes, piping, part filling, accelerations and hull deflection.',
    symbol: 'P_3',
  })
  compression!: number;

  @Quantity({
    label: 'Head of sea water',
    description: 'Zero unless the tank is on an exposed deck.',
    symbol: 'h_w',
    unit: 'm',
    min: 0,
    plausible: [0, 15],
    clause: IGC_CLAUSE,
  })
  waterHead!: number;
}

class ShellMaterial {
  @Quantity({
    label: 'Young’s modulus',
    symbol: 'E',
    unit: 'N/mm²',
    min: 30_000,
    max: 250_000,
    plausible: [65_000, 215_000],
  })
  youngsModulus!: number;

  @Quantity({ label: 'Poisson’s ratio', symbol: '\\nu', unit: '', min: 0.2, max: 0.4, default: 0.3 })
  poissonsRatio!: number;

  @Quantity({
    label: 'Yield stress',
    description: 'The least of shell, ends and rings, at room temperature and as welded.',
    symbol: 'R_e',
    unit: 'N/mm²',
    above: 0,
    max: 2000,
    plausible: [100, 700],
  })
  yieldStress!: number;
}

class Shell {
  @Choice({
    label: 'Form',
    description: 'A bilobe tank is multi-lobe: give one lobe.',
    options: ['single-cylinder', 'multi-lobe'],
  })
  form!: 'single-cylinder' | 'multi-lobe';

  @Quantity({
    label: 'Inside diameter',
    symbol: 'D',
    unit: 'mm',
    min: 100,
    max: 100_000,
    plausible: [1000, 30_000],
  })
  diameter!: number;

  @Quantity({
    label: 'Length of the cylinder',
    description: 'Between the tangent lines. Zero for a sphere.',
    symbol: 'L_c',
    unit: 'mm',
    min: 0,
    plausible: [0, 80_000],
  })
  length!: number;

  @Quantity({ ...thickness, label: 'Thickness of the cylinder', symbol: 't' })
  thickness!: number;

  @Quantity({
    label: 'Departure from a true circle, over the radius',
    symbol: '\\delta',
    unit: '',
    above: 0,
    max: 0.05,
    plausible: [0.001, 0.02],
    clause: 'Ch 2 Sec 2, 4.1',
    default: 0.005,
    unconfirmed: { id: 'shell-out-of-roundness', source: 'Recalled from EN 13445-3, clause 8' },
  })
  outOfRoundness!: number;

  @Quantity({
    label: 'Share of an end’s depth that adds to its bay',
    symbol: 'k_h',
    unit: '',
    min: 0.3,
    max: 1,
    default: 0.4,
    unconfirmed: { id: 'end-depth-in-bay', source: 'Recalled from EN 13445-3, clause 8' },
  })
  endShare!: number;
}

const endShapes = ['hemispherical', 'ellipsoidal', 'torispherical'] as const;

@Rule(
  'depth',
  ({ shape, depth }: Ends) => (shape === 'hemispherical') === (depth === undefined),
  'given for a dished end, and only for one',
)
@Rule(
  'crownRadius',
  ({ shape, crownRadius }: Ends) => (shape === 'torispherical') === (crownRadius !== undefined),
  'given for a torispherical end, and only for one',
)
class Ends {
  @Choice({ label: 'Shape of the ends', options: endShapes })
  shape!: (typeof endShapes)[number];

  @Quantity({ ...thickness, label: 'Thickness of the ends', symbol: 't_h' })
  thickness!: number;

  @Quantity({ label: 'Inside depth of a dished end', symbol: 'h', unit: 'mm', min: 10, optional: true })
  depth?: number;

  @Quantity({ label: 'Inside radius of the crown', symbol: 'R_k', unit: 'mm', above: 0, optional: true })
  crownRadius?: number;
}

@Rule(
  'flangeThickness',
  (ring: Ring) => ring.flangeWidth > 0 === ring.flangeThickness > 0,
  'above zero where there is a flange width, and only there',
)
export class Ring {
  @Id({ label: 'Ring' })
  id!: string;

  @Quantity({ label: 'From the aft tangent line', symbol: 'x', unit: 'mm', min: 0 })
  position!: number;

  @Choice({ label: 'Side', options: ['inside', 'outside'] })
  side!: 'inside' | 'outside';

  @Quantity({ label: 'Web height', symbol: 'h_r', unit: 'mm', min: 10, plausible: [50, 2500] })
  webHeight!: number;

  @Quantity({ ...thickness, label: 'Web thickness', symbol: 't_w' })
  webThickness!: number;

  @Quantity({
    label: 'Flange width',
    description: 'Of a tee. Zero for a flat bar.',
    symbol: 'b_f',
    unit: 'mm',
    min: 0,
    plausible: [0, 1500],
    default: 0,
  })
  flangeWidth!: number;

  @Quantity({ label: 'Flange thickness', symbol: 't_f', unit: 'mm', min: 0, plausible: [0, 80], default: 0 })
  flangeThickness!: number;
}

function misplacedIn({ rings = [], shell }: ExternalPressureInput): string | undefined {
  const seen = new Set<number>();
  return rings.find(({ position }) => position > shell.length || seen.size === seen.add(position).size)?.id;
}

/** The crown's sphere must reach the cylinder within the end's depth. */
function crownFits({ shell, ends: { crownRadius, depth = 0 } }: ExternalPressureInput): boolean {
  const radius = shell.diameter / 2;
  return crownRadius === undefined || 2 * crownRadius * depth >= radius ** 2 + depth ** 2;
}

@Rule(
  'shell.length',
  ({ shell }: ExternalPressureInput) => shell.length === 0 || shell.length >= 100,
  'zero for a sphere, or at least 100 mm',
)
@Rule(
  'ends.thickness',
  ({ shell, ends }: ExternalPressureInput) =>
    shell.length > 0 || ends.shape !== 'hemispherical' || ends.thickness <= shell.thickness,
  'no more than shell.thickness for a sphere, which is judged by the thickness of its ends',
)
@Rule(
  'rings',
  (input: ExternalPressureInput) => misplacedIn(input) === undefined,
  (input) => `rings on the cylinder, each in a place of its own, which "${misplacedIn(input) ?? ''}" is not`,
)
@Rule(
  'ends.depth',
  ({ shell, ends }: ExternalPressureInput) => (ends.depth ?? 0) <= shell.diameter / 2,
  'no more than half the diameter',
)
@Rule(
  'ends.crownRadius',
  crownFits,
  'large enough for the crown to span the diameter within the depth of the end',
)
export class ExternalPressureInput {
  @Group(PressureParts, { label: 'Parts of the external pressure' })
  pressure!: PressureParts;

  @Group(ShellMaterial, { label: 'Material' })
  material!: ShellMaterial;

  @Group(Shell, { label: 'Shell' })
  shell!: Shell;

  @Group(Ends, { label: 'Ends', description: 'Where they differ, run the check for each.' })
  ends!: Ends;

  @Table(Ring, {
    label: 'Stiffening rings',
    description: 'Those that run right round the shell.',
    optional: true,
  })
  rings?: Ring[];
}
