import { YIELD_STRESS } from '../stainless-steel';
import { inelasticBucklingStress } from './inelastic-buckling';

const { PI, sqrt } = Math;

/** `pipe` is a filling, discharge or emergency pipe. */
export const memberRoles = ['pipe', 'brace', 'strut'] as const;
export type MemberRole = (typeof memberRoles)[number];

/** 301.2: k. */
export const effectiveLengthFactor: Record<MemberRole, number> = { pipe: 1, brace: 0.8, strut: 0.8 };

/** 301.2: σ_el, in N/mm², for a `slenderness` kℓ/r. */
export const elasticBucklingStress = (E: number, slenderness: number): number =>
  (PI ** 2 * E) / slenderness ** 2;

/** 301.2: σ_cr = π² E_t / (kℓ/r)², in N/mm², with E_t taken at σ_cr. */
export const criticalStress = (E: number, slenderness: number): number =>
  inelasticBucklingStress(E, PI ** 2 / slenderness ** 2);

/** 301.2: whether σ_el is in the range where η_a is constant. */
export const isSlender = (elasticStress: number): boolean => elasticStress <= YIELD_STRESS;

/** 301.2: η_a in compression. It jumps from 0.783 to 0.817 at σ_el = σ_y, as printed. */
export const compressionFactor = (elasticStress: number): number =>
  isSlender(elasticStress) ? 0.783 : 0.9 - 0.0827 * sqrt(YIELD_STRESS / elasticStress);
