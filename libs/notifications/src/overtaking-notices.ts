import { createHash } from 'node:crypto';
import { type Project, type ProjectEvent, type Settings, statusOfStatement } from '@hullmark/approval';
import type { Notice } from './notices';

/** After any of these, a statement may no longer be current. */
export const overtakingEventTypes: ProjectEvent['type'][] = [
  'ProjectChanged',
  'RevisionSubmitted',
  'CalculationRequested',
  'SheetProduced',
  'CommentRaised',
  'CommentReopened',
  'DecisionMade',
  'LetterWithdrawn',
  'InspectionRecorded',
  'NdtRecorded',
  'AsBuiltRequested',
  'AsBuiltReviewed',
  'NonConformityRaised',
  'RepairReported',
  'ConcessionGranted',
];

/**
 * Being overtaken is no event, so each notice has a `key` in the form of an event's id. It stays the same until the
 * hull has another non-conformity or the project another plan. No reason is given, since an observer is told too.
 */
export function overtakingNotices(project: Project, settings: Settings): (Notice & { key: string })[] {
  const { statements, nonConformities, plans } = project.monitoring;
  return [...statements.values()]
    .filter((statement) => statusOfStatement(project, statement, settings) === 'overtaken')
    .map(({ id, content: { number, hull } }) => {
      const raised = [...nonConformities.values()].filter((each) => each.hull === hull).length;
      return {
        key: createHash('sha256').update(`${id} ${raised} ${plans.size}`).digest('hex').slice(0, 32),
        subject: `The CM notation statement of hull ${hull} is no longer current`,
        body: `Statement ${number} has been overtaken by later entries in the record.`,
        path: `statements?hull=${encodeURIComponent(hull)}`,
        concerns: () => true,
      };
    });
}
