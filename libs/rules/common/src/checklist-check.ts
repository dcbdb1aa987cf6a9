import { defineCheck, Text } from '@hullmark/checks';

class ReportInput {
  @Text({
    label: 'Report',
    description: 'The number and revision of the document that the questions are put to.',
  })
  report!: string;
}

interface Checklist {
  id: string;
  title: string;
  clause: string;
  /** By id. A yes is always the acceptable answer. */
  questions: Record<string, [clause: string, question: string]>;
}

/** A check of clauses that only the reviewer can judge. */
export const checklistCheck = ({ questions, ...heading }: Checklist) =>
  defineCheck({
    ...heading,
    revision: 1,
    kind: 'judging',
    input: ReportInput,
    run({ report }, sheet) {
      sheet.text('report', { label: 'Report', value: report });
      for (const [id, [clause, question]] of Object.entries(questions))
        sheet.checklist({ id, clause, question });
    },
  });
