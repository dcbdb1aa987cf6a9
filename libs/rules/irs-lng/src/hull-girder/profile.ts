import type { StiffenerRow } from './members-input';

/** In mm. A flat bar has a flange of no size. */
export interface Profile {
  shape: 'flat' | 'angle' | 'tee';
  hw: number;
  tw: number;
  bf: number;
  tf: number;
}

/** The angle that stands for a bulb flat of height `h`, as recalled from CSR. */
function equivalentAngle(h: number, tw: number): Profile {
  const alpha = h <= 120 ? 1.1 + (120 - h) ** 2 / 3000 : 1;
  const tf = h / 9.2 - 2;
  return { shape: 'angle', hw: h - tf, tw, bf: alpha * (tw + h / 6.7 - 2), tf };
}

/** With `loss` mm off each thickness. */
export function profileOf(row: StiffenerRow, loss: number): Profile {
  const {
    profile: shape,
    webHeight: hw,
    webThickness: tw,
    flangeWidth: bf = 0,
    flangeThickness: tf = 0,
  } = row;
  const gross = shape === 'bulb' ? equivalentAngle(hw, tw) : { shape, hw, tw, bf, tf };
  return { ...gross, tw: gross.tw - loss, tf: Math.max(gross.tf - loss, 0) };
}

export const profileArea = ({ hw, tw, bf, tf }: Profile): number => hw * tw + bf * tf;

/** mm⁴, about the centroid of the profile with a plate `b` wide and `t` thick. */
export function inertiaWithPlate({ hw, tw, bf, tf }: Profile, b: number, t: number): number {
  const area = b * t + hw * tw + bf * tf;
  const first = (-b * t * t) / 2 + (tw * hw * hw) / 2 + bf * tf * (hw + tf / 2);
  const second = (b * t * t * t + tw * hw * hw * hw + bf * tf * tf * tf) / 3 + bf * tf * hw * (hw + tf);
  return second - (first * first) / area;
}

/** σ_ET / E over a span of `l` mm, with the degree of fixation ε. */
export function trippingStrain({ shape, hw, tw, bf, tf }: Profile, l: number, epsilon: number): number {
  const [Aw, Af, ef] = [hw * tw, bf * tf, hw + tf / 2];
  const IP = (Aw * hw ** 2) / 3 + Af * ef ** 2;
  const IT = ((hw - 0.63 * tw) * tw ** 3 + (bf - 0.63 * tf) * tf ** 3) / 3;
  const ofTee = (Af * ef ** 2 * bf ** 2) / 12;
  const Iw = { flat: Aw ** 3 / 36, tee: ofTee, angle: (ofTee * (Af + 2.6 * Aw)) / (Af + Aw) }[shape];
  return ((epsilon * Math.PI ** 2 * Iw) / l ** 2 + 0.385 * IT) / IP;
}
