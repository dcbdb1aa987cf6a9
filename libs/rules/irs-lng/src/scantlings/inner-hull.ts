const { abs, min, sqrt } = Math;

/** 2.7.1.2: σ_hg in N/mm², from M_st + M_w in kN·m, I_n in m⁴ and heights in m. */
export const hullGirderStress = (M: number, In: number, NA: number, z: number): number =>
  (M * abs(NA - z)) / (1000 * In);

/** 2.7.1.2: σ_perm in N/mm². */
export const permissibleStress = (k: number, sigmaHg: number): number => min(220 / k - sigmaHg, 160 / k);

/** 2.7.1.2: t_1 in mm, for L in m. */
export const minimumThickness = (L: number, k: number, tc: number): number =>
  (5 + 0.03 * min(L, 250)) * sqrt(k) + tc;

/** 2.7.1.2: t_2 in mm, for s in mm and p in N/mm². */
export const pressureThickness = (fa: number, s: number, p: number, sigmaPerm: number, tc: number): number =>
  fa * (s / 2) * sqrt(p / sigmaPerm) + tc;

/** 2.7.1.3: Z in cm³, for s in mm, p in N/mm² and l in m. */
export const stiffenerModulus = (s: number, p: number, l: number, sigma: number, Zc: number): number =>
  (1000 * s * p * l ** 2) / (12 * sigma) + Zc;
