import type { Outcome, SupersededDecision } from '@hullmark/letters';
import { conflict, type Fault, invalid } from '@hullmark/refusal';
import type { Decision } from '../decisions/decision';
import { refuseUnseen } from '../decisions/evidence';
import { type Document, nameOf, type Revision } from '../documents/document';
import { find } from '../record/evolution';
import type { Project } from '../record/project';
import { decisionsOf, type IssuedLetter, type LetterEvent } from './letter';

export const documentsOf = ({ revisions }: IssuedLetter): Document[] =>
  revisions.map(({ document }) => document);

const alreadyEnded = ({ ended, content }: IssuedLetter): { code: string; message: string } | undefined =>
  ended && {
    code: `letter-${ended.how}`,
    message: `Letter ${content.number} has already been ${ended.how}.`,
  };

export function withdrawLetter(letter: IssuedLetter, reason: string, seenVersion: number): LetterEvent[] {
  const ended = alreadyEnded(letter);
  if (ended) throw conflict(ended.code, ended.message);
  refuseUnseen(documentsOf(letter), seenVersion);
  return [
    { type: 'LetterWithdrawn', data: { letterId: letter.id, letterNumber: letter.content.number, reason } },
  ];
}

export interface Superseding {
  /** Letter ids. */
  supersedes?: readonly string[];
  /** The revisions whose decisions in those letters are to end with none in their place. */
  lapses?: readonly string[];
}

export interface Supersession {
  letter: IssuedLetter;
  decisions: {
    revision: Revision;
    outcome: Outcome;
    replacedBy: SupersededDecision['replacedBy'];
    /** Neither replaced nor said to lapse. */
    leftOut: boolean;
  }[];
}

function replacementOf(decision: Decision, decided: readonly Revision[]): SupersededDecision['replacedBy'] {
  const { revision } = decision;
  const here = decided.find(({ document }) => document === revision.document);
  if (here) return { revision: here.label };
  const next = revision.decisions[revision.decisions.indexOf(decision) + 1];
  return next && { revision: revision.label, letter: next.letterNumber };
}

/** What becomes of each decision in the letters that a letter on `decided` supersedes. */
export function supersessionsOf(
  project: Project,
  { supersedes = [], lapses = [] }: Superseding,
  decided: readonly Revision[],
): Supersession[] {
  const supersessions = [...new Set(supersedes)].map((id): Supersession => {
    const letter = find(project.letters, id, 'letter');
    const decisions = decisionsOf(letter).map((decision) => {
      const { revision } = decision;
      const replacedBy = replacementOf(decision, decided);
      return {
        revision,
        outcome: decision.outcome,
        replacedBy,
        leftOut: !replacedBy && !lapses.includes(revision.id),
      };
    });
    return { letter, decisions };
  });
  const ending = new Set(supersessions.flatMap(({ letter }) => letter.revisions));
  for (const [index, id] of lapses.entries()) {
    const revision = find(project.revisions, id, 'revision');
    if (!ending.has(revision))
      throw invalid(
        'nothing-to-lapse',
        `lapses[${index}]: no superseded letter decides ${nameOf(revision)}.`,
      );
  }
  return supersessions;
}

/** No decision of a superseded letter stays in force, and none ends unless the approver has said so. */
export function faultsOfSupersession({ letter, decisions }: Supersession): Required<Fault>[] {
  const ended = alreadyEnded(letter);
  if (ended) return [{ path: 'supersedes', ...ended }];
  return decisions
    .filter(({ leftOut }) => leftOut)
    .map(({ revision }) => ({
      path: 'lapses',
      code: 'decision-left-out',
      message: `Letter ${letter.content.number} also decides ${nameOf(revision)}. Decide that document in this letter, or let its decision lapse.`,
    }));
}
