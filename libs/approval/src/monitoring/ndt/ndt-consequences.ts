import {
  type CriticalLocation,
  endOf,
  type HullPlace,
  judgeNdt,
  keyOfPlace,
  latestOf,
} from '@hullmark/survey';
import type { Project } from '../../record/project';
import type { Occasion } from '../draft';
import { raise } from '../non-conformities/findings';
import {
  type Finding,
  nonConformitiesAt,
  type NonConformity,
  type NonConformityEvent,
} from '../non-conformities/non-conformity';
import { governingPlanOf, locationOf } from '../plan/recorded-plan';
import { judgeNdtAt, nonConformityOf, rejectedRecordsOf, retestsOf, standingNdtAt } from './ndt-coverage';
import type { NdtEntry } from './ndt-record';

const LONGEST_DESCRIPTION = 1000;

function findingOf(project: Project, location: CriticalLocation, entry: NdtEntry, now: string): Finding[] {
  const { hull, locationId, place, recordId, method, reportNumber, start } = entry;
  if (entry.verdictOnReceipt !== 'rejected' || (entry.corrects && nonConformityOf(project, entry))) return [];
  const said = `${method} report ${reportNumber}, from ${start} to ${endOf(entry)} mm, is rejected.`;
  const description = [said, ...judgeNdt(location, entry).reasons]
    .join(' ')
    .slice(0, LONGEST_DESCRIPTION)
    .replace(/\p{Cs}$/u, '');
  // As late as it can have been, so that a repair earlier on the same day is not taken to answer it.
  const observedAt = new Date(Math.min(latestOf(entry.testedAt), Date.parse(now))).toISOString();
  return [
    {
      hull,
      locationId,
      place,
      cause: { kind: 'ndt', recordId, method },
      description,
      observedAt,
      remedy: location.repairPlan,
    },
  ];
}

/** The last of the tests that show a repair to be sound, once `added` are on the record too. */
function soundRetestOf(
  project: Project,
  location: CriticalLocation,
  nonConformity: NonConformity,
  added: readonly NdtEntry[],
): NdtEntry | undefined {
  const replaced = new Set(added.map(({ corrects }) => corrects?.recordId));
  const standing = [
    ...standingNdtAt(project, location, nonConformity).filter(({ test }) => !replaced.has(test.recordId)),
    ...added
      .filter((entry) => keyOfPlace(entry) === keyOfPlace(nonConformity))
      .map((test) => ({ test, judgement: judgeNdtAt(project, location, test) })),
  ];
  return retestsOf(nonConformity, rejectedRecordsOf(project, nonConformity), location, standing).at(-1);
}

/** Closes each repaired rejection at a place that has since been tested again and accepted. */
export function closeRetested(
  project: Project,
  at: HullPlace,
  added: readonly NdtEntry[] = [],
): NonConformityEvent[] {
  const repaired = nonConformitiesAt(project, at).filter(
    ({ status, cause }) => status === 'repaired' && cause.kind === 'ndt',
  );
  return repaired.flatMap((nonConformity) => {
    const location = locationOf(governingPlanOf(project), at);
    const retest = location && soundRetestOf(project, location, nonConformity, added);
    if (!retest) return [];
    return {
      type: 'NonConformityClosed',
      data: { nonConformityId: nonConformity.id, entryId: retest.recordId },
    };
  });
}

/** A correction that takes back the test on which a non-conformity was closed raises that rejection again. */
function findingsOfCorrection(project: Project, entry: NdtEntry, now: string): Finding[] {
  const wrong = project.monitoring.ndtRecords.get(entry.corrects?.recordId ?? '');
  const location = wrong && locationOf(governingPlanOf(project), wrong);
  if (!wrong || !location) return [];
  return nonConformitiesAt(project, wrong)
    .filter((each) => each.status === 'closed' && soundRetestOf(project, location, each, []))
    .filter((each) => !soundRetestOf(project, location, each, [entry]))
    .map(({ hull, locationId, place, cause, remedy, number }) => {
      const description = `Report ${wrong.reportNumber} was corrected, so nothing now shows the repair of non-conformity ${number} to be sound.`;
      return { hull, locationId, place, cause, remedy, description, observedAt: now };
    });
}

/** What new records raise and close. */
export function consequencesOf(
  project: Project,
  entries: readonly NdtEntry[],
  { now, newId }: Occasion,
): NonConformityEvent[] {
  const plan = governingPlanOf(project);
  const findings = entries.flatMap((entry) => {
    const location = plan?.locations.get(entry.locationId);
    return [
      ...findingsOfCorrection(project, entry, now),
      ...(location ? findingOf(project, location, entry, now) : []),
    ];
  });
  const raised = raise(project, findings, newId);
  const changed = new Set(raised.map(({ data }) => data.nonConformityId));
  const places = new Map(entries.map((entry) => [keyOfPlace(entry), entry]));
  const closed = [...places.values()].flatMap((at) => closeRetested(project, at, entries));
  return [...raised, ...closed.filter(({ data }) => !changed.has(data.nonConformityId))];
}
