import {
  coverageOf,
  covers,
  type CriticalLocation,
  earliestOf,
  HOUR_MS,
  type HullPlace,
  isSoundRetest,
  judgeNdt,
  keyOfPlace,
  endOf,
  type MethodCoverage,
  type NdtJudgement,
  termsOf,
} from '@hullmark/survey';
import type { Project } from '../../record/project';
import {
  isOpen,
  lastRepairOf,
  lastWeldingOf,
  type Miss,
  missesOf,
  nonConformitiesAt,
  type NonConformity,
} from '../non-conformities/non-conformity';
import type { NdtEntry, NdtReport } from './ndt-record';
import { haveSameIndications } from './ndt-report';

export interface JudgedEntry {
  test: NdtEntry;
  judgement: NdtJudgement;
}

export interface NdtCoverage {
  methods: MethodCoverage[];
  /** Records that stand, whether or not they count. */
  records: number;
  /** Each planned method has its length, and no rejection or unjudged indication is left unanswered. */
  complete: boolean;
  /** What is still wanted, in sentences. Empty when it is complete. */
  outstanding: string[];
}

/** The repair of a rejected stretch is local. Any other welding or realignment outdates every earlier test there. */
export function judgeNdtAt(project: Project, location: CriticalLocation, report: NdtReport): NdtJudgement {
  const repairs = nonConformitiesAt(project, report).flatMap((each) =>
    each.cause.kind === 'ndt' ? [] : each.repairs,
  );
  return judgeNdt(location, report, lastWeldingOf(repairs));
}

/** The records at a place that no correction has replaced, judged by `location`. */
export const standingNdtAt = (project: Project, location: CriticalLocation, at: HullPlace): JudgedEntry[] =>
  (project.monitoring.ndtRecordsAt.get(keyOfPlace(at)) ?? [])
    .filter(({ correctedBy }) => !correctedBy)
    .map((test) => ({ test, judgement: judgeNdtAt(project, location, test) }));

const names = ({ cause }: Miss, { recordId }: NdtEntry): boolean =>
  cause.kind === 'ndt' && cause.recordId === recordId;

/** The records whose rejections a non-conformity answers for. */
export const rejectedRecordsOf = (
  { monitoring }: Project,
  { cause, recurrences }: NonConformity,
): NdtEntry[] =>
  [cause, ...recurrences.map((each) => each.cause)].flatMap(
    (each) => (each.kind === 'ndt' && monitoring.ndtRecords.get(each.recordId)) || [],
  );

const isSameFinding = (a: NdtEntry, b: NdtEntry): boolean =>
  keyOfPlace(a) === keyOfPlace(b) &&
  (['method', 'start', 'length', 'testedAt'] as const).every((name) => a[name] === b[name]) &&
  haveSameIndications(a, b);

/** A record and those that it corrects, as far back as they tell of the same finding. */
function tellingsOf(project: Project, entry: NdtEntry): NdtEntry[] {
  const earlier = project.monitoring.ndtRecords.get(entry.corrects?.recordId ?? '');
  return earlier && isSameFinding(earlier, entry) ? [entry, ...tellingsOf(project, earlier)] : [entry];
}

/** The one that answers for a rejection. */
export function nonConformityOf(project: Project, entry: NdtEntry): NonConformity | undefined {
  const tellings = tellingsOf(project, entry);
  return nonConformitiesAt(project, entry).findLast((each) =>
    missesOf(each).some((miss) => tellings.some((telling) => names(miss, telling))),
  );
}

/**
 * The tests that show the last repair to be sound over every rejected stretch, or none. The plan's delay runs again
 * from a repair by welding, whatever day of welding the new report gives.
 */
export function retestsOf(
  nonConformity: NonConformity,
  rejected: readonly NdtEntry[],
  location: CriticalLocation,
  standing: readonly JudgedEntry[],
): NdtEntry[] {
  const { cause, repairs } = nonConformity;
  if (cause.kind !== 'ndt' || repairs.length === 0) return [];
  const repaired = lastRepairOf(nonConformity);
  const cooled = lastWeldingOf(repairs) + termsOf(location, cause.method).delay * HOUR_MS;
  const retests = standing
    .filter(({ test, judgement }) => test.method === cause.method && isSoundRetest(judgement))
    .map(({ test }) => test)
    .filter(({ testedAt }) => earliestOf(testedAt) > repaired && earliestOf(testedAt) >= cooled);
  if (!rejected.every((stretch) => covers(retests, stretch))) return [];
  return retests.filter((test) =>
    rejected.some((stretch) => test.start < endOf(stretch) && endOf(test) > stretch.start),
  );
}

/** A concession holds only for the rejections that the reviewer could see. */
function isConceded(
  project: Project,
  { concession, recurrences }: NonConformity,
  rejected: NdtEntry,
): boolean {
  const tellings = tellingsOf(project, rejected);
  return (
    concession !== undefined &&
    !recurrences.some(
      (miss) => miss.found.at > concession.granted.at && tellings.some((each) => names(miss, each)),
    )
  );
}

function rejectionLeft(
  project: Project,
  location: CriticalLocation,
  standing: readonly JudgedEntry[],
  rejected: NdtEntry,
): string | undefined {
  const report = `${rejected.method} report ${rejected.reportNumber}`;
  const nonConformity = nonConformityOf(project, rejected);
  if (!nonConformity)
    return `${report} is rejected by the plan as it now stands. Enter it again as a correction, which raises its non-conformity.`;
  if (isOpen(nonConformity)) return `${report} is rejected, and its non-conformity is still open.`;
  if (isConceded(project, nonConformity, rejected)) return undefined;
  const isRetested = retestsOf(nonConformity, [rejected], location, standing).length > 0;
  return isRetested
    ? undefined
    : `${report} is rejected, and no test that counts shows its repair to be sound.`;
}

/** `location` is the governing plan's. */
export function ndtCoverageAt(project: Project, location: CriticalLocation, at: HullPlace): NdtCoverage {
  const standing = standingNdtAt(project, location, at);
  const methods = coverageOf(location, standing);
  const outstanding = [
    ...methods
      .filter(({ met }) => !met)
      .map(({ method, tested, required }) => `${method}: ${tested} of ${required} mm tested.`),
    ...standing.flatMap(({ test, judgement }) => {
      if (judgement.verdict === 'rejected') return rejectionLeft(project, location, standing, test) ?? [];
      return judgement.verdict === 'not-judged'
        ? `${test.method} report ${test.reportNumber} has an indication that cannot be judged. Correct the record.`
        : [];
    }),
  ];
  return {
    methods,
    records: standing.length,
    complete: outstanding.length === 0,
    outstanding: [...new Set(outstanding)],
  };
}
