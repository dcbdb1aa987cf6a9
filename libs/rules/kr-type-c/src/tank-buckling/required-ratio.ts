export const bucklingMethods = ['formula', 'eigenvalue', 'non-linear'] as const;
export const shellShapes = ['cylinder', 'sphere'] as const;
export type BucklingMethod = (typeof bucklingMethods)[number];
export type ShellShape = (typeof shellShapes)[number];

/** The least critical pressure over the external design pressure. */
export const requiredRatios: Record<BucklingMethod, Record<ShellShape, number> & { clause: string }> = {
  formula: { cylinder: 4, sphere: 3, clause: 'Ch 2 Sec 2, 1.1' },
  eigenvalue: { cylinder: 4, sphere: 15, clause: 'Ch 2 Sec 2, 1.2' },
  'non-linear': { cylinder: 2, sphere: 3, clause: 'Ch 2 Sec 2, 1.3' },
};
