import { findRoot } from '@hullmark/numerics';
import { tangentModulus } from '../stainless-steel';

/**
 * The stress, in N/mm², that solves σ = strain × E_t(σ), where `strain` is the one at which an elastic
 * material would buckle. E_t falls as σ rises, so there is one root, no higher than the elastic stress.
 */
export const inelasticBucklingStress = (E: number, strain: number): number =>
  findRoot((stress) => stress - strain * tangentModulus(E, stress), 0, strain * E);
