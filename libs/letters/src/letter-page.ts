import { formatUtilisation } from '@hullmark/checks';
import { verdictNames } from '@hullmark/sheet-view';
import Handlebars from 'handlebars';
import { outcomes, type Letter, type LetterCalculation } from './letter';
import css from './letter.css';
import source from './letter.hbs';
import type { Printable } from './printer/page';
import { commentWording, outcomeWording } from './wording';

const template = Handlebars.compile(source, { strict: true, knownHelpersOnly: true });

const resultNames: Record<LetterCalculation['result'], string> = {
  ...verdictNames,
  pending: 'Pending',
  'failed-to-run': 'Failed to run',
};

const longDate = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
const list = new Intl.ListFormat('en-GB');

function commentGroups({ comments }: Letter) {
  const inOrder = comments.toSorted((a, b) => a.number - b.number);
  return Object.entries(commentWording)
    .map(([kind, wording]) => ({ ...wording, comments: inOrder.filter((comment) => comment.kind === kind) }))
    .filter((group) => group.comments.length > 0);
}

function letterView(letter: Letter) {
  const { project, documents, calculations } = letter;
  return {
    ...letter,
    date: longDate.format(new Date(letter.issuedAt)),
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

export function printableLetter(letter: Letter): Printable {
  return {
    title: `Letter ${letter.number}: ${letter.project.name}`,
    body: template(letterView(letter)),
    css,
    reference: `Letter ${letter.number}`,
    smallPrint: letter.letterhead.footer,
  };
}
