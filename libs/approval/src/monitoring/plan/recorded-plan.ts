import { conflict } from '@hullmark/refusal';
import { type CriticalLocation, type HullPlace, type MonitoringPlan } from '@hullmark/survey';
import type { Calculation } from '../../calculations/calculation';
import { isFavourable } from '../../decisions/decision';
import { standingDecisionOf } from '../../decisions/standing';
import type { Revision } from '../../documents/document';
import { type Evolution, find } from '../../record/evolution';
import type { Project } from '../../record/project';
import { followLatestPlan } from '../locations/working-list';

export const PLAN_CHECK = 'irs-lng/monitoring-plan';

/** The plan as one run of its check read it. */
export interface RecordedPlan {
  calculation: Calculation;
  revision: Revision;
  locations: ReadonlyMap<string, CriticalLocation>;
}

/** Appended together with the plan's sheet. */
export interface PlanEvent {
  type: 'MonitoringPlanRead';
  data: { calculationId: string; plan: MonitoringPlan };
}

export const planEvolution: Evolution<PlanEvent> = {
  MonitoringPlanRead(project, { calculationId, plan }, event) {
    const calculation = find(project.calculations, calculationId, 'calculation');
    project.monitoring.plans.set(calculationId, {
      calculation,
      revision: calculation.revision,
      locations: new Map(plan.locations.map((location) => [location.id, location])),
    });
    followLatestPlan(project, event.version);
  },
};

/**
 * The plan that the ship is built to: the one last approved, even while a later revision waits for its decision.
 * When that approval is withdrawn or reversed there is none, since an older one never comes back.
 */
export function governingPlanOf({ monitoring }: Project): RecordedPlan | undefined {
  const approvals = [...monitoring.plans.values()].flatMap((plan) =>
    plan.revision.decisions
      .filter(({ outcome, calculations }) => isFavourable(outcome) && calculations.includes(plan.calculation))
      .map((decision) => ({ plan, decision })),
  );
  const last = approvals.sort((a, b) => a.decision.version - b.decision.version).at(-1);
  return last && standingDecisionOf(last.plan.revision) === last.decision ? last.plan : undefined;
}

/** The place's location, if the plan has that place. */
export function locationOf(
  plan: RecordedPlan | undefined,
  at: Omit<HullPlace, 'hull'>,
): CriticalLocation | undefined {
  const location = plan?.locations.get(at.locationId);
  return location?.places.some(({ name }) => name === at.place) ? location : undefined;
}

export function requireGoverningPlan(project: Project): RecordedPlan {
  const plan = governingPlanOf(project);
  if (!plan) throw conflict('no-approved-plan', 'No monitoring plan is approved to inspect or test against.');
  return plan;
}
