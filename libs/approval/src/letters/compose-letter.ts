import type {
  AnnexedSheet,
  LetterCalculation,
  LetterComment,
  LetterContent,
  Outcome,
  SupersededLetter,
} from '@hullmark/letters';
import { staleReasonsOf } from '../calculations/staleness';
import { checklistOf, judgedVerdictOf } from '../calculations/checklist';
import { defaultsUsedBy } from '../calculations/defaults';
import type { Comment } from '../comments/comment';
import type { Override } from '../decisions/decision';
import type { Deciding } from '../decisions/decision-deciders';
import { analysesBehind } from '../decisions/evidence';
import type { Revision } from '../documents/document';
import { find } from '../record/evolution';
import type { Project } from '../record/project';
import { letterheadOf, type Settings } from '../settings/settings';
import type { Supersession } from './letter-deciders';

export interface Decided {
  revision: Revision;
  outcome: Outcome;
  override?: Override;
}

interface Composition {
  decided: readonly Decided[];
  supersessions: readonly Supersession[];
  remarks: string;
  annex: boolean;
}

const distinct = <T>(all: readonly T[]): T[] => [...new Set(all)];

function calculationLine(analysis: Revision, settings: Settings): LetterCalculation {
  const calculation = analysis.calculations.at(-1);
  return {
    document: analysis.document.number,
    revision: analysis.label,
    check: analysis.check ?? '',
    title: calculation?.sheet?.title ?? analysis.title,
    result:
      (calculation && judgedVerdictOf(calculation)) ??
      (calculation?.status === 'failed-to-run' || calculation?.status === 'cancelled'
        ? calculation.status
        : 'pending'),
    utilisation: calculation?.sheet?.utilisation ?? null,
    stale: staleReasonsOf(analysis).length > 0,
    findings: (calculation ? checklistOf(calculation) : []).flatMap(({ clause, answer }) =>
      answer
        ? [{ clause, finding: answer.finding.replace('-', ' '), note: answer.note, by: answer.answered.by }]
        : [],
    ),
    acceptedDefaults: (calculation ? defaultsUsedBy(calculation, settings) : []).flatMap(
      ({ label, value, unit, settlement }) =>
        settlement?.kind === 'accepted'
          ? [{ label, value: `${value} ${unit}`.trim(), acceptedBy: settlement.settled.by }]
          : [],
    ),
  };
}

const commentLine = ({ number, kind, status, text, revision }: Comment): LetterComment[] =>
  status === 'draft' || number === undefined
    ? []
    : [{ number, kind, status, text, document: revision.document.number }];

function annexedSheet(analysis: Revision): AnnexedSheet[] {
  const sheet = analysis.calculations.at(-1)?.sheet;
  if (!sheet) return [];
  const stale = staleReasonsOf(analysis).length > 0;
  return [
    {
      document: analysis.document.number,
      revision: analysis.label,
      title: sheet.title,
      stale,
      sha256: sheet.file.sha256,
    },
  ];
}

const supersededLetter = ({ letter, decisions }: Supersession): SupersededLetter => ({
  number: letter.content.number,
  issuedAt: letter.issued.at,
  decisions: decisions.map(({ revision, outcome, replacedBy }) => ({
    number: revision.document.number,
    revision: revision.label,
    outcome,
    replacedBy,
  })),
});

/** The number follows from the project's own count, in the same append, so that there is neither gap nor repeat. */
const nextNumber = ({ details, letters }: Project): string =>
  `${details.reference}/L${String(letters.size + 1).padStart(3, '0')}`;

export function composeLetter(
  project: Project,
  { decided, supersessions, remarks, annex }: Composition,
  { approver, settings, directory }: Deciding,
): { content: LetterContent; commentIds: string[] } {
  const { reference, name, contractDate, hulls, notations, rulePacks, yardId } = project.details;
  const yard = find(directory.organisations, yardId, 'yard');
  const revisions = decided.map(({ revision }) => revision);
  const analyses = distinct(revisions.flatMap(analysesBehind));
  const comments = revisions
    .flatMap(({ document }) => document.comments)
    .filter(({ status }) => status !== 'draft');
  const content: LetterContent = {
    number: nextNumber(project),
    letterhead: letterheadOf(settings, directory),
    addressee: { name: yard.name, addressLines: yard.addressLines },
    yardReference: distinct(revisions.map(({ transmittal }) => transmittal.reference)).join(', '),
    project: { reference, name, contractDate, hulls, notations },
    rules: rulePacks.map(({ title, edition }) => ({ title, edition })),
    documents: decided.map(({ revision, outcome, override }) => ({
      number: revision.document.number,
      title: revision.title,
      revision: revision.label,
      outcome,
      override,
    })),
    comments: comments.flatMap(commentLine).sort((a, b) => a.number - b.number),
    calculations: analyses.map((analysis) => calculationLine(analysis, settings)),
    supersedes: supersessions.map(supersededLetter),
    annex: annex ? analyses.flatMap(annexedSheet) : [],
    remarks,
    recommendedBy: distinct(revisions.flatMap(({ recommendation }) => recommendation?.recommended.by ?? [])),
    signatory: { name: approver.name, title: approver.title },
  };
  return { content, commentIds: comments.map(({ id }) => id) };
}
