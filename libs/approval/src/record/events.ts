import type { EventSchemas } from '@hullmark/event-store';
import type { CalculationEvent } from '../calculations/calculation';
import type { CommentEvent } from '../comments/comment';
import type { InternalNoteEvent } from '../comments/internal-note';
import type { DecisionEvent } from '../decisions/decision';
import type { DocumentEvent } from '../documents/document';
import type { AssignmentEvent } from '../inbox/assignment';
import type { DueDateEvent } from '../inbox/due-dates';
import type { LetterEvent } from '../letters/letter';
import { audienceOfMonitoringEvent, type MonitoringEvent, monitoringSchemas } from '../monitoring/events';
import type { ProjectDetailsEvent } from '../projects/project-details';
import type { RequirementEvent } from '../requirements/requirement';
import type { StampEvent } from '../stamps/stamped-copy';
import type { Audience } from './audience';

export type ProjectEvent =
  | ProjectDetailsEvent
  | DocumentEvent
  | AssignmentEvent
  | DueDateEvent
  | RequirementEvent
  | CalculationEvent
  | CommentEvent
  | InternalNoteEvent
  | DecisionEvent
  | StampEvent
  | LetterEvent
  | MonitoringEvent;

/** The widest audience of each event, in event lists and live updates. */
export const audienceOfEvent: Record<ProjectEvent['type'], Audience> = {
  ProjectCreated: 'observer',
  ProjectChanged: 'observer',
  RequirementsDerived: 'yard',
  RequirementAdded: 'yard',
  RequirementWaived: 'yard',
  RequirementReinstated: 'yard',
  RequirementLinked: 'yard',
  RequirementUnlinked: 'yard',
  MemberAdded: 'yard',
  MemberRemoved: 'yard',
  TransmittalSubmitted: 'yard',
  RevisionSubmitted: 'yard',
  CalculationRequested: 'yard',
  SheetProduced: 'yard',
  CalculationFailedToRun: 'yard',
  CalculationCancelled: 'yard',
  ChecklistAnswered: 'yard',
  DefaultAccepted: 'yard',
  CommentDrafted: 'society',
  DraftChanged: 'society',
  DraftDiscarded: 'society',
  CommentRaised: 'yard',
  CommentReplied: 'yard',
  CommentClosed: 'yard',
  CommentReopened: 'yard',
  DocumentAssigned: 'society',
  DocumentUnassigned: 'society',
  YardDueDateSet: 'yard',
  SocietyDueDateSet: 'society',
  InternalNoteAdded: 'society',
  OutcomeRecommended: 'society',
  DecisionMade: 'observer',
  RevisionStamped: 'observer',
  LetterIssued: 'observer',
  LetterRendered: 'observer',
  LetterSuperseded: 'observer',
  LetterWithdrawn: 'observer',
  ...audienceOfMonitoringEvent,
};

export const projectSchemas: EventSchemas<ProjectEvent> = {
  ProjectCreated: [],
  ProjectChanged: [],
  RequirementsDerived: [],
  RequirementAdded: [],
  RequirementWaived: [],
  RequirementReinstated: [],
  RequirementLinked: [],
  RequirementUnlinked: [],
  MemberAdded: [],
  MemberRemoved: [],
  TransmittalSubmitted: [],
  RevisionSubmitted: [],
  CalculationRequested: [],
  SheetProduced: [],
  CalculationFailedToRun: [],
  CalculationCancelled: [],
  ChecklistAnswered: [],
  DefaultAccepted: [],
  CommentDrafted: [],
  DraftChanged: [],
  DraftDiscarded: [],
  CommentRaised: [],
  CommentReplied: [],
  CommentClosed: [],
  CommentReopened: [],
  DocumentAssigned: [],
  DocumentUnassigned: [],
  YardDueDateSet: [],
  SocietyDueDateSet: [],
  InternalNoteAdded: [],
  OutcomeRecommended: [],
  DecisionMade: [],
  RevisionStamped: [],
  LetterIssued: [],
  LetterRendered: [],
  LetterSuperseded: [],
  LetterWithdrawn: [],
  ...monitoringSchemas,
};
