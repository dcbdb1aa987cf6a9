import { DataFile, type InputFile, Group, Quantity, Table } from '@hullmark/checks';
import { CaseFlowRow, LoadCaseRow, MotionCentre, NodalForceRow, YardForceRow } from './load-input';
import { MassRow, NodeRow, SupportRow, TubeRow } from './model-input';
import { DeckOptions } from './sources/deck-tower';
import { TowerDimensions } from './sources/three-pipe-tower';

const DATA = { judged: false, optional: true } as const;
const HEIGHT = { unit: 'mm', min: 500, plausible: [10_000, 50_000], optional: true } as const;

export class TowerFrameInput {
  @Table(NodeRow, { label: 'Nodes', ...DATA })
  nodes?: NodeRow[];

  @Table(TubeRow, { label: 'Members', ...DATA, description: 'Tubes of 304L, rigidly joined at their nodes.' })
  members?: TubeRow[];

  @DataFile(DeckOptions, {
    label: 'Nastran deck',
    optional: true,
    description: 'In place of nodes and members.',
  })
  deck?: InputFile<DeckOptions>;

  @Group(TowerDimensions, {
    label: 'Dimensions',
    optional: true,
    description: 'Of a three-pipe tower, in place of nodes and members.',
  })
  dimensions?: TowerDimensions;

  @Table(SupportRow, { label: 'Supports', ...DATA })
  supports?: SupportRow[];

  @Table(MassRow, { label: 'Pumps and other masses', ...DATA })
  masses?: MassRow[];

  @Quantity({
    label: 'Height of the dome',
    ...HEIGHT,
    description: 'Of its underside, above the tank bottom. That of the highest node unless given.',
  })
  domeHeight?: number;

  @Quantity({
    label: 'Height of the tank',
    ...HEIGHT,
    description: 'Fillings are shares of it. That of the dome unless given.',
  })
  tankHeight?: number;

  @Quantity({
    label: 'Liquid density',
    symbol: '\\rho_L',
    unit: 't/m³',
    above: 0,
    plausible: [0.4, 1.1],
    optional: true,
    description: 'Needed where a tank is filled.',
  })
  density?: number;

  @Quantity({
    label: 'Vapour pressure',
    unit: 'bar',
    min: 0,
    plausible: [0, 2],
    optional: true,
    description: 'Under the dome cover of a cold tank. Unless given, the least that the guideline asks for.',
  })
  vapourPressure?: number;

  @Table(LoadCaseRow, {
    label: 'Load cases',
    judged: false,
    description: "A case gives all eight parts of the ship's motion, or none.",
  })
  loadCases!: LoadCaseRow[];

  @Group(MotionCentre, {
    label: 'Centre of motion',
    optional: true,
    description:
      "The point whose motions the load cases give, in the nodes' axes. Angular accelerations need it.",
  })
  motionCentre?: MotionCentre;

  @Table(NodalForceRow, {
    label: 'Forces at nodes',
    ...DATA,
    within: { table: 'loadCases', column: 'loadCase' },
    description: 'They may also be listed in their load case, as its `forces`.',
  })
  forces?: NodalForceRow[];

  @Table(CaseFlowRow, {
    label: 'Flow at the tower',
    ...DATA,
    description:
      'From the sloshing analysis, relative to the tank: a row for each load case, time and height.',
  })
  flow?: CaseFlowRow[];

  @Table(YardForceRow, { label: "The yard's own forces", ...DATA })
  yardForces?: YardForceRow[];

  @Quantity({ label: 'Modes', unit: '', integer: true, min: 1, max: 50, default: 10 })
  modes!: number;

  @Quantity({
    label: 'Elements to a member',
    unit: '',
    integer: true,
    min: 1,
    max: 20,
    plausible: [3, 20],
    default: 5,
    description: 'For the modes. The static solution is exact whatever their number.',
  })
  elementsPerMember!: number;
}
