import type { Telling } from '../../timeline/timeline-entry';
import { yearsOf } from './follow-up';

export const asBuiltTelling: Telling = {
  AsBuiltRequested: [
    'monitoring',
    ({ source, fit }) =>
      `Asked for the fatigue life of ${source.row} (${source.analysis}) with a misalignment of ${fit.offset} mm`,
  ],
  AsBuiltAssessed: [
    'monitoring',
    ({ result }) =>
      'lives' in result
        ? `Worked out a fatigue life as built of ${yearsOf(result.lives.asBuilt)}, where ${result.lives.required} are required: ${result.kind}`
        : `Could not work out a fatigue life as built. ${result.reason}`,
  ],
  AsBuiltReviewed: [
    'monitoring',
    ({ review }) =>
      `Found a misalignment ${review.finding.replace('-', ' ')} in fatigue: ${review.justification}`,
  ],
};
