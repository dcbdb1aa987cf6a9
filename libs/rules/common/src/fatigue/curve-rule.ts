import { Rule } from '@hullmark/checks';

/** N/mm², at 2 × 10⁶ cycles. No steel comes near it, and the weakest detail exceeds it in kPa. */
const GREATEST_STRENGTH = 5000;

/** Refuses an S-N curve whose intercept was worked out in kPa or Pa, which would pass any range. */
export const InterceptInUnit = () =>
  Rule<{ slope: number; intercept: number }>(
    'intercept',
    ({ slope, intercept }) => (intercept / 2e6) ** (1 / slope) <= GREATEST_STRENGTH,
    'that of a curve with its stress in N/mm²',
  );
