import { Choice, Group, Id, Quantity, Rule, Table, Text } from '@hullmark/checks';
import { AppliedSloshing } from '../long-term/design-load';
import { layers, panels, systems, type Layer, type Panel, type System } from './systems';

// A strength in kPa or Pa would pass any stress.
const STRENGTH = { unit: 'N/mm²', above: 0, max: 500, plausible: [1, 200] } as const;
const STRESS = { unit: 'N/mm²', min: 0, plausible: [0, 200], description: 'A magnitude.' } as const;

/** Ultimate strengths, from tests at the temperature in service. */
class PlywoodGrade {
  @Id({ label: 'Grade' })
  id!: string;

  @Quantity({ label: 'Tension along the grain', symbol: '\\sigma_{1tu}', ...STRENGTH })
  tensionAlong!: number;

  @Quantity({ label: 'Tension across the grain', symbol: '\\sigma_{2tu}', ...STRENGTH })
  tensionAcross!: number;

  @Quantity({ label: 'Compression along the grain', symbol: '\\sigma_{1cu}', ...STRENGTH })
  compressionAlong!: number;

  @Quantity({ label: 'Compression across the grain', symbol: '\\sigma_{2cu}', ...STRENGTH })
  compressionAcross!: number;

  @Quantity({ label: 'Bending', symbol: '\\sigma_{bu}', ...STRENGTH })
  bending!: number;

  @Quantity({ label: 'Shear', symbol: '\\tau_{bu}', ...STRENGTH })
  shear!: number;
}

class PanelResult {
  @Id({ label: 'Location', description: 'One place in one load case.' })
  id!: string;

  @Choice({ label: 'Panel', options: panels, clause: '7.3.1.1' })
  panel!: Panel;
}

export class PlywoodResult extends PanelResult {
  @Choice({
    label: 'Layer',
    options: layers,
    description: 'A bulkhead or inner cover of a NO 96 box is internal.',
  })
  layer!: Layer;

  @Text({ label: 'Grade', description: 'One of the plywood grades.' })
  grade!: string;

  @Quantity({ label: 'Tension along the grain', symbol: '\\sigma_{1t}', ...STRESS })
  tensionAlong!: number;

  @Quantity({ label: 'Tension across the grain', symbol: '\\sigma_{2t}', ...STRESS })
  tensionAcross!: number;

  @Quantity({ label: 'Compression along the grain', symbol: '\\sigma_{1c}', ...STRESS })
  compressionAlong!: number;

  @Quantity({ label: 'Compression across the grain', symbol: '\\sigma_{2c}', ...STRESS })
  compressionAcross!: number;

  @Quantity({ label: 'Bending between mastic ropes', symbol: '\\sigma_b', ...STRESS, optional: true })
  bending?: number;

  @Quantity({ label: 'Shear at a mastic rope', symbol: '\\tau_b', ...STRESS, optional: true })
  shear?: number;

  @Quantity({
    label: 'Buckling stress',
    description:
      "For NO 96: the greater compressive stress at which the member buckles under this row's pattern of load.",
    symbol: '\\sigma_{cr}',
    ...STRENGTH,
    max: 2000, // a stocky member's elastic buckling stress lies far above its strength
    optional: true,
    clause: '7.3.2.5',
  })
  bucklingStress?: number;
}

class FoamResult extends PanelResult {
  @Quantity({ label: 'Compressive stress', symbol: '\\sigma_p', ...STRESS, plausible: [0.01, 5] })
  stress!: number;

  @Quantity({ label: 'Crushing strength', symbol: '\\sigma_c', ...STRENGTH, max: 50, plausible: [0.3, 6] })
  crushingStrength!: number;
}

class MasticResult extends PanelResult {
  @Quantity({ label: 'Greatest reaction', symbol: 'P_m', unit: 'kN', min: 0, plausible: [0.1, 1000] })
  load!: number;

  @Quantity({
    label: 'Crushing load',
    description: 'Of the same length of rope as the reaction.',
    symbol: 'P_{mcu}',
    unit: 'kN',
    above: 0,
    max: 5000,
    plausible: [1, 2000],
  })
  crushingLoad!: number;
}

const ungraded = ({ plywood, plywoodGrades }: ContainmentInput) =>
  plywood.find(({ grade }) => !plywoodGrades.some(({ id }) => id === grade));

@Rule(
  'plywoodGrades',
  (input: ContainmentInput) => ungraded(input) === undefined,
  (input: ContainmentInput) =>
    `a row for the grade "${ungraded(input)?.grade ?? ''}", which ${ungraded(input)?.id ?? ''} names`,
)
export class ContainmentInput {
  @Choice({ label: 'Containment system', options: systems, clause: '7.2.1' })
  system!: System;

  @Quantity({
    label: 'Factor of safety',
    description: 'It multiplies the strength.',
    symbol: 'FS',
    unit: '',
    above: 0,
    max: 0.5,
    default: 0.5,
    clause: '7.3.1.5.2',
  })
  safetyFactor!: number;

  @Table(PlywoodGrade, {
    label: 'Ultimate strengths of plywood',
    description: 'At the temperature in service.',
    judged: false,
  })
  plywoodGrades!: PlywoodGrade[];

  @Table(PlywoodResult, { label: 'Plywood', clause: '7.3.1.5.2' })
  plywood!: PlywoodResult[];

  @Table(FoamResult, { label: 'Foam', clause: '7.3.1.5.3', optional: true })
  foam?: FoamResult[];

  @Table(MasticResult, { label: 'Mastic', clause: '7.3.1.5.4', optional: true })
  mastic?: MasticResult[];

  @Group(AppliedSloshing, {
    label: 'Sloshing load',
    description: 'Where sloshing governs.',
    clause: '7.1.2',
    optional: true,
  })
  sloshing?: AppliedSloshing;
}
