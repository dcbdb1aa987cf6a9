import { type HullPlace, keyOfPlace } from '@hullmark/survey';
import type { Project } from '../../record/project';
import type { Inspection } from '../inspections/inspection';
import type { NonConformity } from '../non-conformities/non-conformity';
import { governingPlanOf } from '../plan/recorded-plan';
import { type Assessment, workedOut } from './assessment';
import { type Basis, basesOf, doubtAbout, isSameSource, misalignmentsOf, restsOn } from './basis';

/** The worst first. */
export const asBuiltStatuses = [
  'fail',
  'failed-to-run',
  'needs-review',
  'stale',
  'pending',
  'source-in-doubt',
  'conceded',
  'accepted',
  'pass',
  'not-needed',
] as const;
export type AsBuiltStatus = (typeof asBuiltStatuses)[number];

export const isClear = (status: AsBuiltStatus): boolean =>
  ['conceded', 'accepted', 'pass', 'not-needed'].includes(status);

/** Where one reading stands against one fatigue row. */
export interface Standing {
  inspection: Inspection;
  basis: Basis;
  /** The latest, unless it rests on something that has changed. */
  assessment?: Assessment;
  status: AsBuiltStatus;
}

export const concernsAlignment = ({ cause }: NonConformity): boolean =>
  cause.kind === 'fatigue' || (cause.kind === 'tolerance' && cause.measure === 'misalignment');

export function alignmentMissesAt({ monitoring }: Project, place: HullPlace): NonConformity[] {
  const key = keyOfPlace(place);
  return [...monitoring.nonConformities.values()].filter(
    (each) => concernsAlignment(each) && keyOfPlace(each) === key,
  );
}

/** The entries whose as-built life a non-conformity is about. */
export const entriesShortOfLife = ({ cause, recurrences }: NonConformity): string[] =>
  [cause, ...recurrences.map((each) => each.cause)].flatMap((each) =>
    each.kind === 'fatigue' ? [each.inspectionId] : [],
  );

export const isTrusted = ({ flags, confirmed }: Inspection): boolean => flags.length === 0 || !!confirmed;

export const observedAt = (inspection: Inspection): number => Date.parse(inspection.observedAt);

/** A better reading alone does not undo a worse one: only a repair between the two does. */
function standingReadingsAt(project: Project, place: HullPlace): Inspection[] {
  const readings = (project.monitoring.inspectionsAt.get(keyOfPlace(place)) ?? []).filter(
    (entry) => !entry.correctedBy && misalignmentsOf(entry).length > 0,
  );
  if (readings.length < 2) return readings;
  const lastSeen = Math.max(...readings.filter(isTrusted).map(observedAt));
  const lastRepair = Math.max(
    ...alignmentMissesAt(project, place)
      .flatMap(({ repairs }) => repairs.map(({ repairedAt }) => Date.parse(repairedAt)))
      .filter((repairedAt) => repairedAt < lastSeen),
  );
  return readings.filter((entry) => observedAt(entry) >= lastRepair);
}

function isNoWorse(assessment: Assessment, conceded: Assessment): boolean {
  const [now, then] = [workedOut(assessment)?.lives, workedOut(conceded)?.lives];
  if (!now || !then) return assessment.id === conceded.id;
  return now.asBuilt >= then.asBuilt && now.required <= then.required;
}

/** A concession covers the life that the reviewer had before them, and no shorter one. */
const isConceded = (project: Project, assessment: Assessment): boolean =>
  alignmentMissesAt(project, assessment.inspection)
    .filter(({ status }) => status === 'conceded')
    .some((nonConformity) =>
      entriesShortOfLife(nonConformity).some((inspectionId) => {
        const seen = project.monitoring.assessmentsOf
          .get(inspectionId)
          ?.findLast(
            ({ source, settledAt = Infinity }) =>
              isSameSource(source, assessment.source) && settledAt < nonConformity.changedAt,
          );
        return seen && !seen.inspection.correctedBy && isNoWorse(assessment, seen);
      }),
    );

function statusOf(project: Project, assessment: Assessment, { calculation }: Basis): AsBuiltStatus {
  const { result, review } = assessment;
  if (!result) return 'pending';
  if (result.kind === 'failed-to-run') return 'failed-to-run';
  if (result.kind === 'fail' || review?.finding === 'not-acceptable')
    return isConceded(project, assessment) ? 'conceded' : 'fail';
  if (result.kind === 'not-assessable') return review ? 'accepted' : 'needs-review';
  return calculation && doubtAbout(calculation) ? 'source-in-doubt' : 'pass';
}

/** Against the governing plan. `arriving` is an assessment as it will be once the events being decided are appended. */
export function standingsAt(project: Project, place: HullPlace, arriving?: Assessment): Standing[] {
  const readings = standingReadingsAt(project, place);
  const location = readings.length > 0 && governingPlanOf(project)?.locations.get(place.locationId);
  if (!location) return [];
  return readings.flatMap((inspection) =>
    basesOf(project, location, inspection).map((basis): Standing => {
      const latest = project.monitoring.assessmentsOf
        .get(inspection.inspectionId)
        ?.findLast(({ source }) => isSameSource(source, basis.source));
      if (!latest || !restsOn(latest, basis))
        return { inspection, basis, status: latest ? 'stale' : 'pending' };
      const assessment = latest.id === arriving?.id ? arriving : latest;
      return { inspection, basis, assessment, status: statusOf(project, assessment, basis) };
    }),
  );
}

/** In a sentence, why it is not clear. */
export function obstacleOf({ basis: { source, calculation }, status }: Standing): string | undefined {
  const why: Partial<Record<AsBuiltStatus, string>> = {
    fail: 'falls short of the requirement.',
    'failed-to-run': 'failed to run, and must be run again.',
    'needs-review': 'cannot be worked out, and waits for a reviewer.',
    stale: 'is stale: its analysis or the plan has changed, and it is being worked out again.',
    pending: 'is being worked out.',
    'source-in-doubt': `passes, but ${(calculation && doubtAbout(calculation)) ?? ''}`,
  };
  return why[status] && `The as-built fatigue life of ${source.row} (${source.analysis}) ${why[status]}`;
}

/** The worst of a place's assessments. It is `clear` only if there are no `obstacles`, and they block the statement. */
export function asBuiltStatusAt(
  project: Project,
  place: HullPlace,
): { status: AsBuiltStatus; clear: boolean; obstacles: string[] } {
  const standings = standingsAt(project, place);
  const status = asBuiltStatuses.find((each) => standings.some((one) => one.status === each)) ?? 'not-needed';
  const obstacles = new Set(standings.flatMap((standing) => obstacleOf(standing) ?? []));
  return { status, clear: isClear(status), obstacles: [...obstacles] };
}
