import type { UnconfirmedDefault } from '@hullmark/checks';

export const misalignedJoints = ['butt', 'cruciform'] as const;
type MisalignedJoint = (typeof misalignedJoints)[number];

type HeldOffset = UnconfirmedDefault & { value: number };

export const nominalOffset = (joint: MisalignedJoint): HeldOffset => ({
  id: `${joint}-offset-in-curve`,
  label: `Offset of a ${joint} joint held by the S-N curve for a nominal stress, as a share of the thinner plate`,
  value: joint === 'butt' ? 0.1 : 0.15,
  unit: '',
  source: 'Recalled from DNV-RP-C203 and the IIW recommendations',
});

/** Between equal plates the factor is 1 + 3 e/t, so 1.05 stands for 0.0167 t. */
export const HOT_SPOT_OFFSET: HeldOffset = {
  id: 'hot-spot-offset-in-curve',
  label: 'Offset held by the S-N curve for a hot spot stress, as a share of the thinner plate',
  value: 0.016,
  unit: '',
  source: 'Recalled from the IIW recommendations, as a stress factor of 1.05',
};

export const recalledFormula = (joint: MisalignedJoint): UnconfirmedDefault => ({
  id: `${joint}-misalignment-formula`,
  label: `Stress concentration of a misaligned ${joint} joint`,
  value: joint === 'butt' ? 'Bending shared as t^1.5' : 'Bending shared as t³',
  unit: '',
  source: 'Recalled from DNV-RP-C203',
});
