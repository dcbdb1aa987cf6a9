import type { Directory, Person } from '@hullmark/identity';
import type { Outcome } from '@hullmark/letters';
import { conflict, type Fault, invalid } from '@hullmark/refusal';
import { type Document, isSuperseded, nameOf, type Revision } from '../documents/document';
import { composeLetter, type Decided } from '../letters/compose-letter';
import type { LetterEvent, Verification } from '../letters/letter';
import {
  documentsOf,
  faultsOfSupersession,
  type Superseding,
  type Supersession,
  supersessionsOf,
} from '../letters/letter-deciders';
import { planObstacles } from '../monitoring/hot-spots/plan-obstacles';
import type { ProjectEvent } from '../record/events';
import { find } from '../record/evolution';
import type { Project } from '../record/project';
import type { Settings } from '../settings/settings';
import type { DecisionEvent } from './decision';
import { analysesBehind, refuseUnseen } from './evidence';
import { type Obstacle, obstaclesFor, obstaclesTo } from './obstacles';

export function recommend(
  revision: Revision,
  { outcome, note }: { outcome: Outcome; note: string },
  seenVersion: number,
): DecisionEvent[] {
  refuseUnseen([revision.document], seenVersion);
  if (isSuperseded(revision))
    throw conflict('revision-superseded', `${nameOf(revision)} has been superseded.`);
  return [{ type: 'OutcomeRecommended', data: { revisionId: revision.id, outcome, note } }];
}

export interface ProposedDecision {
  revisionId: string;
  outcome: Outcome;
  justification?: string;
}

export interface Deciding {
  approver: Person;
  settings: Settings;
  directory: Directory;
}

export interface Assessed extends Decided {
  obstacles: Obstacle[];
  /** Those that the justification, if there is one, does not overcome. */
  remaining: Obstacle[];
}

export function assess(
  project: Project,
  proposed: readonly ProposedDecision[],
  { approver, settings }: Deciding,
): Assessed[] {
  const alongside = new Map(proposed.map(({ revisionId, outcome }) => [revisionId, outcome]));
  return proposed.map(({ revisionId, outcome, justification }, index) => {
    const revision = find(project.revisions, revisionId, 'revision');
    if (proposed.findIndex((other) => other.revisionId === revisionId) !== index) {
      throw invalid('revision-repeated', `decisions[${index}]: ${nameOf(revision)} is in the letter twice.`);
    }
    const obstacles = [
      ...obstaclesTo(revision, outcome, settings, alongside),
      ...planObstacles(project, revision, outcome, settings),
      ...obstaclesFor(approver, revision, settings),
    ];
    const grounds = obstacles.filter(({ justifiable }) => justifiable).map(({ message }) => message);
    return {
      revision,
      outcome,
      override: justification && grounds.length > 0 ? { grounds, justification } : undefined,
      obstacles,
      remaining: obstacles.filter(({ justifiable }) => !(justifiable && justification)),
    };
  });
}

export interface ProposedLetter extends Superseding {
  decisions: readonly ProposedDecision[];
  remarks?: string;
  annex?: boolean;
}

export interface LetterAssessment {
  assessed: Assessed[];
  supersessions: Supersession[];
  /** All that the approver must have seen. */
  documents: Document[];
  faults: Required<Fault>[];
}

export function assessLetter(
  project: Project,
  proposed: ProposedLetter,
  deciding: Deciding,
): LetterAssessment {
  const assessed = assess(project, proposed.decisions, deciding);
  const revisions = assessed.map(({ revision }) => revision);
  const supersessions = supersessionsOf(project, proposed, revisions);
  const obstacles = assessed.flatMap(({ remaining }, index) =>
    remaining.map(({ code, message, justifiable }) => ({
      path: `decisions[${index}]`,
      code,
      message: justifiable ? `${message} This outcome needs a justification.` : message,
    })),
  );
  return {
    assessed,
    supersessions,
    documents: [
      ...revisions.map(({ document }) => document),
      ...supersessions.flatMap(({ letter }) => documentsOf(letter)),
    ],
    faults: [...obstacles, ...supersessions.flatMap(faultsOfSupersession)],
  };
}

/** What the letter would say. A preview is refused for whatever the letter itself would be. */
export function draftLetter(
  project: Project,
  { assessed, supersessions, faults }: LetterAssessment,
  { remarks = '', annex = true }: ProposedLetter,
  deciding: Deciding,
): ReturnType<typeof composeLetter> {
  if (faults[0]) throw conflict(faults[0].code, faults.map(({ message }) => message).join(' '), faults);
  return composeLetter(project, { decided: assessed, supersessions, remarks, annex }, deciding);
}

export interface IssueLetter extends ProposedLetter {
  letterId: string;
  verification: Verification;
  seenVersion: number;
}

/** A decision exists only as published, so the decisions and their letter are one append. */
export function decide(
  project: Project,
  { letterId, verification, seenVersion, ...proposed }: IssueLetter,
  deciding: Deciding,
): ProjectEvent[] {
  const assessment = assessLetter(project, proposed, deciding);
  const { assessed, supersessions, documents } = assessment;
  refuseUnseen(documents, seenVersion);

  const { content, commentIds } = draftLetter(project, assessment, proposed, deciding);
  const superseded = supersessions.map(({ letter }): LetterEvent => ({
    type: 'LetterSuperseded',
    data: {
      letterId: letter.id,
      letterNumber: letter.content.number,
      byLetterId: letterId,
      byLetterNumber: content.number,
    },
  }));
  const made = assessed.map(({ revision, outcome, override }): DecisionEvent => {
    const calculationIds = analysesBehind(revision).flatMap(
      ({ calculations }) => calculations.at(-1)?.id ?? [],
    );
    return {
      type: 'DecisionMade',
      data: {
        revisionId: revision.id,
        outcome,
        letterId,
        letterNumber: content.number,
        calculationIds,
        override,
      },
    };
  });
  const revisionIds = assessed.map(({ revision }) => revision.id);
  return [
    ...superseded,
    ...made,
    { type: 'LetterIssued', data: { letterId, revisionIds, commentIds, content, verification } },
  ];
}
