import { nameOfHullPlace } from '@hullmark/survey';
import type { Telling } from '../../timeline/timeline-entry';

export const inspectionTelling: Telling = {
  InspectionRequested: [
    'monitoring',
    ({ stage, readyOn, ...at }) =>
      `Asked for the ${stage} inspection of ${nameOfHullPlace(at)}, from ${readyOn}`,
  ],
  InspectionRequestCancelled: [
    'monitoring',
    ({ stage, ...at }) => `Cancelled the request for the ${stage} inspection of ${nameOfHullPlace(at)}`,
  ],
  InspectionRecorded: [
    'monitoring',
    ({ stage, corrects, ...at }) =>
      `${corrects ? 'Corrected' : 'Recorded'} the ${stage} inspection of ${nameOfHullPlace(at)}`,
  ],
  InspectionConfirmed: ['monitoring', () => 'Confirmed a flagged inspection'],
  NonConformityRaised: [
    'monitoring',
    ({ description, ...at }, { nonConformity }) =>
      `Raised ${nonConformity} at ${nameOfHullPlace(at)}. ${description}`,
  ],
  NonConformityRecurred: [
    'monitoring',
    ({ description }, { nonConformity }) => `Added to ${nonConformity}. ${description}`,
  ],
  RepairReported: [
    'monitoring',
    ({ method }, { nonConformity }) => `Reported the repair of ${nonConformity} by ${method}`,
  ],
  NonConformityClosed: [
    'monitoring',
    (_, { nonConformity }) => `Closed ${nonConformity}: it passed after its repair`,
  ],
  ConcessionGranted: [
    'monitoring',
    ({ justification }, { nonConformity }) => `Conceded ${nonConformity}: ${justification}`,
  ],
};
