import type { RecordedEvent } from '@hullmark/event-store';
import { outcomeWording } from '@hullmark/letters';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { nameOf, type Revision } from '../documents/document';
import { asBuiltTelling } from '../monitoring/as-built/telling';
import { inspectionTelling } from '../monitoring/inspections/telling';
import { workingListTelling } from '../monitoring/locations/telling';
import { statementTelling } from '../monitoring/statements/telling';
import { ndtTelling } from '../monitoring/ndt/telling';
import type { ProjectEvent } from '../record/events';
import { Act, actOf } from '../record/evolution';
import type { Project } from '../record/project';

export const timelineTopics = [
  'project',
  'submissions',
  'sheets',
  'comments',
  'decisions',
  'monitoring',
] as const;
export type TimelineTopic = (typeof timelineTopics)[number];

export class TimelineEntry {
  @ApiProperty() id!: string;
  @ApiProperty({ description: "The event's type." }) type!: string;
  @ApiProperty({ enum: timelineTopics }) topic!: TimelineTopic;
  @ApiProperty({ description: 'What happened, in words.' }) summary!: string;
  @ApiProperty() act!: Act;
  @ApiPropertyOptional() documentId?: string;
  @ApiPropertyOptional() revisionId?: string;
  @ApiPropertyOptional() commentId?: string;
  @ApiPropertyOptional() letterId?: string;
}

/** The names of what an event is about, as far as it is about such things. */
interface Subject {
  document: string;
  revision: string;
  comment: string;
  letter: string;
  requirement: string;
  nonConformity: string;
}

export type Telling = {
  [T in ProjectEvent['type']]?: [
    TimelineTopic,
    (data: Extract<ProjectEvent, { type: T }>['data'], about: Subject) => string,
  ];
};

const telling: Telling = {
  ...inspectionTelling,
  ...ndtTelling,
  ...workingListTelling,
  ...asBuiltTelling,
  ...statementTelling,
  ProjectCreated: ['project', ({ reference }) => `Created the project ${reference}`],
  ProjectChanged: ['project', () => "Changed the project's name, scope or hulls"],
  RequirementsDerived: [
    'project',
    ({ listed, droppedIds }) =>
      `Drew up the requirements: ${listed.length} listed, ${droppedIds.length} dropped`,
  ],
  RequirementAdded: ['project', ({ requirement }) => `Added the requirement “${requirement.title}”`],
  RequirementWaived: ['decisions', ({ reason }, { requirement }) => `Waived “${requirement}”: ${reason}`],
  RequirementReinstated: [
    'decisions',
    ({ reason }, { requirement }) => `Reinstated “${requirement}”: ${reason}`,
  ],
  RequirementLinked: [
    'submissions',
    (_, { document, requirement }) => `Linked ${document} to “${requirement}”`,
  ],
  RequirementUnlinked: [
    'submissions',
    (_, { document, requirement }) => `Unlinked ${document} from “${requirement}”`,
  ],
  MemberAdded: ['project', ({ name }) => `Made ${name} a member`],
  MemberRemoved: ['project', ({ name }) => `Ended the membership of ${name}`],
  TransmittalSubmitted: ['submissions', ({ reference }) => `Sent transmittal ${reference}`],
  RevisionSubmitted: ['submissions', ({ title }, { revision }) => `Submitted ${revision}, ${title}`],
  CalculationRequested: [
    'sheets',
    ({ carriedOver }, { revision }) =>
      carriedOver
        ? `Carried ${revision} over to the latest drawings: ${carriedOver}`
        : `Asked for the sheet of ${revision}`,
  ],
  SheetProduced: [
    'sheets',
    ({ summary }, { revision }) => `Worked out ${revision}: ${summary.verdict.replace('-', ' ')}`,
  ],
  MonitoringPlanRead: [
    'monitoring',
    ({ plan: { locations } }, { revision }) =>
      `Read ${locations.length} critical location${locations.length === 1 ? '' : 's'} from ${revision}`,
  ],
  CalculationFailedToRun: [
    'sheets',
    ({ reason }, { revision }) => `Could not work out ${revision}. ${reason}`,
  ],
  CalculationCancelled: [
    'sheets',
    ({ reason }, { revision }) => `Cancelled the calculation of ${revision}${reason ? `: ${reason}` : ''}`,
  ],
  ChecklistAnswered: [
    'sheets',
    ({ answers }, { revision }) => `Answered ${answers.length} of the checklist's items in ${revision}`,
  ],
  DefaultAccepted: [
    'sheets',
    ({ defaultId }, { revision }) => `Accepted the default ${defaultId} in ${revision}`,
  ],
  CommentDrafted: ['comments', (_, { revision }) => `Drafted a comment on ${revision}`],
  DraftChanged: ['comments', (_, { revision }) => `Changed a draft on ${revision}`],
  DraftDiscarded: ['comments', () => 'Discarded a draft'],
  CommentRaised: [
    'comments',
    ({ kind }, { comment, revision }) => `Raised ${comment} (${kind}) on ${revision}`,
  ],
  CommentReplied: [
    'comments',
    ({ side }, { comment }) => `${side === 'yard' ? 'Answered' : 'Replied to'} ${comment}`,
  ],
  CommentClosed: [
    'comments',
    ({ hull }, { comment }) => `Closed ${comment}${hull ? ` for hull ${hull}` : ''}`,
  ],
  CommentReopened: ['comments', (_, { comment }) => `Reopened ${comment}`],
  DocumentAssigned: ['project', ({ name }, { document }) => `Assigned ${document} to ${name}`],
  DocumentUnassigned: ['project', (_, { document }) => `Left ${document} to any reviewer`],
  YardDueDateSet: [
    'project',
    ({ task, dueOn }, { document }) =>
      `Set the yard's date on ${document} (${task}) to ${dueOn ?? 'the default'}`,
  ],
  SocietyDueDateSet: [
    'project',
    ({ task, dueOn }, { document }) =>
      `Set the society's date on ${document} (${task}) to ${dueOn ?? 'the default'}`,
  ],
  InternalNoteAdded: [
    'comments',
    ({ commentId }, { comment, revision }) => `Added an internal note to ${commentId ? comment : revision}`,
  ],
  RevisionStamped: ['decisions', (_, { revision }) => `Stamped a copy of ${revision}`],
  OutcomeRecommended: [
    'decisions',
    ({ outcome }, { revision }) => `Recommended for ${revision}: ${outcomeWording[outcome].name}`,
  ],
  DecisionMade: [
    'decisions',
    ({ outcome }, { revision }) => `Decided ${revision}: ${outcomeWording[outcome].name}`,
  ],
  LetterIssued: ['decisions', (_, { letter }) => `Issued letter ${letter}`],
  LetterRendered: ['decisions', (_, { letter }) => `Made the PDF of letter ${letter}`],
  LetterSuperseded: [
    'decisions',
    ({ byLetterNumber }, { letter }) => `Superseded letter ${letter} by ${byLetterNumber}`,
  ],
  LetterWithdrawn: ['decisions', ({ reason }, { letter }) => `Withdrew letter ${letter}: ${reason}`],
};

