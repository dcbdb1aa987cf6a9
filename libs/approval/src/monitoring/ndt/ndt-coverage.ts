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
  latestOf,
  type MethodCoverage,
  type NdtJudgement,
  termsOf,
} from '@hullmark/survey';
import type { Project } from '../../record/project';
import type { NonConformity } from '../non-conformities/non-conformity';
import type { NdtEntry } from './ndt-record';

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

/** The records at a place that no correction has replaced, judged by `location`. */
export const standingNdtAt = (project: Project, location: CriticalLocation, at: HullPlace): JudgedEntry[] =>
  (project.monitoring.ndtRecordsAt.get(keyOfPlace(at)) ?? [])
    .filter(({ correctedBy }) => !correctedBy)
    .map((test) => ({ test, judgement: judgeNdt(location, test) }));

export const nonConformitiesOfNdtAt = ({ monitoring }: Project, at: HullPlace): NonConformity[] =>
  [...monitoring.nonConformities.values()].filter(
    ({ place, locationId, hull, cause }) =>
      place === at.place && locationId === at.locationId && hull === at.hull && cause.kind === 'ndt',
  );

/** The records whose rejections a non-conformity answers for. */
export const rejectedRecordIdsOf = ({ cause, recurrences }: NonConformity): string[] =>
  [cause, ...recurrences.map((each) => each.cause)].flatMap((each) =>
    each.kind === 'ndt' ? [each.recordId] : [],
  );

/**
 * The tests that show a repair to be sound over every rejected stretch, or none. A repair is welding, so the plan's
 * delay runs from it again, whatever day of welding the new report gives.
 */
export function retestsAfter(
  repairedAt: string,
  rejected: readonly NdtEntry[],
  location: CriticalLocation,
  standing: readonly JudgedEntry[],
): NdtEntry[] {
  const [first] = rejected;
  if (!first) return [];
  const repaired = repairedAt.includes('T')
    ? Date.parse(repairedAt)
    : latestOf(repairedAt + first.testedAt.slice(-6));
  const after = rejected.reduce((last, { testedAt }) => Math.max(last, earliestOf(testedAt)), repaired);
  const cooled = repaired + termsOf(location, first.method).delay * HOUR_MS;
  const retests = standing
    .filter(({ test, judgement }) => test.method === first.method && isSoundRetest(judgement))
    .map(({ test }) => test)
    .filter(({ testedAt }) => earliestOf(testedAt) > after && earliestOf(testedAt) >= cooled);
  return rejected.every((stretch) => covers(retests, stretch)) ? retests : [];
}

function rejectionLeft(
  project: Project,
  location: CriticalLocation,
  standing: readonly JudgedEntry[],
  rejected: NdtEntry,
): string | undefined {
  const report = `${rejected.method} report ${rejected.reportNumber}`;
  const nonConformity = nonConformitiesOfNdtAt(project, rejected).find((each) =>
    rejectedRecordIdsOf(each).includes(rejected.recordId),
  );
  if (!nonConformity)
    return `${report} is rejected by the plan as it now stands. Enter it again as a correction, which raises its non-conformity.`;
  if (nonConformity.status === 'conceded') return undefined;
  if (nonConformity.status !== 'closed')
    return `${report} is rejected, and its non-conformity is still open.`;
  const isRetested = nonConformity.repairs.some(
    ({ repairedAt }) => retestsAfter(repairedAt, [rejected], location, standing).length > 0,
  );
  return isRetested ? undefined : `${report} is rejected, and the test of its repair no longer counts.`;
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
