import type { ChecklistItem, Verdict } from '@hullmark/checks';
import { Choice, Text } from '@hullmark/http';
import { conflict, invalid } from '@hullmark/refusal';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { isSuperseded, nameOf } from '../documents/document';
import { Act } from '../record/evolution';
import type { Calculation, CalculationEvent } from './calculation';

const findings = ['satisfied', 'not-satisfied', 'not-applicable'] as const;

export class ChecklistAnswer {
  @Text({ max: 200 }) itemId!: string;
  @Choice(findings, { description: 'Whether the reviewer holds the clause to be met.' })
  finding!: (typeof findings)[number];
  @Text({ max: 2000, multiline: true, description: 'What the finding rests on.' }) note!: string;
}

export class RecordedAnswer extends ChecklistAnswer {
  @ApiProperty() answered!: Act;
}

export class ChecklistLine implements ChecklistItem {
  @ApiProperty() id!: string;
  @ApiProperty() clause!: string;
  @ApiProperty() question!: string;
  @ApiPropertyOptional({ description: 'The latest.' }) answer?: RecordedAnswer;
}

export const checklistOf = ({ sheet, answers }: Calculation): ChecklistLine[] =>
  (sheet?.checklist ?? []).map((item) => ({ ...item, answer: answers.get(item.id) }));

/** The sheet's verdict, with the reviewer's answers. They settle what the sheet left to judgement, and nothing else. */
export function judgedVerdictOf({ sheet, answers }: Calculation): Verdict | undefined {
  if (!sheet?.checklist.length) return sheet?.verdict;
  const found = sheet.checklist.map(({ id }) => answers.get(id)?.finding);
  if (found.includes('not-satisfied')) return 'fail';
  return found.includes(undefined) ? sheet.verdict : (sheet.verdictOnceAnswered ?? sheet.verdict);
}

export function answerChecklist(calculation: Calculation, answers: ChecklistAnswer[]): CalculationEvent[] {
  const { id: calculationId, revision, sheet } = calculation;
  if (isSuperseded(revision) || revision.calculations.at(-1) !== calculation) {
    throw conflict('sheet-replaced', `There is a later sheet than this one of ${nameOf(revision)}.`);
  }
  answers.forEach(({ itemId }, index) => {
    if (
      !sheet?.checklist.some(({ id }) => id === itemId) ||
      answers.findIndex((other) => other.itemId === itemId) < index
    ) {
      throw invalid(
        'checklist-item-unknown',
        `answers[${index}].itemId: expected an item of this sheet's checklist, once, got "${itemId}".`,
      );
    }
  });
  return [{ type: 'ChecklistAnswered', data: { calculationId, answers } }];
}
