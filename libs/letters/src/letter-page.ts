import { formatUtilisation } from '@hullmark/checks';
import { verdictNames } from '@hullmark/sheet-view';
import {
  outcomes,
  type Letter,
  type LetterCalculation,
  type LetterContent,
  type SupersededDecision,
} from './letter';
import css from './letter.css';
import source from './letter.hbs';
import type { Printable } from './printer/page';
import { compile, longDate, qrCode } from './stationery';
import { commentWording, outcomeWording } from './wording';

const template = compile(source);

const resultNames: Record<LetterCalculation['result'], string> = {
  ...verdictNames,
  pending: 'Pending',
  'failed-to-run': 'Failed to run',
  cancelled: 'Cancelled',
};

const list = new Intl.ListFormat('en-GB');

function commentGroups({ comments }: LetterContent) {
  const inOrder = comments.toSorted((a, b) => a.number - b.number);
  return Object.entries(commentWording)
    .map(([kind, wording]) => ({ ...wording, comments: inOrder.filter((comment) => comment.kind === kind) }))
    .filter((group) => group.comments.length > 0);
}

function fateOf({ replacedBy }: SupersededDecision): string {
  if (!replacedBy) return 'Lapses: no decision stands on this revision';
  return replacedBy.letter
    ? `Already replaced by letter ${replacedBy.letter}`
    : `Replaced by this letter’s decision on revision ${replacedBy.revision}`;
}

export interface LetterParts {
  /** Absent from a preview. */
  issue?: Pick<Letter, 'recordHash' | 'verificationUrl'>;
  date: string;
  /** As a data URL. */
  logo?: string;
  /** The length of each sheet in the annex. */
  annexPages: number[];
}

function letterView(letter: LetterContent, { issue, date, logo, annexPages }: LetterParts) {
  const { project, documents, calculations } = letter;
  return {
    ...letter,
    issue: issue && { ...issue, qrCode: qrCode(issue.verificationUrl) },
    logo,
    date: longDate.format(new Date(date)),
    supersedes: letter.supersedes.map(({ number, issuedAt, decisions }) => ({
      number,
      date: longDate.format(new Date(issuedAt)),
      decisions: decisions.map((decision) => ({
        ...decision,
        outcomeName: outcomeWording[decision.outcome].name,
        fate: fateOf(decision),
        lapses: !decision.replacedBy,
      })),
    })),
    annex: letter.annex.map((sheet, index) => ({ ...sheet, place: index + 1, pages: annexPages[index] })),
    contractDate: longDate.format(new Date(project.contractDate)),
    hulls: project.hulls.join(', '),
    notations: project.notations.join(', '),
    documents: documents.map((document) => ({
      ...document,
      outcomeName: outcomeWording[document.outcome].name,
      isOverridden: document.override !== undefined,
    })),
    legend: outcomes
      .filter((outcome) => documents.some((document) => document.outcome === outcome))
      .map((outcome) => outcomeWording[outcome]),
    hasOverrides: documents.some((document) => document.override),
    commentGroups: commentGroups(letter),
    calculations: calculations.map((calculation) => ({
      ...calculation,
      resultName: resultNames[calculation.result],
      utilisation: formatUtilisation(calculation.utilisation),
    })),
    recommendedBy: list.format(letter.recommendedBy),
  };
}

/** How a letter names itself at the foot of its own pages and its annex's. */
export const markingsOf = ({ number }: LetterContent, issue: LetterParts['issue']) =>
  issue ? { reference: `Letter ${number}` } : { reference: 'Preview, not issued', watermark: 'PREVIEW' };

export function printableLetter(letter: LetterContent, parts: LetterParts): Printable {
  const markings = markingsOf(letter, parts.issue);
  return {
    title: `${markings.reference}: ${letter.project.name}`,
    body: template(letterView(letter, parts)),
    css,
    ...markings,
    smallPrint: letter.letterhead.footer,
  };
}
