import {
  asMeasured,
  type CriticalLocation,
  type HullPlace,
  type JudgedMeasurement,
  judgeMeasurement,
  type Measure,
  type Stage,
} from '@hullmark/survey';
import type { Project } from '../../record/project';
import { lastReworkAt } from '../non-conformities/findings';
import { lastRepairOf, nonConformitiesAt, type NonConformity } from '../non-conformities/non-conformity';
import { type Inspection, inspectionsAt, timeObserved } from './inspection';

/** One measure, at one stage of one place. */
export interface Subject extends HullPlace {
  stage: Stage;
  measure: Measure;
}

export interface Reading extends JudgedMeasurement {
  inspection: Inspection;
}

export const nonConformitiesOn = (project: Project, subject: Subject): NonConformity[] =>
  nonConformitiesAt(project, subject).filter(
    ({ cause }) =>
      cause.kind === 'tolerance' && cause.stage === subject.stage && cause.measure === subject.measure,
  );

/** Of every entry that has not been corrected, judged afresh against `location`. */
export const readingsOf = (project: Project, location: CriticalLocation, subject: Subject): Reading[] =>
  inspectionsAt(project, subject)
    .filter(({ stage, correctedBy }) => stage === subject.stage && !correctedBy)
    .flatMap((inspection) =>
      inspection.measurements
        .filter(({ measure }) => measure === subject.measure)
        .map((each) => ({
          ...judgeMeasurement(location, subject.stage, asMeasured(each)),
          inspection,
        })),
    );

/** Those that describe the joint as it now is: observed since its last rework, and the last repair of this measure. */
export function standingReadingsOf(
  project: Project,
  location: CriticalLocation,
  subject: Subject,
): Reading[] {
  const since = Math.max(
    lastReworkAt(project, subject, subject.stage),
    ...nonConformitiesOn(project, subject).map(lastRepairOf),
  );
  return readingsOf(project, location, subject).filter(({ inspection }) => timeObserved(inspection) > since);
}

/** How far beyond its nearer limit. Negative within tolerance. */
const excessOf = ({ judged, min = -Infinity, max = Infinity }: JudgedMeasurement): number =>
  Math.max(min - judged, judged - max);

export const worstOf = (readings: readonly Reading[]): Reading | undefined =>
  [...readings].sort((a, b) => excessOf(b) - excessOf(a))[0];

/** Whether a miss is no worse than one that was conceded, on the same side of the tolerance. */
export const isConceded = (
  project: Project,
  subject: Subject,
  { judged, max = Infinity }: Reading,
): boolean =>
  nonConformitiesOn(project, subject).some(
    ({ concession }) =>
      concession?.range &&
      (judged > max ? judged <= concession.range.greatest : judged >= concession.range.least),
  );
