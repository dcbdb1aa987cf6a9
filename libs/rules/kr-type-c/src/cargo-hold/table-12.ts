export const senses = ['sagging', 'hogging'] as const;
export const standardConditions = ['TC1', 'TC2', 'TC3', 'TC4'] as const;

export interface RequiredCombination {
  condition: (typeof standardConditions)[number];
  sense: (typeof senses)[number];
  dynamicLoadCase: string;
  /** In % of the permissible still water bending moment. */
  bendingMoment: number;
  /** Marked "Max SFLC": the still water shear force is the permissible one. */
  isMaxShear: boolean;
}

/** Table 12: the draught as a share of the scantling draught. TC1 is at the ballast draught. */
export const DRAUGHT_SHARE = { TC2: 1, TC3: 0.75, TC4: 0.9 } as const;

const lines = [
  ['TC1', 'sagging', 0, false, ['HSM1']],
  ['TC1', 'hogging', 100, false, ['HSM2', 'BSR-2P']],
  ['TC2', 'sagging', 100, false, ['HSM1', 'BSR-1P', 'BSP-1P']],
  ['TC2', 'hogging', 0, false, ['HSM2', 'BSP-1P', 'BSR-1P']],
  ['TC3', 'sagging', 100, true, ['HSM1']],
  ['TC3', 'hogging', 75, false, ['HSM2']],
  ['TC4', 'sagging', 0, false, ['HSM1', 'BSP-1P']],
  ['TC4', 'hogging', 100, true, ['HSM2']],
] as const;

/** The seagoing part of Table 12. */
export const requiredCombinations: readonly RequiredCombination[] = lines.flatMap(
  ([condition, sense, bendingMoment, isMaxShear, cases]) =>
    cases.map((dynamicLoadCase) => ({ condition, sense, dynamicLoadCase, bendingMoment, isMaxShear })),
);
