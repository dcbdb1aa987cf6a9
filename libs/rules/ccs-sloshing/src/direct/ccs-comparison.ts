/**
 * Peak pressures in kPa on the side of the tank of Appendix 2, 3.2.3, by `height` in per cent of the tank's.
 * `ccs` is Table 3.2.3(2), and the others are from bench/direct-sloshing.js. docs/validation.md says why they differ.
 */
export const CCS_COMPARISON = [
  { height: 2, ccs: 201.1, hullmark: 118, interFoam: 131 },
  { height: 6, ccs: 194.2, hullmark: 108, interFoam: 143 },
  { height: 14, ccs: 231.8, hullmark: 91, interFoam: 99 },
  { height: 18, ccs: 270.8, hullmark: 96, interFoam: 118 },
  { height: 38, ccs: 250.5, hullmark: 46, interFoam: 73 },
  { height: 58, ccs: 153.8, hullmark: 31, interFoam: 32 },
  { height: 74, ccs: 70.6, hullmark: 47, interFoam: 34 },
] as const;

/** What the table leaves open, as we took it. */
export const CCS_COMPARISON_BASIS =
  'Ten periods on 80 × 60 cells, with the centre of roll 9 m above the floor and pressures as means over 0.1 s. CCS gives none of these. Such peaks depend on the grid: on 82 × 60 cells ours at 2 % is 213 kN/m².';
