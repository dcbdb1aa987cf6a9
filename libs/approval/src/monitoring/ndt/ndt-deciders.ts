import { squashed } from '@hullmark/checks';
import type { Person } from '@hullmark/identity';
import { conflict, forbidden, invalid } from '@hullmark/refusal';
import { judgeNdt, keyOfPlace } from '@hullmark/survey';
import { find } from '../../record/evolution';
import type { Project } from '../../record/project';
import type { Occasion } from '../draft';
import type { MonitoringEvent } from '../events';
import { requireGoverningPlan } from '../plan/recorded-plan';
import { consequencesOf } from './ndt-consequences';
import type { NdtEntry, NdtEvent, NdtRecord, NdtRecorded, NdtReport } from './ndt-record';
import { faultsOfReport, identityOf, placeNamed } from './ndt-report';

export type Reporting = Occasion<Person>;

export const reportedAs = ({ roles }: Person): NdtRecorded['reportedAs'] =>
  roles.includes('surveyor') ? 'surveyor' : 'yard';

function standingRecord({ monitoring }: Project, recordId: string): NdtRecord {
  const record = find(monitoring.ndtRecords, recordId, 'ndt record');
  if (record.correctedBy)
    throw conflict(
      'ndt-record-corrected',
      'This record has been corrected. Use the one that took its place.',
    );
  return record;
}

export function recordNdt(
  project: Project,
  reporting: Reporting,
  written: NdtReport,
  corrects?: NdtEntry['corrects'],
): MonitoringEvent[] {
  const { actor, now, newId } = reporting;
  const plan = requireGoverningPlan(project);
  const wrong = corrects && standingRecord(project, corrects.recordId);
  if (wrong && reportedAs(actor) === 'yard' && (wrong.reportedAs === 'surveyor' || wrong.witnessed))
    throw forbidden(
      'ndt-record-of-surveyor',
      'Only a surveyor can correct a record that a surveyor reported or witnessed.',
    );

  const found = placeNamed(project, plan, written);
  if ('path' in found) throw invalid('ndt-record-refused', found.message, [found]);
  const report = { ...written, ...found.at };
  const faults = faultsOfReport(report, found.location, now);
  if (faults.length > 0) throw invalid('ndt-record-refused', 'The record cannot be right.', faults);
  const identity = identityOf(report);
  const atPlace = project.monitoring.ndtRecordsAt.get(keyOfPlace(report)) ?? [];
  if (atPlace.some((each) => each !== wrong && !each.correctedBy && identityOf(each) === identity)) {
    const message = `Report ${report.reportNumber} already has a record of this stretch. Correct that one, or give a re-test a number of its own.`;
    throw conflict('ndt-already-recorded', message, [{ path: 'reportNumber', message }]);
  }

  const verdictOnReceipt = judgeNdt(found.location, report).verdict;
  const records = [{ ...report, recordId: newId(), verdictOnReceipt, corrects }];
  return [
    {
      type: 'NdtRecorded',
      data: { judgedRevisionId: plan.revision.id, reportedAs: reportedAs(actor), records },
    },
    ...consequencesOf(project, records, reporting),
  ];
}

export function witnessNdt(project: Project, actor: Person, recordId: string, note = ''): NdtEvent[] {
  if (!actor.roles.includes('surveyor'))
    throw forbidden('not-a-surveyor', 'Only a surveyor witnesses a test.');
  const { witnessed, operator } = standingRecord(project, recordId);
  if (witnessed) throw conflict('ndt-already-witnessed', `${witnessed.by} has already witnessed this test.`);
  if (squashed(operator) === squashed(actor.name))
    throw conflict('witness-is-operator', 'You did this test yourself, so you cannot also be its witness.');
  return [{ type: 'NdtWitnessed', data: { recordId, note } }];
}