type Ids = Partial<
  Record<
    | 'revisionId'
    | 'documentId'
    | 'calculationId'
    | 'commentId'
    | 'letterId'
    | 'requirementId'
    | 'nonConformityId',
    string
  >
>;

/** The revision that an event's data is about, if any. */
function revisionOf(
  project: Project,
  { revisionId = '', calculationId = '', commentId = '', documentId = '' }: Ids,
): Revision | undefined {
  return (
    project.revisions.get(revisionId) ??
    (project.calculations.get(calculationId) ?? project.comments.get(commentId))?.revision ??
    project.documents.get(documentId)?.revisions.at(-1)
  );
}

export const topicOf = (type: ProjectEvent['type']): TimelineTopic => telling[type]?.[0] ?? 'project';

export function timelineEntry(project: Project, event: RecordedEvent<ProjectEvent>): TimelineEntry {
  const ids = event.data as Ids;
  const revision = revisionOf(project, ids);
  const comment = project.comments.get(ids.commentId ?? '');
  const letter = project.letters.get(ids.letterId ?? '');
  const nonConformity = project.monitoring.nonConformities.get(ids.nonConformityId ?? '');
  const about = {
    nonConformity: nonConformity ? `non-conformity ${nonConformity.number}` : '',
    document: revision?.document.number ?? '',
    requirement: project.requirements.get(ids.requirementId ?? '')?.content.title ?? '',
    revision: revision ? nameOf(revision) : '',
    comment: comment?.number ? `comment ${comment.number}` : 'a draft',
    letter: letter?.content.number ?? '',
  };
  return {
    id: event.id,
    type: event.type,
    topic: topicOf(event.type),
    summary: telling[event.type]?.[1](event.data as never, about) ?? event.type,
    act: actOf(event),
    documentId: revision?.document.id,
    revisionId: revision?.id,
    commentId: comment?.id,
    letterId: letter?.id,
  };
}
