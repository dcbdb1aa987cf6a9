import type { EventSchemas } from '@hullmark/event-store';
import type { Audience } from '../record/audience';
import type { Evolution } from '../record/evolution';
import { type InspectionEvent, inspectionEvolution } from './inspections/inspection';
import { type NdtEvent, ndtEvolution } from './ndt/ndt-record';
import { type NonConformityEvent, nonConformityEvolution } from './non-conformities/non-conformity';
import { type PlanEvent, planEvolution } from './plan/recorded-plan';

// prettier-ignore
export type MonitoringEvent =
  | PlanEvent
  | InspectionEvent
  | NdtEvent
  | NonConformityEvent;

export const audienceOfMonitoringEvent: Record<MonitoringEvent['type'], Audience> = {
  MonitoringPlanRead: 'yard',
  InspectionRequested: 'yard',
  InspectionRecorded: 'yard',
  InspectionConfirmed: 'yard',
  NdtRecorded: 'yard',
  NdtWitnessed: 'yard',
  NonConformityRaised: 'yard',
  NonConformityRecurred: 'yard',
  RepairReported: 'yard',
  NonConformityClosed: 'yard',
  ConcessionGranted: 'yard',
};

export const monitoringSchemas: EventSchemas<MonitoringEvent> = {
  MonitoringPlanRead: [],
  InspectionRequested: [],
  InspectionRecorded: [],
  InspectionConfirmed: [],
  NdtRecorded: [],
  NdtWitnessed: [],
  NonConformityRaised: [],
  NonConformityRecurred: [],
  RepairReported: [],
  NonConformityClosed: [],
  ConcessionGranted: [],
};

export const monitoringEvolution: Evolution<MonitoringEvent> = {
  ...planEvolution,
  ...inspectionEvolution,
  ...ndtEvolution,
  ...nonConformityEvolution,
};
