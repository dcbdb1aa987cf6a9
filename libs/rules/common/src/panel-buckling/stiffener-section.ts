// What a stiffener's strength takes from its shape alone. Net sizes, in N and mm.
import type { Plate } from './plate-capacity';

const { PI, min, sqrt } = Math;

/**
 * `restraint` is c in F_long. `slenderest` is the greatest h_w/t_w in mild steel: the formulas know nothing of a web
 * or a flange that buckles by itself.
 */
export const PROFILES = {
  'flat-bar': { restraint: 0.1, slenderest: 22 },
  bulb: { restraint: 0.3, slenderest: 45 },
  angle: { restraint: 0.4, slenderest: 75 },
  tee: { restraint: 0.3, slenderest: 75 },
} as const;
const SLENDEREST_OUTSTAND = 12;

/** Under pressure M_1 = q l²/`moment` and w_1 = q l⁴/(`deflection` E I). `span` is the share of l that sags. */
export const ENDS = {
  continuous: { moment: 24, deflection: 384, span: 1 / sqrt(3) },
  'one-sniped': { moment: 14.2, deflection: 185, span: 0.75 },
  'both-sniped': { moment: 8, deflection: 76.8, span: 1 },
} as const;

export interface Stiffener {
  profile: keyof typeof PROFILES;
  ends: keyof typeof ENDS;
  hw: number;
  tw: number;
  /** 0 for a flat bar, as is `tf`. */
  bf: number;
  tf: number;
  ReH: number;
  /** The degree of fixation against tripping. */
  epsilon: number;
}

/** F_long. */
export const edgeRestraint = ({ profile, ends, tw }: Stiffener, t: number): number =>
  ends === 'continuous' ? 1 + PROFILES[profile].restraint * min(1, tw / t) ** 3 : 1;

export function isSlender({ profile, hw, tw, bf, tf, ReH }: Stiffener): boolean {
  const grade = sqrt(235 / ReH);
  const outstand = profile === 'tee' ? bf / 2 : bf - tw / 2;
  return (
    hw > PROFILES[profile].slenderest * grade * tw || (bf > 0 && outstand > SLENDEREST_OUTSTAND * grade * tf)
  );
}

/** The section with the plating that buckling (`Cx`) and shear lag (χ) leave effective. */
export function bendingSection({ a: l, b: s, t }: Plate, stiffener: Stiffener, Cx: number) {
  const { profile, ends, hw, bf, tf } = stiffener;
  const spans = (ENDS[ends].span * l) / s;
  const chi = spans >= 1 ? min(1, 1.12 / (1 + 1.75 / spans ** 1.6)) : 0.407 * spans;
  const be = min(Cx, chi) * s;
  // Plating that buckles bends a flat bar sideways with it.
  const tw =
    stiffener.tw * (profile === 'flat-bar' ? 1 - ((2 * PI * PI) / 3) * (hw / s) ** 2 * (1 - be / s) : 1);
  const [Ap, Aw, Af] = [be * t, hw * tw, bf * tf];
  const [zw, zf] = [(t + hw) / 2, hw + (t + tf) / 2];
  /** From the middle of the plating. */
  const z = (Aw * zw + Af * zf) / (Ap + Aw + Af);
  const I =
    (Ap * t * t + Aw * hw * hw + Af * tf * tf) / 12 + Ap * z * z + Aw * (zw - z) ** 2 + Af * (zf - z) ** 2;
  return { spans, chi, be, tw, As: Aw + Af, z, I, Zp: I / (z + t / 2), Zs: I / (t / 2 + hw + tf - z) };
}

function warpingOf({ profile, hw, tw, bf, tf }: Stiffener) {
  if (profile === 'flat-bar') return { Iw: (hw * tw) ** 3 / 36, yw: tw / 2 };
  const [Aw, Af] = [hw * tw, bf * tf];
  const symmetric = (Af * (bf * (hw + tf / 2)) ** 2) / 12;
  if (profile === 'tee') return { Iw: symmetric, yw: bf / 2 };
  return { Iw: (symmetric * (Af + 2.6 * Aw)) / (Af + Aw), yw: bf - (Aw * tw + Af * bf) / (2 * (Aw + Af)) };
}

const stVenant = (breadth: number, thickness: number): number =>
  ((breadth - 0.63 * thickness) * thickness ** 3) / 3;

/** Tripping about the toe of the web. σ_w is undefined where σ_ET is too low for its formula. */
export function tripping({ a: l, E }: Plate, stiffener: Stiffener) {
  const { hw, tw, bf, tf, ReH, epsilon } = stiffener;
  const ef = hw + tf / 2;
  const Ip = (tw * hw ** 3) / 3 + bf * tf * ef * ef;
  const IT = stVenant(hw, tw) + stVenant(bf, tf);
  const { Iw, yw } = warpingOf(stiffener);
  const sigmaET = (E / Ip) * (epsilon * (PI / l) ** 2 * Iw + 0.385 * IT);
  const margin = 1 - (0.4 * ReH) / sigmaET;
  const sigmaW = margin > 0 ? E * yw * ef * ((0.001 * l) / hw) * (PI / l) ** 2 * (1 / margin - 1) : undefined;
  return { Ip, IT, Iw, yw, sigmaET, sigmaW };
}
