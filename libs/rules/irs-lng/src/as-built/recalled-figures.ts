import type { UnconfirmedDefault } from '@hullmark/checks';

export const misalignedJoints = ['butt', 'cruciform'] as const;
type MisalignedJoint = (typeof misalignedJoints)[number];

/** As a share of the thinner plate. */
export const OFFSET_IN_CURVE = { butt: 0.1, cruciform: 0.15 };

export const recalledOffset = (joint: MisalignedJoint): UnconfirmedDefault => ({
  id: `${joint}-offset-in-curve`,
  label: `Offset of a ${joint} joint held by the S-N curve, as a share of the thinner plate`,
  value: OFFSET_IN_CURVE[joint],
  unit: '',
  source:
    'Recalled from DNV-RP-C203 and the IIW recommendations. For a hot spot stress the IIW allows much less: a factor of 1.05, or about 0.017 of the plate',
});

export const recalledFormula = (joint: MisalignedJoint): UnconfirmedDefault => ({
  id: `${joint}-misalignment-formula`,
  label: `Stress concentration of a misaligned ${joint} joint`,
  value: joint === 'butt' ? 'Bending shared as t^1.5' : 'Bending shared as t³',
  unit: '',
  source: 'Recalled from DNV-RP-C203',
});
