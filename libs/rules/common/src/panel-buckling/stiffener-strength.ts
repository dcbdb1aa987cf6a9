// A stiffener along a plate's long edge, as a beam-column, recalled from CSR Pt 1 Ch 8 Sec 5. In N and mm.
import type { Plate } from './plate-capacity';
import { bendingSection, ENDS, tripping, type Stiffener } from './stiffener-section';

const { PI, SQRT2, abs, max, sqrt } = Math;

/** Compression is positive, x is along the long side, and P is in N/mm². */
export interface PanelLoad {
  sx: number;
  sy: number;
  tau: number;
  psiX: number;
  psiY: number;
  P: number;
  /** The side that P presses on, where that is known. */
  side: 'plate' | 'stiffener' | undefined;
}

export const shearTerms = ({ a, b }: Plate) => (a >= 2 * b ? { m1: 1.47, m2: 0.49 } : { m1: 1.96, m2: 0.37 });

/** All that does not depend on the load. `Cx` is the plating's, under uniform compression. */
export function columnOf(plate: Plate, stiffener: Stiffener, Cx: number) {
  const { a: l, b: s, t, E, ReH } = plate;
  const section = bendingSection(plate, stiffener, Cx);
  const FE = (PI / l) ** 2 * E * section.I;
  const cxa = l >= 2 * s ? (l / (2 * s) + (2 * s) / l) ** 2 : (1 + (l / (2 * s)) ** 2) ** 2;
  const cp = 1 / (1 + (0.91 / cxa) * ((12 * section.I) / (s * t ** 3) - 1));
  const { m1, m2 } = shearTerms(plate);
  return {
    plate,
    stiffener,
    section,
    torsion: tripping(plate, stiffener),
    FE,
    cxa,
    cp,
    cf: FE * (PI / l) ** 2 * (1 + cp),
    /** The shear that the plating carries by itself. */
    tau0: t * sqrt(ReH * E * (m1 / (l * l) + m2 / (s * s))),
    // A sniped stiffener is loaded through its plating, off its own neutral axis.
    w0: l / 1000 + (stiffener.ends === 'continuous' ? 0 : section.z),
  };
}

export type Column = ReturnType<typeof columnOf>;

/** What a load does at γ = 1. Tension is given no credit. P_z = γ `direct` + max(0, γ `shear` − `relief`). */
export function actionsOn(
  { plate, stiffener, section, tau0, w0 }: Column,
  { sx, sy, tau, psiY, P }: PanelLoad,
) {
  const { a: l, b: s, t, E } = plate;
  const { moment, deflection } = ENDS[stiffener.ends];
  const force = max(sx, 0) * (s * t + section.As);
  const c = psiY >= 0 ? 0.5 * (1 + psiY) : 0.5 / (1 - psiY);
  return {
    sigmaA: force / (section.be * t + section.As),
    c,
    direct: force * (PI / l) ** 2 + (t / s) * 2 * c * max(sy, 0),
    shear: (t / s) * SQRT2 * abs(tau),
    relief: (t / s) * SQRT2 * tau0,
    M1: (P * s * l * l) / moment,
    w: w0 + (P * s * (l * l) ** 2) / (deflection * E * section.I),
  };
}

export type Actions = ReturnType<typeof actionsOn>;

/** 1/γ at which P_z reaches c_f. */
export const overallFactor = ({ cf }: Column, { direct, shear, relief }: Actions): number =>
  max(direct / cf, (direct + shear) / (cf + relief));

/** Failure at mid-span, by yield of the plating or of the stiffener's free edge. */
export interface FailureMode {
  ReH: number;
  Z: number;
  M1: number;
  sigmaW: number;
}

// Pressure compresses the side that it acts on. The other side is given no relief.
export const plateInduced = (
  { plate, section }: Column,
  { M1 }: Actions,
  { side }: PanelLoad,
): FailureMode => ({
  ReH: plate.ReH,
  Z: section.Zp,
  M1: side === 'stiffener' ? 0 : M1,
  sigmaW: 0,
});

export function stiffenerInduced(
  { stiffener, section, torsion: { sigmaW } }: Column,
  { M1 }: Actions,
  { side }: PanelLoad,
): FailureMode | undefined {
  if (sigmaW === undefined) return undefined;
  return { ReH: stiffener.ReH, Z: section.Zs, M1: side === 'plate' ? 0 : M1, sigmaW };
}

/** 1/γ at which (γ σ_a + σ_b + σ_w) S = R_eH. Infinite where pressure and tripping leave nothing for the stresses. */
export function failureFactor({ FE, cf }: Column, actions: Actions, mode: FailureMode, S: number): number {
  const { sigmaA, direct, shear, relief, w } = actions;
  const reserve = mode.ReH / S - mode.M1 / mode.Z - mode.sigmaW;
  if (reserve <= 0) return Infinity;
  const bow = (FE * w) / mode.Z;
  // P_z is the greater of two lines k γ − d, and on each the limit is a quadratic in γ.
  const along = (k: number, d: number): number => {
    const linear = (reserve + bow) * k + sigmaA * (cf + d);
    const constant = reserve * (cf + d) + bow * d;
    return (linear + sqrt(max(0, linear * linear - 4 * sigmaA * k * constant))) / (2 * constant);
  };
  return max(along(direct, 0), along(direct + shear, relief));
}
