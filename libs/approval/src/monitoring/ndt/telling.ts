import { nameOfHullPlace } from '@hullmark/survey';
import type { ProjectEvent } from '../../record/events';
import type { Project } from '../../record/project';
import type { Telling } from '../../timeline/timeline-entry';

function recordBehind({ type, data }: ProjectEvent): string | undefined {
  if (type === 'NonConformityClosed') return data.entryId;
  const isMiss = type === 'NonConformityRaised' || type === 'NonConformityRecurred';
  return isMiss && data.cause.kind === 'ndt' ? data.cause.recordId : undefined;
}

/** An import is told once, by its first event. Its other parts, and what it raises and closes, share that one's time. */
export function isRestOfImport(
  { monitoring }: Project,
  event: ProjectEvent & { occurredAt: string },
): boolean {
  if (event.type === 'NdtRecorded') return (event.data.imported?.part ?? 1) > 1;
  const record = monitoring.ndtRecords.get(recordBehind(event) ?? '');
  return record?.importedFrom !== undefined && record.reported.at === event.occurredAt;
}

export const ndtTelling: Telling = {
  NdtRecorded: [
    'monitoring',
    ({ records, imported }) => {
      const [first] = records;
      if (first && !imported)
        return `${first.corrects ? 'Corrected' : 'Recorded'} ${first.method} report ${first.reportNumber} of ${nameOfHullPlace(first)}`;
      const rejected = imported?.rejected ? `, ${imported.rejected} of them rejected` : '';
      return `Imported ${imported?.total ?? 0} NDT records from ${imported?.file.name ?? ''}${rejected}`;
    },
  ],
  NdtWitnessed: ['monitoring', ({ note }) => `Witnessed a non-destructive test${note && `: ${note}`}`],
};
