export const HOURS_A_YEAR = 8766;

/** BV 7.3.3 and IRS 6.4.2.1. */
export const SEA_STATE_HOURS = 3;
