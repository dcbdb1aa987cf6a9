import type { Sheet } from '@hullmark/checks';
import { planOfSheet } from '@hullmark/irs-lng';
import { PLAN_CHECK } from '../monitoring/plan/recorded-plan';
import type { ProjectEvent } from '../record/events';

type Reading = (calculationId: string, sheet: Sheet) => ProjectEvent[];

/** By check: what the record takes from a sheet, because later decisions need more than its verdict. */
const readings: Partial<Record<string, Reading>> = {
  [PLAN_CHECK]: (calculationId, sheet) => [
    { type: 'MonitoringPlanRead', data: { calculationId, plan: planOfSheet(sheet) } },
  ],
};

export const readingsOf: Reading = (calculationId, sheet) =>
  readings[sheet.check]?.(calculationId, sheet) ?? [];
