import type { Part } from './structure';

export const spaces = ['cargo', 'ballast', 'dry', 'non-corrosive'] as const;
export type Space = (typeof spaces)[number];

/** Table 3.1.6 and its note 3, in mm. */
const additions: Record<Space, number> = { ballast: 2, cargo: 1.5, dry: 1, 'non-corrosive': 0.5 };

const additionIn = (space: Space, isItsBottom: boolean): number =>
  space === 'cargo' && isItsBottom ? 2 : additions[space];

export interface Exposure {
  partOf: Part;
  /** Absent for a member with the tank's own contents on both sides. */
  otherSide?: Space;
  stainless?: boolean;
}

/** Table 3.1.6: t_c, in mm. A boundary takes the greater of its two sides, and a deck is the bottom of what lies above. */
export const corrosionAddition = (
  inside: Space,
  { partOf, otherSide = inside, stainless }: Exposure,
): number =>
  stainless
    ? additions['non-corrosive']
    : Math.max(additionIn(inside, partOf === 'bottom'), additionIn(otherSide, partOf === 'deck'));
