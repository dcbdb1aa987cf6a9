import type { EventSchemas } from '@hullmark/event-store';
import type { Audience } from '../record/audience';
import type { Evolution } from '../record/evolution';
import { type AsBuiltEvent, asBuiltEvolution } from './as-built/assessment';
import { type InspectionEvent, inspectionEvolution } from './inspections/inspection';
import { type WorkingListEvent, workingListEvolution } from './locations/working-list';
import { type NdtEvent, ndtEvolution } from './ndt/ndt-record';
import { type NonConformityEvent, nonConformityEvolution } from './non-conformities/non-conformity';
import { type PlanEvent, planEvolution } from './plan/recorded-plan';
import { type ReportEvent, reportEvolution } from './reports/report';
import { type StatementEvent, statementEvolution } from './statements/statement';

export type MonitoringEvent =
  | WorkingListEvent
  | PlanEvent
  | ReportEvent
  | StatementEvent
  | InspectionEvent
  | AsBuiltEvent
  | NdtEvent
  | NonConformityEvent;

export const audienceOfMonitoringEvent: Record<MonitoringEvent['type'], Audience> = {
  LocationListed: 'yard',
  LocationChanged: 'yard',
  LocationRemoved: 'yard',
  WorkingListRestarted: 'yard',
  MonitoringPlanRead: 'yard',
  InspectionRequested: 'yard',
  InspectionRequestCancelled: 'yard',
  InspectionRecorded: 'yard',
  InspectionConfirmed: 'yard',
  NdtRecorded: 'yard',
  NdtWitnessed: 'yard',
  AsBuiltRequested: 'yard',
  AsBuiltAssessed: 'yard',
  AsBuiltReviewed: 'yard',
  NonConformityRaised: 'yard',
  NonConformityRecurred: 'yard',
  RepairReported: 'yard',
  NonConformityClosed: 'yard',
  ConcessionGranted: 'yard',
  MonitoringReportRequested: 'yard',
  MonitoringReportRendered: 'yard',
  StatementIssued: 'observer',
  StatementRendered: 'observer',
  StatementSuperseded: 'observer',
  StatementWithdrawn: 'observer',
};

export const monitoringSchemas: EventSchemas<MonitoringEvent> = {
  LocationListed: [],
  LocationChanged: [],
  LocationRemoved: [],
  WorkingListRestarted: [],
  MonitoringPlanRead: [],
  InspectionRequested: [],
  InspectionRequestCancelled: [],
  InspectionRecorded: [],
  InspectionConfirmed: [],
  NdtRecorded: [],
  NdtWitnessed: [],
  AsBuiltRequested: [],
  AsBuiltAssessed: [],
  AsBuiltReviewed: [],
  NonConformityRaised: [],
  NonConformityRecurred: [],
  RepairReported: [],
  NonConformityClosed: [],
  ConcessionGranted: [],
  MonitoringReportRequested: [],
  MonitoringReportRendered: [],
  StatementIssued: [],
  StatementRendered: [],
  StatementSuperseded: [],
  StatementWithdrawn: [],
};

export const monitoringEvolution: Evolution<MonitoringEvent> = {
  ...workingListEvolution,
  ...planEvolution,
  ...inspectionEvolution,
  ...asBuiltEvolution,
  ...ndtEvolution,
  ...nonConformityEvolution,
  ...reportEvolution,
  ...statementEvolution,
};
