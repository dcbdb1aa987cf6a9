import {
  type Audience,
  audienceOf,
  type Comment,
  type Document,
  isReviewerOf,
  nameOf,
  type Project,
  type ProjectEvent,
  type Revision,
  sees,
} from '@hullmark/approval';
import type { Envelope } from '@hullmark/event-store';
import type { Person } from '@hullmark/identity';
import { siteWording } from './site-notices';

/** What is said of one event, and whom it would interest. `mayBeTold` has the last word. */
export interface Notice {
  subject: string;
  body: string;
  /** The page, below the project's. */
  path: string;
  concerns: (person: Person) => boolean;
}

export interface Scene {
  project: Project;
  people: ReadonlyMap<string, Person>;
  event: Envelope;
}

export type Wording = {
  [E in ProjectEvent as E['type']]?: (data: E['data'], scene: Scene) => Notice | undefined;
};

const LISTED_DOCUMENTS = 20;

export const mayBeTold = (person: Person, project: Project, audience: Audience): boolean =>
  person.active &&
  project.members.has(person.id) &&
  !person.roles.includes('admin') &&
  sees(audienceOf(person), audience);

const isYard = ({ roles }: Person): boolean => roles.includes('yard');

export const reviews = ({ project, people }: Scene, document: Document, person: Person): boolean =>
  isReviewerOf(project, document, person, people);

export const titled = (revision: Revision): string => `${nameOf(revision)}: ${revision.title}`;

export const pageOf = ({ id, document }: Revision): string => `documents/${document.id}?revision=${id}`;

function listed(revisions: readonly Revision[]): string {
  const more = revisions.length - LISTED_DOCUMENTS;
  return [
    ...revisions.slice(0, LISTED_DOCUMENTS).map(titled),
    ...(more > 0 ? [`and ${more} more`] : []),
  ].join('\n');
}

function onSheet(scene: Scene, calculationId: string, happened: string, why: string): Notice | undefined {
  const revision = scene.project.calculations.get(calculationId)?.revision;
  return (
    revision && {
      subject: `The sheet of ${nameOf(revision)} ${happened}`,
      body: `${titled(revision)}\n${why}`,
      path: pageOf(revision),
      concerns: (person) => isYard(person) || reviews(scene, revision.document, person),
    }
  );
}

function onComment(
  scene: Scene,
  commentId: string,
  did: string,
  text: string,
  concerns: (person: Person, comment: Comment) => boolean,
): Notice | undefined {
  const comment = scene.project.comments.get(commentId);
  if (comment?.number === undefined) return undefined;
  const { document } = comment.revision;
  return {
    subject: `${scene.event.actor.name} ${did} comment ${comment.number} on ${document.number}`,
    body: `${titled(comment.revision)}\n${text}`,
    path: `documents/${document.id}?comment=${commentId}`,
    concerns: (person) => concerns(person, comment),
  };
}

const surveys = ({ roles }: Person, { kind }: Comment): boolean =>
  kind === 'survey' && roles.includes('surveyor');

const mustAct = (person: Person, comment: Comment): boolean => isYard(person) || surveys(person, comment);

