import { distributions, logComplement } from '@hullmark/numerics';
import { HOURS_A_YEAR, logShortTermExceedance, type Loading, type LongTermLaw } from '@hullmark/rules-common';

const SEA_STATE_HOURS = 3;

/** 7.3.3: T/3, for a return period in years. */
export const seaStatesIn = (returnPeriod: number): number => (returnPeriod * HOURS_A_YEAR) / SEA_STATE_HOURS;

/** 7.2: Q_ST(p) = 1/N_ST. There is none where a sea state has one impact or fewer. */
export function shortTermPressure(loading: Loading): number | undefined {
  const impacts = SEA_STATE_HOURS * loading.eventRate;
  return impacts > 1 ? distributions[loading.distribution].upperQuantile(1 / impacts, loading) : undefined;
}

/** 1 − (1 − Q_ST(p))^(3 ER): that a sea state in this condition has an impact over p. */
export const seaStateExceedance = (loading: Loading, p: number): number =>
  loading.eventRate === 0
    ? 0
    : -Math.expm1(SEA_STATE_HOURS * loading.eventRate * logComplement(logShortTermExceedance(loading, p)));

const part = (loading: Loading, p: number): number => loading.probability * seaStateExceedance(loading, p);

/** 7.3.2, with the leading 1 written as Σα and taken inside the sum, so that nothing cancels. */
export const longTermExceedance = (loadings: readonly Loading[], p: number): number =>
  loadings.reduce((total, loading) => total + part(loading, p), 0);

export const lawFor = (returnPeriod: number): LongTermLaw => ({
  part,
  exceedance: longTermExceedance,
  designExceedance: 1 / seaStatesIn(returnPeriod),
});
