import { nameOfHullPlace } from '@hullmark/survey';
import type { Telling } from '../../timeline/timeline-entry';

export const ndtTelling: Telling = {
  NdtRecorded: [
    'monitoring',
    ({ records, imported }) => {
      const [first] = records;
      if (first && !imported)
        return `${first.corrects ? 'Corrected' : 'Recorded'} ${first.method} report ${first.reportNumber} of ${nameOfHullPlace(first)}`;
      const share = imported?.parts === 1 ? '' : ` of ${imported?.total ?? 0}`;
      return `Imported ${records.length}${share} NDT records from ${imported?.file.name ?? ''}`;
    },
  ],
  NdtWitnessed: ['monitoring', ({ note }) => `Witnessed a non-destructive test${note && `: ${note}`}`],
};
