// Section 3 in its own symbols. p is in kN/m², ReH in N/mm², s in mm, and S, l, b and h in m.
const { min, sqrt } = Math;

/** 3.2.1(1): α_p. */
export const aspectCorrection = (s: number, lp: number): number => min(1.2 - s / (2100 * lp), 1);

/** 3.2.1, 3.3.1 and 3.4.1: t_net, in mm. `width` is α_p s, or b_p for a corrugation. Only level 3 has a C_d. */
export const plateThickness = (width: number, p: number, Ca: number, ReH: number, Cd = 1): number =>
  ((0.0158 * width) / Cd) * sqrt(p / (Ca * ReH));

/** 3.2.2 and 3.4.2: f_bdg of a stiffener, by its ends below level 3. */
export const stiffenerBendingFactors = { fixed: 12, 'simply-supported': 8, impact: 16 };

/** 3.2.2, 3.3.2 and 3.4.2: Z_net or Z_p-net, in cm³. */
export const stiffenerModulus = (
  p: number,
  s: number,
  l: number,
  fbdg: number,
  Cs: number,
  ReH: number,
): number => (p * s * l ** 2) / (fbdg * Cs * ReH);

/** 3.3.3(3) and 3.4.3: Z_net, in cm³. A tripping bracket of 3.3.4(3) has s_trip for S and h for l. */
export const primaryModulus = (
  p: number,
  S: number,
  l: number,
  fbdg: number,
  Cs: number,
  ReH: number,
): number => (1000 * p * S * l ** 2) / (fbdg * Cs * ReH);

/** 3.3.3(3): τ_eH, in N/mm². */
export const shearYield = (ReH: number): number => ReH / sqrt(3);

/** 3.3.3(3), 3.3.4(3) and 3.4.3: A_net, in cm². */
export const shearArea = (p: number, S: number, l: number, fshr: number, Ct: number, tau: number): number =>
  (10 * fshr * p * S * l) / (Ct * tau);

export interface BeamFactors {
  fbdg: number;
  fshr: number;
}

/** 3.3.3(3): both ends fixed, evenly loaded. */
export const fixedEnds: BeamFactors = { fbdg: 12, fshr: 0.5 };

/** 3.3.4(3), whose formulas are those of a cantilever. */
export const cantilever: BeamFactors = { fbdg: 2, fshr: 1 };

/** 3.4.3(2): the top of a vertical girder whose upper `b` m are free of the impact. */
export const girderTop = (l: number, b: number): BeamFactors => ({
  fbdg: (12 * l ** 4) / ((l - b) ** 3 * (l + 3 * b)),
  fshr: ((l - b) ** 3 * l - 0.5 * (l - b) ** 4) / l ** 4,
});

/** 3.4.3(2): its bottom. */
export const girderBottom = (l: number, b: number): BeamFactors => ({
  fbdg: (12 * l ** 4) / ((l - b) ** 2 * (l ** 2 + 2 * b * l + 3 * b ** 2)),
  fshr: ((l - b) * l ** 3 - (l - b) ** 3 * l + 0.5 * (l - b) ** 4) / l ** 4,
});
