import { type CriticalLocation, type HullPlace, inUnit, measureNames, toleranceOf } from '@hullmark/survey';
import type { Project } from '../../record/project';
import { closeAfterRepair } from '../non-conformities/findings';
import {
  type Finding,
  isOpen,
  nonConformitiesAt,
  type NonConformityEvent,
} from '../non-conformities/non-conformity';
import { governingPlanOf, locationOf } from '../plan/recorded-plan';
import { awaitsConfirmation, type Inspection, timeObserved } from './inspection';
import {
  isConceded,
  nonConformitiesOn,
  type Reading,
  readingsOf,
  standingReadingsOf,
  worstOf,
} from './readings';

const observedAtOf = ({ inspection }: Reading): string => new Date(timeObserved(inspection)).toISOString();

function describe({ measure, judged, min, max, inspection }: Reading): string {
  const figure = (value = 0) => inUnit(measure, value);
  const limit = max !== undefined && judged > max ? `at most ${figure(max)}` : `at least ${figure(min)}`;
  const when = inspection.stage === 'fit-up' ? 'at fit-up' : 'after welding';
  return `${measureNames[measure]} of ${figure(judged)} ${when}, where the plan asks for ${limit}.`;
}

/**
 * The worst miss of each measure in a new entry. Where it has none, an earlier reading that a tighter plan has
 * turned into a miss is found now, since only a non-conformity gives a way to repair or concede it.
 */
export function findingsOf(project: Project, location: CriticalLocation, entry: Inspection): Finding[] {
  const { hull, locationId, place, stage } = entry;
  return [...new Set(entry.measurements.map(({ measure }) => measure))].flatMap((measure) => {
    const subject = { hull, locationId, place, stage, measure };
    const open = nonConformitiesOn(project, subject).some(isOpen);
    const worstMiss = (readings: Reading[]) =>
      worstOf(
        readings.filter(
          (each) => each.verdict === 'outside' && (open || !isConceded(project, subject, each)),
        ),
      );
    const miss =
      worstMiss(readingsOf(project, location, subject).filter(({ inspection }) => inspection === entry)) ??
      (open ? undefined : worstMiss(standingReadingsOf(project, location, subject)));
    if (!miss) return [];
    return {
      hull,
      locationId,
      place,
      cause: { kind: 'tolerance', inspectionId: miss.inspection.inspectionId, stage, measure },
      description: describe(miss),
      observedAt: observedAtOf(miss),
      remedy: toleranceOf(location, stage, measure)?.remedy ?? location.repairPlan,
    };
  });
}

/** Closes each repaired miss of a tolerance at a place whose measure has since passed under the governing plan. */
export function closeReinspected(project: Project, at: HullPlace): NonConformityEvent[] {
  const location = locationOf(governingPlanOf(project), at);
  return nonConformitiesAt(project, at).flatMap((nonConformity) => {
    const { cause } = nonConformity;
    if (!location || cause.kind !== 'tolerance') return [];
    const readings = standingReadingsOf(project, location, {
      ...at,
      stage: cause.stage,
      measure: cause.measure,
    });
    const pass = readings.find(({ inspection }) => !awaitsConfirmation(inspection));
    if (!pass || readings.some(({ verdict }) => verdict !== 'within')) return [];
    return closeAfterRepair(nonConformity, {
      entryId: pass.inspection.inspectionId,
      observedAt: observedAtOf(pass),
    });
  });
}
