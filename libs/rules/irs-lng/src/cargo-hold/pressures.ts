const { max } = Math;

export interface Sea {
  /** The draught, in m. */
  T: number;
  Cw: number;
  Rs: number;
  ks: number;
}

// Every pressure is in N/mm², at h m above the baseline.

const staticPressure = ({ T }: Sea, h: number): number => 0.01 * (T - h);

const wavePressure = ({ T, Cw, Rs }: Sea, h: number): number => 1e-3 * (3.5 - (1.5 * (T - h)) / T) * Cw * Rs;

/** 3.2.6.3.1.1 A a. */
export const crestBelowWaterline = (sea: Sea, h: number): number =>
  staticPressure(sea, h) + wavePressure(sea, h);

/** 3.2.6.3.1.1 A b. */
export const crestAboveWaterline = ({ T, Cw, Rs, ks }: Sea, h: number): number =>
  max(1e-3 * Rs * ks * (Cw - 0.8 * (h - T)), 0);

/** 3.2.6.3.1.1 B a. */
export const troughBelowWaterline = (sea: Sea, h: number): number =>
  max(staticPressure(sea, h) - wavePressure(sea, h), 0);

/** 3.2.6.3.3.1. */
export const ballastPressure = (Ac: number, Ttank: number, h: number): number =>
  max(0.024 + 0.01 * Ac * (Ttank - h), 0);
