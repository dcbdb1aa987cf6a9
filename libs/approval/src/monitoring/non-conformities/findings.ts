import { type HullPlace, keyOfPlace, type Stage } from '@hullmark/survey';
import type { Project } from '../../record/project';
import {
  type Cause,
  type Finding,
  isOpen,
  lastRepairOf,
  lastWeldingOf,
  nonConformitiesAt,
  type NonConformity,
  type NonConformityEvent,
} from './non-conformity';

/** At one place, causes with the same subject belong to one non-conformity. */
function subjectOf(cause: Cause): string {
  if (cause.kind === 'tolerance') return `${cause.stage} ${cause.measure}`;
  return cause.kind === 'ndt' ? cause.method : cause.kind;
}

/**
 * Each finding goes on the non-conformity whose repair came after it was observed, which it does not reopen; or
 * else recurs on the open one of its subject; or else raises the next number. Call it once for a command.
 */
export function raise(
  project: Project,
  findings: readonly Finding[],
  newId: () => string,
): NonConformityEvent[] {
  const raised = new Map<string, string>();
  return findings.map(({ hull, locationId, place, remedy, cause, description, observedAt }) => {
    const at = { hull, locationId, place };
    const miss = { cause, description, observedAt };
    const key = keyOfPlace(at) + subjectOf(cause);
    const earlier = nonConformitiesAt(project, at).filter(
      (each) => subjectOf(each.cause) === subjectOf(cause),
    );
    const known =
      earlier.find((each) => lastRepairOf(each) >= Date.parse(observedAt)) ?? earlier.find(isOpen);
    const knownId = known?.id ?? raised.get(key);
    if (knownId) return { type: 'NonConformityRecurred', data: { nonConformityId: knownId, ...miss } };
    const nonConformityId = newId();
    raised.set(key, nonConformityId);
    const number = project.monitoring.nonConformities.size + raised.size;
    return { type: 'NonConformityRaised', data: { nonConformityId, number, ...at, ...miss, remedy } };
  });
}

/** Closes it on an entry that passed, provided that a repair came before that entry and no miss after the repair. */
export function closeAfterRepair(
  nonConformity: NonConformity,
  pass: { entryId: string; observedAt: string },
): NonConformityEvent[] {
  const closes =
    nonConformity.status === 'repaired' && Date.parse(pass.observedAt) > lastRepairOf(nonConformity);
  if (!closes) return [];
  return [
    { type: 'NonConformityClosed', data: { nonConformityId: nonConformity.id, entryId: pass.entryId } },
  ];
}

const stageOf = ({ monitoring }: Project, cause: Cause): Stage | undefined =>
  cause.kind === 'ndt' ? 'after-welding' : monitoring.inspections.get(cause.inspectionId)?.stage;

/**
 * When a place was last welded again or realigned, in ms since the epoch, and -Infinity if never. What was measured
 * or tested until then is out of date. A fit-up cannot be seen again once welded, so only its own repairs outdate it.
 */
export function lastReworkAt(project: Project, place: HullPlace, stage: Stage = 'after-welding'): number {
  const repairs = nonConformitiesAt(project, place)
    .filter(({ cause }) => stage === 'after-welding' || stageOf(project, cause) === stage)
    .flatMap((nonConformity) => nonConformity.repairs);
  return lastWeldingOf(repairs);
}
