import { createHash } from 'node:crypto';
import {
  decisionsStaleSince,
  nameOf,
  type Project,
  type ProjectEvent,
  type Settings,
  staleReasonsOfDecision,
  statusOfStatement,
} from '@hullmark/approval';
import { type Notice, pageOf, reviews, type Scene, titled } from './notices';

/** Being overtaken or going stale is no event, so its notice has a key in the form of an event's id. */
export type KeyedNotice = Notice & { key: string };

const keyFrom = (...parts: (string | number)[]): string =>
  createHash('sha256').update(parts.join(' ')).digest('hex').slice(0, 32);

/** After any of these, an approval may be stale. */
export const stalingEventTypes: ProjectEvent['type'][] = [
  'RevisionSubmitted',
  'SheetProduced',
  'CalculationFailedToRun',
  'CalculationCancelled',
  'ChecklistAnswered',
  'DecisionMade',
];

/** After any of these, a statement may no longer be current. */
export const overtakingEventTypes: ProjectEvent['type'][] = [
  ...stalingEventTypes,
  'ProjectChanged',
  'CalculationRequested',
  'CommentRaised',
  'CommentReopened',
  'LetterWithdrawn',
  'InspectionRecorded',
  'NdtRecorded',
  'AsBuiltRequested',
  'AsBuiltReviewed',
  'NonConformityRaised',
  'RepairReported',
  'ConcessionGranted',
];

/** One for each decision. It waits for a sheet that is being run again, which may come out the same. */
export const staleApprovalNotices = (scene: Scene): KeyedNotice[] =>
  decisionsStaleSince(scene.project, scene.event.version)
    .filter(({ calculations }) =>
      calculations.every(({ revision }) => revision.calculations.at(-1)?.status !== 'pending'),
    )
    .map((decision) => {
      const { revision, letterId, letterNumber } = decision;
      return {
        key: keyFrom(letterId, revision.id),
        subject: `The approval of ${nameOf(revision)} is stale`,
        body: [
          titled(revision),
          `Decided in letter ${letterNumber}.`,
          ...staleReasonsOfDecision(decision),
        ].join('\n'),
        path: pageOf(revision),
        concerns: (person) => reviews(scene, revision.document, person),
      };
    });

/**
 * A key stays the same until the hull has another non-conformity or the project another plan. No reason is given,
 * since an observer is told too.
 */
export function overtakingNotices(project: Project, settings: Settings): KeyedNotice[] {
  const { statements, nonConformities, plans } = project.monitoring;
  return [...statements.values()]
    .filter((statement) => statusOfStatement(project, statement, settings) === 'overtaken')
    .map(({ id, content: { number, hull } }) => {
      const raised = [...nonConformities.values()].filter((each) => each.hull === hull).length;
      return {
        key: keyFrom(id, raised, plans.size),
        subject: `The CM notation statement of hull ${hull} is no longer current`,
        body: `Statement ${number} has been overtaken by later entries in the record.`,
        path: `statements?hull=${encodeURIComponent(hull)}`,
        concerns: () => true,
      };
    });
}
