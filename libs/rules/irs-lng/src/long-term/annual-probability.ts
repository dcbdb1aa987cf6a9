import type { SheetBuilder } from '@hullmark/checks';

const clause = '6.4.8.4';

/** The highest that needs no justification. */
const LIMIT = 1e-4;

export const ANNUAL_PROBABILITY = {
  label: 'Annual probability of exceedance',
  description: `Above ${LIMIT} it needs a justification, which the reviewer is asked about.`,
  symbol: 'F_{annual}',
  unit: '',
  above: 0,
  below: 1,
  default: LIMIT,
  clause,
} as const;

export function askAboutAnnualProbability(sheet: SheetBuilder, probability: number): void {
  if (probability <= LIMIT) return;
  const question = `Has the designer justified an annual probability of ${probability}, which is above ${LIMIT}?`;
  sheet.checklist({ id: 'annual-probability', clause, question });
}