const wording: Wording = {
  ...siteWording,

  TransmittalSubmitted({ transmittalId, reference }, scene) {
    const revisions = scene.project.transmittals.get(transmittalId)?.revisions ?? [];
    return {
      subject: `${scene.event.actor.name} submitted transmittal ${reference}`,
      body: listed(revisions),
      path: revisions.length === 1 && revisions[0] ? pageOf(revisions[0]) : 'transmittals',
      concerns: (person) => revisions.some(({ document }) => reviews(scene, document, person)),
    };
  },

  SheetProduced: ({ calculationId, summary }, scene) =>
    summary.verdict === 'fail' ? onSheet(scene, calculationId, 'fails', summary.title) : undefined,

  CalculationFailedToRun: ({ calculationId, reason }, scene) =>
    onSheet(scene, calculationId, 'failed to run', reason),

  CalculationCancelled: ({ calculationId, reason = '' }, scene) =>
    onSheet(scene, calculationId, 'was cancelled', reason),

  CommentRaised: ({ commentId, text }, scene) => onComment(scene, commentId, 'raised', text, mustAct),

  CommentReplied({ commentId, side, text }, scene) {
    if (side === 'society') return onComment(scene, commentId, 'replied to', text, isYard);
    const awaits = (person: Person, comment: Comment): boolean =>
      person.id === comment.written.byId ||
      (comment.kind === 'survey'
        ? surveys(person, comment)
        : reviews(scene, comment.revision.document, person));
    return onComment(scene, commentId, 'answered', text, awaits);
  },

  CommentClosed: ({ commentId, reason, hull }, scene) =>
    onComment(scene, commentId, 'closed', hull ? `For hull ${hull}: ${reason}` : reason, isYard),

  CommentReopened: ({ commentId, reason }, scene) => onComment(scene, commentId, 'reopened', reason, mustAct),

  LocationListed: ({ location: { id, title }, requiredBySociety }, { event }) => ({
    subject: `${event.actor.name} added ${id} to the monitoring plan's working list`,
    body: title,
    path: `monitoring/plan/list/${encodeURIComponent(id)}`,
    concerns: (person) => requiredBySociety && isYard(person),
  }),

  DocumentAssigned({ documentId, personId }, { project, event }) {
    const revision = project.documents.get(documentId)?.revisions.at(-1);
    return (
      revision && {
        subject: `${event.actor.name} assigned ${revision.document.number} to you`,
        body: titled(revision),
        path: `documents/${documentId}`,
        concerns: ({ id }) => id === personId,
      }
    );
  },

  OutcomeRecommended({ revisionId, outcome, note }, { project, event }) {
    const revision = project.revisions.get(revisionId);
    return (
      revision && {
        subject: `${event.actor.name} recommends ${nameOf(revision)} as ${outcome.replaceAll('-', ' ')}`,
        body: `${titled(revision)}\n${note}`.trim(),
        path: pageOf(revision),
        concerns: ({ roles }) => roles.includes('approver'),
      }
    );
  },

  LetterSuperseded: ({ letterId, letterNumber, byLetterNumber }) => ({
    subject: `Letter ${letterNumber} has been superseded`,
    body: `None of its decisions stands. Letter ${byLetterNumber} replaces it.`,
    path: `letters/${letterId}`,
    concerns: () => true,
  }),

  LetterWithdrawn: ({ letterId, letterNumber, reason }) => ({
    subject: `Letter ${letterNumber} has been withdrawn`,
    body: `None of its decisions stands.\n${reason}`,
    path: `letters/${letterId}`,
    concerns: () => true,
  }),

  StatementRendered: ({ statementId, statementNumber, hull }, { project }) => ({
    subject: `The CM notation statement of hull ${hull} has been issued`,
    body: `Statement ${statementNumber}`,
    path: `statements?hull=${encodeURIComponent(hull)}`,
    concerns: ({ id }) => id !== project.monitoring.statements.get(statementId)?.issued.byId,
  }),

  StatementWithdrawn: ({ statementNumber, hull, reason }) => ({
    subject: `The CM notation statement of hull ${hull} has been withdrawn`,
    body: `Statement ${statementNumber}\n${reason}`,
    path: `statements?hull=${encodeURIComponent(hull)}`,
    concerns: () => true,
  }),

  // Told once the PDF exists. The event's actor is a service, so the approver is left out here.
  LetterRendered({ letterId }, { project }) {
    const letter = project.letters.get(letterId);
    return (
      letter && {
        subject: `Letter ${letter.content.number} has been issued`,
        body: listed(letter.revisions),
        path: `letters/${letterId}`,
        concerns: ({ id }) => id !== letter.issued.byId,
      }
    );
  },
};

export const noticedEventTypes = Object.keys(wording);

export const noticeOf = ({ type, data }: ProjectEvent, scene: Scene): Notice | undefined =>
  wording[type]?.(data as never, scene);
