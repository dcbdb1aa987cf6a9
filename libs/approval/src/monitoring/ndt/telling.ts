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

export function countOfImport({ total, rejected }: { total: number; rejected: number }): string {
  if (total === 1) return `1 NDT record${rejected > 0 ? ', which is rejected' : ''}`;
  return `${total} NDT records${rejected > 0 ? `, ${rejected} of them rejected` : ''}`;
}

export const ndtTelling: Telling = {
  NdtRecorded: [
    'monitoring',
    ({ records, imported }) => {
      if (imported) return `Imported ${countOfImport(imported)}, from ${imported.file.name}`;
      return records
        .map(
          (record) =>
            `${record.corrects ? 'Corrected' : 'Recorded'} ${record.method} report ${record.reportNumber} of ${nameOfHullPlace(record)}`,
        )
        .join('. ');
    },
  ],
  NdtWitnessed: ['monitoring', ({ note }) => `Witnessed a non-destructive test${note && `: ${note}`}`],
};
