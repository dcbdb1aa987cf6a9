import { Choice, Quantity, Rule, StreamedTable, Text, type RowStream } from '@hullmark/checks';
import { STRESS } from '../plate-stress';
import { recalledFrom } from '../recalled';

export const RECALLED_BUCKLING = recalledFrom('the Common Structural Rules, Pt 1 Ch 8, in no stated edition');

const stiffeners = ['none', 'flat-bar', 'bulb', 'angle', 'tee'] as const;
const ends = ['continuous', 'one-sniped', 'both-sniped'] as const;
const combinations = ['S', 'S+D', 'A', 'T'] as const;
export type BucklingCombination = (typeof combinations)[number];

const SIDE = { unit: 'mm', above: 0, plausible: [100, 30_000] } as const;
const THICKNESS = { unit: 'mm', above: 0, plausible: [4, 100] } as const;
const CORROSION = { unit: 'mm', min: 0, plausible: [0, 8] } as const;
const YIELD = { unit: 'N/mm²', above: 0, max: 2000, plausible: [200, 700] } as const;

const RATIO = { unit: '', max: 1, plausible: [-10, 1], optional: true } as const;

type Size = 'webHeight' | 'webThickness' | 'flangeWidth' | 'flangeThickness';

const hasWeb = ({ stiffener }: PanelRow) => stiffener !== 'none';
const hasFlange = (row: PanelRow) => hasWeb(row) && row.stiffener !== 'flat-bar';
const lossOf = (row: PanelRow) => row.stiffenerCorrosionAddition ?? row.corrosionAddition;

/** A size that the stiffener has must exceed `least`, and one that it has not must be left out. */
const SizeRule = (
  size: Size,
  isNeeded: (row: PanelRow) => boolean,
  least: (row: PanelRow) => number,
  words: string,
) =>
  Rule<PanelRow>(
    size,
    (row) => (isNeeded(row) ? (row[size] ?? 0) > least(row) : !row[size]),
    (row) => `${isNeeded(row) ? `more than ${words}` : 'nothing'}, since the stiffener is "${row.stiffener}"`,
  );

const SideRule = (side: 'length' | 'width') =>
  Rule<PanelRow>(side, (row) => row[side] > row.thickness, 'more than the thickness, in mm');

@SideRule('length')
@SideRule('width')
@Rule(
  'corrosionAddition',
  (row: PanelRow) => row.corrosionAddition < row.thickness,
  'less than the thickness',
)
@Rule('ends', (row: PanelRow) => !hasWeb(row) || row.ends !== undefined, `one of ${ends.join(', ')}`)
@SizeRule('webHeight', hasWeb, (row) => row.webThickness ?? 0, "the web's thickness")
@SizeRule('webThickness', hasWeb, lossOf, 'the corrosion addition')
@SizeRule(
  'flangeWidth',
  hasFlange,
  (row) => Math.max(row.webThickness ?? 0, row.flangeThickness ?? 0),
  'the thickness of the web and of the flange',
)
@SizeRule('flangeThickness', hasFlange, lossOf, 'the corrosion addition')
export class PanelRow {
  @Text({ label: 'Panel' })
  panel!: string;

  @Quantity({
    label: 'Length',
    ...SIDE,
    description: 'Along the x of the stresses. It may be the shorter side.',
  })
  length!: number;

  @Quantity({ label: 'Width', ...SIDE, description: 'Along y.' })
  width!: number;

  @Quantity({ label: 'Thickness', symbol: 't_{gr}', ...THICKNESS, description: 'Gross.' })
  thickness!: number;

  @Quantity({
    label: 'Corrosion addition',
    symbol: 't_c',
    ...CORROSION,
    description: 'Of both sides together.',
  })
  corrosionAddition!: number;

  @Quantity({ label: 'Yield stress', symbol: 'R_{eH}', ...YIELD })
  yieldStress!: number;

  @Choice({
    label: 'Method',
    options: ['A', 'B'],
    description: 'A: the edges stay straight. B: they may pull in.',
  })
  method!: 'A' | 'B';

  @Choice({
    label: 'Stiffener',
    options: stiffeners,
    description:
      'On both long edges, or along x if the panel is square. Give a bulb as its equivalent angle.',
  })
  stiffener!: (typeof stiffeners)[number];

  @Choice({ label: 'Stiffener ends', options: ends, optional: true })
  ends?: (typeof ends)[number];

  @Quantity({
    label: 'Web height',
    unit: 'mm',
    min: 0,
    plausible: [40, 1500],
    optional: true,
    description: 'Between the plating and the flange.',
  })
  webHeight?: number;

  @Quantity({
    label: 'Web thickness',
    unit: 'mm',
    min: 0,
    plausible: [4, 100],
    optional: true,
    description: 'Gross.',
  })
  webThickness?: number;

