import type { Sheet } from '@hullmark/checks';
import { planOfSheet } from '@hullmark/irs-lng';
import { PLAN_CHECK } from '../monitoring/plan/recorded-plan';
import type { ProjectEvent } from '../record/events';

/** What the record takes from a sheet, where later decisions need more than its verdict. */
export const readingsOf = (calculationId: string, sheet: Sheet): ProjectEvent[] =>
  sheet.check === PLAN_CHECK
    ? [{ type: 'MonitoringPlanRead', data: { calculationId, plan: planOfSheet(sheet) } }]
    : [];
