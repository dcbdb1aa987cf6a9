import { Choice, Id, Quantity, Rule, Table } from '@hullmark/checks';
import { isTube } from '../tube-section';
import { jointTypes, type JointType } from './joint-strength';

const DIAMETER = { unit: 'mm', min: 5, max: 10_000, plausible: [40, 1200] } as const;

@Rule(
  'chordThickness',
  (joint: JointRow) => isTube(joint.chordDiameter, joint.chordThickness),
  (joint: JointRow) => `less than half the chord's diameter of ${joint.chordDiameter} mm`,
)
@Rule(
  'gap',
  (joint: JointRow) => joint.type !== 'K' || joint.gap !== undefined,
  'the gap between the braces in mm, which a K joint needs',
)
export class JointRow {
  @Id({ label: 'Joint', description: 'Give each brace of a joint one row for each load case.' })
  id!: string;

  @Choice({
    label: 'Classification',
    clause: '302',
    options: jointTypes,
    description:
      'By shape and by load path in this load case: a K joint is one whose braces balance each other.',
  })
  type!: JointType;

  @Quantity({ label: 'Chord diameter', symbol: 'D', ...DIAMETER })
  chordDiameter!: number;

  @Quantity({ label: 'Chord thickness', symbol: 'T', unit: 'mm', min: 0.1, plausible: [2, 50] })
  chordThickness!: number;

  @Quantity({ label: 'Brace diameter', symbol: 'd', ...DIAMETER })
  braceDiameter!: number;

  // The strength grows as 1 / sin θ, so an angle given in radians would pass any joint.
  @Quantity({
    label: 'Brace angle',
    symbol: '\\theta',
    unit: 'deg',
    min: 5,
    max: 90,
    plausible: [30, 90],
    description: 'The acute angle between brace and chord.',
  })
  angle!: number;

  // Q_g is greatest at no gap, so a gap given in metres overstates the strength by up to 85 %.
  @Quantity({
    label: 'Gap',
    symbol: 'g',
    unit: 'mm',
    plausible: [2, 2000],
    optional: true,
    description: 'Between the toes of the braces of a K joint. Negative where they overlap.',
  })
  gap?: number;

  @Quantity({ label: 'Brace axial force', symbol: 'F_A', unit: 'N', description: 'Tension is positive.' })
  axialForce!: number;

  @Quantity({ label: 'Brace in-plane moment', symbol: 'M_{IPB}', unit: 'N·mm' })
  inPlaneMoment!: number;

  @Quantity({ label: 'Brace out-of-plane moment', symbol: 'M_{OPB}', unit: 'N·mm' })
  outOfPlaneMoment!: number;

  @Quantity({ label: 'Chord axial stress', symbol: '\\sigma_a', unit: 'N/mm²' })
  chordAxialStress!: number;

  @Quantity({ label: 'Chord in-plane bending stress', symbol: '\\sigma_{IPB}', unit: 'N/mm²' })
  chordInPlaneStress!: number;

  @Quantity({ label: 'Chord out-of-plane bending stress', symbol: '\\sigma_{OPB}', unit: 'N/mm²' })
  chordOutOfPlaneStress!: number;
}

export class JointsInput {
  @Table(JointRow, { label: 'Joints' })
  joints!: JointRow[];
}
