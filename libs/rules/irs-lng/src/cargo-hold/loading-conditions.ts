import { Rule, Text, type SheetBuilder } from '@hullmark/checks';

export const conditionIds = ['LC1', 'LC2', 'LC3', 'LC4', 'LC5', 'LC6'] as const;
export type ConditionId = (typeof conditionIds)[number];

export interface LoadingCondition {
  /** Of the model's tanks 1 to 3. The ballast tanks beside the others are full. */
  fullTanks: readonly number[];
  bending: 'hogging' | 'sagging';
  /** A_c = 1 + sign × a_v. */
  sign: 1 | -1;
  wave: 'crest' | 'trough';
}

/** The table of 3.2.6.1.1. */
export const loadingConditions: Record<ConditionId, LoadingCondition> = {
  LC1: { fullTanks: [1, 2, 3], bending: 'sagging', sign: 1, wave: 'trough' },
  LC2: { fullTanks: [], bending: 'hogging', sign: -1, wave: 'crest' },
  LC3: { fullTanks: [2], bending: 'hogging', sign: 1, wave: 'crest' },
  LC4: { fullTanks: [1, 3], bending: 'sagging', sign: 1, wave: 'crest' },
  LC5: { fullTanks: [3], bending: 'hogging', sign: -1, wave: 'trough' },
  LC6: { fullTanks: [1, 2], bending: 'sagging', sign: 1, wave: 'crest' },
};

export const isCondition = (word: string): word is ConditionId => Object.hasOwn(loadingConditions, word);

const wordsOf = (text = ''): string[] => text.toUpperCase().match(/[^\s,;]+/g) ?? [];

/** The start of any input that must cover all six conditions. */
@Rule(
  'conditionsNotOperated',
  (input: SixConditions) => wordsOf(input.conditionsNotOperated).every(isCondition),
  `any of ${conditionIds.join(', ')}`,
)
export class SixConditions {
  @Text({
    label: 'Conditions not operated',
    clause: '3.2.6.1.2',
    list: true,
    optional: true,
    description:
      'Those of LC1 to LC6 in which the ship will never sail. The reviewer is asked to confirm them.',
  })
  conditionsNotOperated?: string;
}

/** The conditions that must be there. Leaving one out is put to the reviewer. */
export function requiredConditions(sheet: SheetBuilder, input: SixConditions): ConditionId[] {
  const words = wordsOf(input.conditionsNotOperated);
  const omitted = conditionIds.filter((id) => words.includes(id));
  if (omitted.length > 0) {
    sheet.checklist({
      id: 'conditions-not-operated',
      clause: '3.2.6.1.2',
      question: `Will the class certificate note that the ship does not operate in ${omitted.join(', ')}?`,
    });
  }
  return conditionIds.filter((id) => !omitted.includes(id));
}
