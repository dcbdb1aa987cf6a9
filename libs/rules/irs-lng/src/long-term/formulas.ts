import {
  atLeastOnce,
  HOURS_A_YEAR,
  logShortTermExceedance,
  type Loading,
  type LongTermLaw,
} from '@hullmark/rules-common';

/** 6.4.8.3: S_ijk, over one year. */
export const impactsAYear = ({ probability, eventRate }: Loading): number =>
  HOURS_A_YEAR * probability * eventRate;

/** 6.4.8.4: N_annual. */
export const annualImpacts = (loadings: readonly Loading[]): number =>
  loadings.reduce((total, loading) => total + impactsAYear(loading), 0);

const part = (loading: Loading, p: number): number =>
  impactsAYear(loading) * Math.exp(logShortTermExceedance(loading, p));

/** 6.4.8.3: F_L(p), that one impact exceeds p. Each condition weighs as its share of all impacts. */
export const impactExceedance = (loadings: readonly Loading[], p: number): number =>
  loadings.reduce((total, loading) => total + part(loading, p), 0) / annualImpacts(loadings);

/** 6.4.8.4: F_annual(p). */
export const annualExceedance = (loadings: readonly Loading[], p: number): number =>
  atLeastOnce(impactExceedance(loadings, p), annualImpacts(loadings));

export const lawFor = (annualProbability: number): LongTermLaw => ({
  part,
  exceedance: annualExceedance,
  designExceedance: annualProbability,
});
