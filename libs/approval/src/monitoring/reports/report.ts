import type { Letterhead } from '@hullmark/letters';
import { type StoredFile, useFiles } from '../../files/stored-file';
import { type Act, actOf, type Evolution, find } from '../../record/evolution';
import type { Project } from '../../record/project';
import type { Settings } from '../../settings/settings';
import { refuseAbsentHull } from '../board/places';

/** The society's settings are another stream, so those that the report needs are kept with the request. */
interface ReportRequested extends Pick<Settings, 'hotSpotThresholds'> {
  reportId: string;
  number: string;
  hull: string;
  letterhead: Letterhead;
}

export interface RequestedReport extends ReportRequested {
  requested: Act;
  eventId: string;
  recordHash: string;
  file?: StoredFile;
}

export type ReportEvent =
  | { type: 'MonitoringReportRequested'; data: ReportRequested }
  | {
      type: 'MonitoringReportRendered';
      data: { reportId: string; number: string; hull: string; file: StoredFile };
    };

export function requestReport(project: Project, request: Omit<ReportRequested, 'number'>): ReportEvent[] {
  refuseAbsentHull(project, request.hull);
  const number = `${project.details.reference}/R${String(project.monitoring.reports.size + 1).padStart(3, '0')}`;
  return [{ type: 'MonitoringReportRequested', data: { ...request, number } }];
}

/** A request may be delivered twice; the report gets one PDF. */
export const recordReportRendering = (
  { reportId, number, hull, ...report }: RequestedReport,
  file: StoredFile,
): ReportEvent[] =>
  report.file ? [] : [{ type: 'MonitoringReportRendered', data: { reportId, number, hull, file } }];

export const reportEvolution: Evolution<ReportEvent> = {
  MonitoringReportRequested({ monitoring }, request, event) {
    monitoring.reports.set(request.reportId, {
      ...request,
      requested: actOf(event),
      eventId: event.id,
      recordHash: event.hash,
    });
  },

  MonitoringReportRendered(project, { reportId, file }) {
    find(project.monitoring.reports, reportId, 'report').file = file;
    useFiles(project, [file], (audience) => audience !== 'observer');
  },
};
