import { versionOf } from '../../decisions/evidence';
import type { Project } from '../../record/project';

const EVERY_HULL = '';

/** These change nothing that a statement rests on. */
const inconsequential = new Set([
  'InspectionRequested',
  'InspectionRequestCancelled',
  'StatementRendered',
  'MonitoringReportRequested',
  'MonitoringReportRendered',
]);

/** For each of monitoring's events. One that names no hull is taken to bear on them all. */
export function noteHullChange(
  { monitoring }: Project,
  event: { type: string; data: object; version: number },
): void {
  if (inconsequential.has(event.type)) return;
  const { hull = EVERY_HULL } = event.data as { hull?: string };
  monitoring.hullChangedAt.set(hull, event.version);
}

/** Rises with whatever the approver of a hull's statement should have seen, but not with a sister hull's inspections. */
export function versionOfHull({ monitoring, comments }: Project, hull: string): number {
  const bearing = [
    ...monitoring.plans.values(),
    ...[...comments.values()].filter(({ kind }) => kind === 'survey'),
  ];
  return Math.max(
    versionOf([...new Set(bearing.map(({ revision }) => revision.document))]),
    ...[hull, EVERY_HULL].map((each) => monitoring.hullChangedAt.get(each) ?? 0),
  );
}
