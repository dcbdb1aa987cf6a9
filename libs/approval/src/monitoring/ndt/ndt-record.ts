import { type HullPlace, keyOfPlace, type NdtTest, type NdtVerdict } from '@hullmark/survey';
import { type StoredFile, useFiles } from '../../files/stored-file';
import { type Act, actOf, type Evolution, find } from '../../record/evolution';
import { markChangedAt } from '../non-conformities/non-conformity';

/** What an operator's report says of one stretch of one weld. */
export interface NdtReport extends HullPlace, NdtTest {
  reportNumber: string;
  reportFile?: StoredFile;
  operator: string;
}

export interface NdtEntry extends NdtReport {
  recordId: string;
  /** By the plan that governed when it was received. Status is worked out afresh, by the one that governs now. */
  verdictOnReceipt: NdtVerdict;
  /** The wrong record that this one takes the place of. */
  corrects?: { recordId: string; reason: string };
}

export interface NdtRecorded {
  judgedRevisionId: string;
  reportedAs: 'yard' | 'surveyor';
  records: NdtEntry[];
  /** An import is appended as several events at once, so that each fits in a message. */
  imported?: { file: StoredFile; part: number; parts: number; total: number; rejected: number };
}

export interface NdtRecord extends NdtEntry, Pick<NdtRecorded, 'reportedAs'> {
  reported: Act;
  importedFrom?: StoredFile;
  witnessed?: Act & { note: string };
  correctedBy?: NdtRecord;
}

export type NdtEvent =
  | { type: 'NdtRecorded'; data: NdtRecorded }
  | { type: 'NdtWitnessed'; data: { recordId: string; note: string } };

export const ndtEvolution: Evolution<NdtEvent> = {
  NdtRecorded(project, { records, reportedAs, imported }, event) {
    const { ndtRecords, ndtRecordsAt } = project.monitoring;
    const reported = actOf(event);
    const files = new Set(imported?.part === 1 ? [imported.file] : []);
    for (const entry of records) {
      const record: NdtRecord = { ...entry, reportedAs, reported, importedFrom: imported?.file };
      const key = keyOfPlace(entry);
      const atPlace = ndtRecordsAt.get(key) ?? [];
      atPlace.push(record);
      ndtRecordsAt.set(key, atPlace);
      ndtRecords.set(entry.recordId, record);
      if (entry.corrects) {
        const wrong = find(ndtRecords, entry.corrects.recordId, 'ndt record');
        wrong.correctedBy = record;
        markChangedAt(project, wrong, event.version);
      }
      markChangedAt(project, entry, event.version);
      if (entry.reportFile) files.add(entry.reportFile);
    }
    const distinct = new Map([...files].map((file) => [file.sha256, file]));
    useFiles(project, [...distinct.values()], (audience) => audience !== 'observer');
  },

  NdtWitnessed({ monitoring }, { recordId, note }, event) {
    find(monitoring.ndtRecords, recordId, 'ndt record').witnessed = { ...actOf(event), note };
  },
};
