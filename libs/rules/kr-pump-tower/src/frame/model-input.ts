import { Choice, Flag, Id, Quantity, Rule, Text } from '@hullmark/checks';
import type { MemberRole } from '../members/column-buckling';
import { tubeFields } from '../members/tube-fields';
import { isTube } from '../tube-section';

const PLAN = { unit: 'mm', plausible: [-300_000, 300_000] } as const;

export class NodeRow {
  @Id({ label: 'Node' })
  id!: string;

  @Quantity({ label: 'Forward', symbol: 'x', ...PLAN })
  x!: number;

  @Quantity({ label: 'To port', symbol: 'y', ...PLAN })
  y!: number;

  @Quantity({ label: 'Above the tank bottom', symbol: 'z', unit: 'mm', min: 0, plausible: [0, 50_000] })
  z!: number;

  @Quantity({
    label: 'Area of dome cover',
    unit: 'm²',
    above: 0,
    plausible: [0.05, 40],
    optional: true,
    description: 'The part of the cover whose vapour pressure this node carries.',
  })
  coverArea?: number;
}

@Rule(
  'thickness',
  (tube: TubeRow) => isTube(tube.diameter, tube.thickness),
  (tube: TubeRow) => `less than half the diameter of ${tube.diameter} mm`,
)
export class TubeRow {
  @Id({ label: 'Member' })
  id!: string;

  @Text({ label: 'From node' })
  from!: string;

  @Text({ label: 'To node' })
  to!: string;

  @Choice(tubeFields.role)
  role!: MemberRole;

  @Quantity(tubeFields.diameter)
  diameter!: number;

  @Quantity(tubeFields.thickness)
  thickness!: number;

  @Quantity({
    label: 'Outfit',
    unit: 'kg/m',
    min: 0,
    plausible: [0, 300],
    optional: true,
    description: 'Ladders, cables and small pipes, smeared along the member.',
  })
  outfitMass?: number;

  @Flag({
    label: 'Open to the liquid',
    optional: true,
    description: 'Unless given, pipes are open, and braces and struts are sealed.',
  })
  flooded?: boolean;
}

export const towerFreedoms = ['ux', 'uy', 'uz', 'rx', 'ry', 'rz'] as const;
export type TowerFreedom = (typeof towerFreedoms)[number];

const supportKinds = ['dome', 'main-guide', 'sub-guide'] as const;
export type SupportKind = (typeof supportKinds)[number];

export const wordsOf = (list = ''): string[] =>
  list
    .toLowerCase()
    .split(/[\s,;]+/)
    .filter(Boolean);

@Rule(
  'fixed',
  ({ fixed, kind }: SupportRow) => wordsOf(fixed).length > 0 === (kind === undefined),
  'either the freedoms that are fixed or a kind of support, and not both',
)
@Rule(
  'fixed',
  ({ fixed }: SupportRow) => wordsOf(fixed).every((word) => towerFreedoms.some((each) => each === word)),
  `some of ${towerFreedoms.join(', ')}`,
)
export class SupportRow {
  @Id({ label: 'Node' })
  node!: string;

  @Choice({
    label: 'Kind',
    options: supportKinds,
    optional: true,
    description: "Fixes what the society's guideline fixes there. The guides at the base slide vertically.",
  })
  kind?: SupportKind;

  @Text({ label: 'Fixed', list: true, optional: true, description: `Some of ${towerFreedoms.join(', ')}.` })
  fixed?: string;
}

export class MassRow {
  @Id({ label: 'Part', description: 'A pump, a valve, a platform or the base plate.' })
  id!: string;

  @Text({ label: 'Node' })
  node!: string;

  @Quantity({ label: 'Mass', symbol: 'm', unit: 'kg', above: 0, plausible: [10, 20_000] })
  mass!: number;

  @Quantity({
    label: 'Pump torque',
    unit: 'N·m',
    plausible: [-50_000, 50_000],
    optional: true,
    description: 'On the tower, about the upward axis, in the load cases whose pumps are running.',
  })
  torque?: number;
}