  @Quantity({ label: 'Flange width', unit: 'mm', min: 0, plausible: [0, 600], optional: true })
  flangeWidth?: number;

  @Quantity({
    label: 'Flange thickness',
    unit: 'mm',
    min: 0,
    plausible: [0, 100],
    optional: true,
    description: 'Gross.',
  })
  flangeThickness?: number;

  @Quantity({
    label: 'Stiffener corrosion addition',
    ...CORROSION,
    optional: true,
    description: "The plating's, unless given.",
  })
  stiffenerCorrosionAddition?: number;

  @Quantity({
    label: 'Stiffener yield stress',
    ...YIELD,
    optional: true,
    description: "The plating's, unless given.",
  })
  stiffenerYieldStress?: number;

  @Quantity({
    label: 'Degree of fixation',
    symbol: '\\varepsilon',
    unit: '',
    min: 1,
    plausible: [1, 20],
    optional: true,
    description: 'Of the stiffener against tripping. Unless given it is 1: the plating gives no restraint.',
  })
  fixation?: number;
}

const ratioOf = (stress: string) => `The stress at the other edge over ${stress}. 1 unless given.`;

export class PanelStress {
  @Text({ label: 'Panel' })
  panel!: string;

  @Text({ label: 'Load case' })
  loadCase!: string;

  @Text({ label: 'Group', description: 'The member, by which rows are counted.', optional: true })
  group?: string;

  @Choice({ label: 'Combination', options: combinations, optional: true })
  combination?: BucklingCombination;

  @Quantity({
    label: 'Stress along x',
    symbol: '\\sigma_{x,FE}',
    ...STRESS,
    description: 'At the more compressed edge.',
  })
  sx!: number;

  @Quantity({
    label: 'Stress along y',
    symbol: '\\sigma_{y,FE}',
    ...STRESS,
    description: 'At the more compressed edge.',
  })
  sy!: number;

  @Quantity({ label: 'Shear stress', symbol: '\\tau_{FE}', ...STRESS })
  txy!: number;

  @Quantity({ label: 'Edge stress ratio x', symbol: '\\psi_x', ...RATIO, description: ratioOf('sx') })
  psiX?: number;

  @Quantity({ label: 'Edge stress ratio y', symbol: '\\psi_y', ...RATIO, description: ratioOf('sy') })
  psiY?: number;

  @Quantity({
    label: 'Pressure',
    symbol: 'P',
    unit: 'kN/m²',
    plausible: [-2000, 2000],
    optional: true,
    description: 'Lateral. A stiffened panel needs it, if only as 0.',
  })
  pressure?: number;

  @Choice({
    label: 'Pressure side',
    options: ['plate', 'stiffener'],
    optional: true,
    description:
      'The side that a positive pressure acts on. Unless given, each failure mode takes the worse side.',
  })
  pressureSide?: 'plate' | 'stiffener';

  @Quantity({
    label: "Yard's buckling factor",
    symbol: '\\eta_{yard}',
    unit: '',
    min: 0,
    plausible: [0, 3],
    optional: true,
    description: 'The highest that the yard found for the panel and its stiffener, for comparison.',
  })
  bucklingFactor?: number;
}

export class PanelBucklingInput {
  @Choice({
    label: 'Sign convention',
    options: ['tension-positive', 'compression-positive'],
    description: 'Of sx and sy. FE programs write tension as positive; buckling programs mostly do not.',
  })
  signConvention!: 'tension-positive' | 'compression-positive';

  @Choice({
    label: 'Scantlings of the model',
    options: ['gross', 'net'],
    default: 'gross',
    description: 'The stresses of a gross model are raised to carry the same forces on the net section.',
  })
  modelScantlings!: 'gross' | 'net';

  @Choice({
    label: 'Combination',
    options: combinations,
    optional: true,
    description: 'For rows that give none: static, static and dynamic, accidental, or tank testing.',
  })
  combination?: BucklingCombination;

  @Quantity({
    label: "Young's modulus",
    symbol: 'E',
    unit: 'N/mm²',
    above: 0,
    max: 300_000,
    plausible: [190_000, 215_000],
    default: 206_000,
  })
  youngsModulus!: number;

  @Quantity({
    label: 'Partial safety factor',
    symbol: 'S',
    unit: '',
    min: 1,
    plausible: [1, 1.5],
    default: 1,
    unconfirmed: { id: 'buckling-safety-factor', source: RECALLED_BUCKLING },
  })
  safetyFactor!: number;

  @StreamedTable(PanelRow, {
    label: 'Panels',
    description: 'A row is one panel with its stiffener.',
    judged: false,
  })
  panels!: RowStream<PanelRow>;

  @StreamedTable(PanelStress, {
    label: 'Panel stresses',
    description: 'A row is one panel in one load case.',
  })
  stresses!: RowStream<PanelStress>;
}
