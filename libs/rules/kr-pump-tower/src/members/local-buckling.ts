import { YIELD_STRESS } from '../stainless-steel';
import { inelasticBucklingStress } from './inelastic-buckling';

/** 301.6: σ_local = 0.6 E_t t / D, in N/mm², with E_t taken at σ_local. */
export const localBucklingStress = (E: number, D: number, t: number): number =>
  inelasticBucklingStress(E, (0.6 * t) / D);

/** 301.6: whether σ_local is in the range where η_local is constant. */
export const isThinWalled = (localStress: number): boolean => localStress <= 0.55 * YIELD_STRESS;

/** 301.6: η_local. The guideline gives it no upper limit. */
export const localBucklingFactor = (localStress: number): number =>
  isThinWalled(localStress) ? 0.75 : 0.566 + (0.334 * localStress) / YIELD_STRESS;
