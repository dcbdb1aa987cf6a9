import { Choice, Id, Quantity, Rule, Text } from '@hullmark/checks';

const ACROSS = { unit: 'm', min: -100, max: 100, plausible: [-35, 35] } as const;
const UP = { unit: 'm', min: -5, max: 100, plausible: [0, 45] } as const;
const THICKNESS = { unit: 'mm', min: 1, max: 500, plausible: [6, 100] } as const;
const YIELD = {
  label: 'Yield stress',
  symbol: 'R_{eH}',
  unit: 'N/mm²',
  min: 100,
  max: 1000,
  plausible: [235, 460],
} as const;
const CORROSION = {
  label: 'Corrosion addition',
  description: 'Needed for net scantlings: 0 where the thickness is net already.',
  symbol: 't_c',
  unit: 'mm',
  min: 0,
  plausible: [0, 6],
  optional: true,
} as const;
export const SPAN = {
  label: 'Span',
  symbol: 'l',
  unit: 'm',
  min: 0.1,
  max: 60,
  plausible: [0.5, 8],
  optional: true,
} as const;

@Rule(
  'y2',
  ({ y1, z1, y2, z2 }: PlateRow) => y1 !== y2 || z1 !== z2,
  'a second end that is apart from the first',
)
@Rule(
  'corrosionAddition',
  ({ corrosionAddition = 0, thickness }: PlateRow) => corrosionAddition < thickness,
  'less than the thickness',
)
export class PlateRow {
  @Id({ label: 'Plate' })
  id!: string;

  @Text({ label: 'Section', description: 'Its name, where the table holds several.', optional: true })
  section?: string;

  @Quantity({ label: 'First end, from the centreline', symbol: 'y_1', ...ACROSS })
  y1!: number;

  @Quantity({ label: 'First end, above the baseline', symbol: 'z_1', ...UP })
  z1!: number;

  @Quantity({ label: 'Second end, from the centreline', symbol: 'y_2', ...ACROSS })
  y2!: number;

  @Quantity({ label: 'Second end, above the baseline', symbol: 'z_2', ...UP })
  z2!: number;

  @Quantity({
    label: 'Thickness',
    symbol: 't',
    description: 'In full, also on the centreline.',
    ...THICKNESS,
  })
  thickness!: number;

  @Quantity(YIELD)
  yieldStress!: number;

  @Quantity(CORROSION)
  corrosionAddition?: number;

  @Quantity({ ...SPAN, description: 'Between its web frames, or its frames if it is framed transversely.' })
  span?: number;
}

const profiles = ['flat', 'angle', 'tee', 'bulb'] as const;
const sides = ['above', 'below', 'inboard', 'outboard'] as const;

const hasFlange = ({ profile }: StiffenerRow) => profile === 'angle' || profile === 'tee';
const flangeRule = (field: 'flangeWidth' | 'flangeThickness') =>
  Rule(
    field,
    (row: StiffenerRow) => hasFlange(row) === (row[field] ?? 0) > 0,
    (row) => (hasFlange(row) ? 'a figure above 0 for an angle or a tee' : 'none for a flat or a bulb'),
  );

@flangeRule('flangeWidth')
@flangeRule('flangeThickness')
@Rule(
  'webHeight',
  ({ webHeight, webThickness }: StiffenerRow) => webHeight > webThickness,
  'more than the web thickness',
)
@Rule(
  'webHeight',
  ({ profile, webHeight }: StiffenerRow) => profile !== 'bulb' || webHeight >= 60,
  'at least 60 mm for a bulb',
)
@Rule(
  'flangeWidth',
  (row: StiffenerRow) => !hasFlange(row) || (row.flangeWidth ?? Infinity) > (row.flangeThickness ?? 0),
  'more than the flange thickness',
)
@Rule(
  'position',
  ({ position, spacing }: StiffenerRow) => (position ?? spacing) !== undefined,
  'a position, a spacing or both',
)
@Rule(
  'spacing',
  ({ count = 1, spacing }: StiffenerRow) => count === 1 || spacing !== undefined,
  'a spacing where there are several',
)
@Rule(
  'corrosionAddition',
  (row: StiffenerRow) =>
    (row.corrosionAddition ?? 0) <
    Math.min(row.webThickness, hasFlange(row) ? (row.flangeThickness ?? Infinity) : Infinity),
  'less than each thickness',
)
export class StiffenerRow {
  @Id({ label: 'Stiffener' })
  id!: string;

  @Text({ label: 'Plate', description: 'The plate that it stands on.' })
  plate!: string;

  @Choice({ label: 'Profile', options: profiles })
  profile!: (typeof profiles)[number];

  @Quantity({
    label: 'Web height',
    description: 'Without the flange. Of a bulb, its whole height.',
    symbol: 'h_w',
    unit: 'mm',
    min: 20,
    max: 3000,
    plausible: [80, 1200],
  })
  webHeight!: number;

  @Quantity({ label: 'Web thickness', symbol: 't_w', ...THICKNESS })
  webThickness!: number;

  @Quantity({ label: 'Flange width', symbol: 'b_f', unit: 'mm', min: 0, max: 1500, optional: true })
  flangeWidth?: number;

  @Quantity({ label: 'Flange thickness', symbol: 't_f', unit: 'mm', min: 0, max: 200, optional: true })
  flangeThickness?: number;

  @Quantity(YIELD)
  yieldStress!: number;

  @Quantity({
    label: 'Position',
    description: 'Of the first, along the plate from its first end. One spacing unless given.',
    unit: 'm',
    min: 0,
    optional: true,
  })
  position?: number;

  @Quantity({ label: 'Spacing', symbol: 's', unit: 'mm', min: 100, plausible: [400, 1200], optional: true })
  spacing?: number;

  @Quantity({
    label: 'Number',
    description: 'Unless given, as many as end half a spacing or more short of the second end.',
    unit: '',
    integer: true,
    min: 1,
    optional: true,
  })
  count?: number;

  @Choice({
    label: 'Side of the plate',
    description: 'Towards the neutral axis unless given, which gives the lesser inertia.',
    options: sides,
    optional: true,
  })
  side?: (typeof sides)[number];

  @Quantity(CORROSION)
  corrosionAddition?: number;

  @Quantity({
    label: 'Degree of fixation',
    description: 'Against tripping. At 1 the plating gives no restraint.',
    symbol: '\\varepsilon',
    unit: '',
    min: 1,
    max: 1000,
    plausible: [1, 100],
    default: 1,
  })
  fixation!: number;
}
