import { countOfImport } from '@hullmark/approval';
import type { Role } from '@hullmark/identity';
import { nameOfHullPlace } from '@hullmark/survey';
import type { Notice, Scene, Wording } from './notices';

function onNonConformity(
  { project }: Scene,
  id: string,
  happened: string,
  text: string,
  told: Role[],
): Notice | undefined {
  const nonConformity = project.monitoring.nonConformities.get(id);
  return (
    nonConformity && {
      subject: `Non-conformity ${nonConformity.number} on hull ${nonConformity.hull} ${happened}`,
      body: `${nameOfHullPlace(nonConformity)}\n${text}`,
      path: `monitoring/non-conformities/${id}`,
      concerns: ({ roles }) => told.some((role) => roles.includes(role)),
    }
  );
}

export const siteWording: Wording = {
  // One notice for all the places of a command, which share their time.
  InspectionRequested({ requestId, stage, readyOn, note }, { project, event }) {
    const together = [...project.monitoring.requests.values()].filter(
      ({ requested }) => requested.at === event.occurredAt && requested.byId === event.actor.id,
    );
    const [first] = together;
    if (first?.requestId !== requestId) return undefined;
    const more = together.length > 1 ? ` and ${together.length - 1} more` : '';
    return {
      subject: `${event.actor.name} asks for ${stage} inspection from ${readyOn}`,
      body: `${nameOfHullPlace(first)}${more}\n${note}`.trim(),
      path: 'monitoring/inspections/requests?status=open',
      concerns: ({ roles }) => roles.includes('surveyor'),
    };
  },

  InspectionRequestCancelled: ({ stage, ...at }, { event }) => ({
    subject: `${event.actor.name} cancelled a request for ${stage} inspection`,
    body: nameOfHullPlace(at),
    path: 'monitoring/inspections/requests?status=cancelled',
    concerns: ({ roles }) => roles.includes('surveyor') || roles.includes('yard'),
  }),

  NdtRecorded({ imported }, { event }) {
    if (!imported) return undefined;
    const { rejected, file } = imported;
    const told: Role[] = rejected > 0 ? ['yard', 'surveyor', 'reviewer'] : ['yard', 'surveyor'];
    return {
      subject: `${event.actor.name} imported ${countOfImport(imported)}`,
      body: file.name,
      path: rejected > 0 ? 'monitoring/non-conformities' : 'monitoring/ndt',
      concerns: ({ roles }) => told.some((role) => roles.includes(role)),
    };
  },

  NonConformityRaised: ({ nonConformityId, description, remedy }, scene) =>
    onNonConformity(scene, nonConformityId, 'has been raised', `${description}\n${remedy}`, [
      'yard',
      'surveyor',
      'reviewer',
    ]),

  NonConformityRecurred({ nonConformityId, description }, scene) {
    const { status, repairs = [] } = scene.project.monitoring.nonConformities.get(nonConformityId) ?? {};
    if (status !== 'open' || repairs.length === 0) return undefined;
    return onNonConformity(scene, nonConformityId, 'was found again after its repair', description, ['yard']);
  },

  // A short life is told as its non-conformity.
  AsBuiltAssessed({ assessmentId, result }, { project }) {
    const inspection = project.monitoring.assessments.get(assessmentId)?.inspection;
    if (!inspection || !('reason' in result)) return undefined;
    return {
      subject: `A fatigue life as built on hull ${inspection.hull} could not be worked out`,
      body: `${nameOfHullPlace(inspection)}\n${result.reason}`,
      path: `monitoring/as-built/${assessmentId}`,
      concerns: ({ roles }) => roles.includes('reviewer'),
    };
  },

  RepairReported: ({ nonConformityId, description }, scene) =>
    onNonConformity(scene, nonConformityId, 'has been repaired', description, ['surveyor']),

  NonConformityClosed: ({ nonConformityId }, scene) =>
    onNonConformity(scene, nonConformityId, 'is closed', 'It passed after its repair.', ['yard']),

  ConcessionGranted: ({ nonConformityId, justification }, scene) =>
    onNonConformity(scene, nonConformityId, 'has been conceded', justification, ['yard', 'surveyor']),
};
