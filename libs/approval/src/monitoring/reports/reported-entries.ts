import type { ReportedEntry, ReportedFinding } from '@hullmark/letters';
import {
  asMeasured,
  type CriticalLocation,
  type HullPlace,
  inUnit,
  type JudgedMeasurement,
  judgeMeasurement,
  keyOfPlace,
  stageNames,
} from '@hullmark/survey';
import type { Act } from '../../record/evolution';
import type { Project } from '../../record/project';
import type { Assessment } from '../as-built/assessment';
import { outcomeInWords } from '../as-built/outcome';
import { type Inspection, inspectionsAt, timeObserved } from '../inspections/inspection';
import { judgeNdtAt } from '../ndt/ndt-coverage';
import type { NdtRecord } from '../ndt/ndt-record';

export const inWords = (code: string): string => code.replaceAll('-', ' ');

/** In UTC. A day with no time stays a day. */
export const timeOf = (moment: string): string =>
  moment.includes('T') ? new Date(moment).toISOString().slice(0, 16).replace('T', ' ') : moment.slice(0, 10);

export const whoWhen = ({ by, at }: Act): string => `${by}, ${timeOf(at)}`;

/** By the governing plan, or else as they were judged on receipt. */
export const judgedNow = (
  { stage, measurements }: Inspection,
  location?: CriticalLocation,
): JudgedMeasurement[] =>
  measurements.map((each) => (location ? judgeMeasurement(location, stage, asMeasured(each)) : each));

function measured({
  measure,
  value,
  line,
  proud,
  judged,
  min,
  max,
  verdict,
}: JudgedMeasurement): ReportedFinding {
  const heel =
    line === 'heel'
      ? ` on the heel line${proud ? ` with the ${proud} plate proud` : ''}, ${judged} mm between the median lines`
      : '';
  const limits = [min === undefined ? [] : `at least ${min}`, max === undefined ? [] : `at most ${max}`]
    .flat()
    .join(', ');
  return {
    text: `${inWords(measure)} ${inUnit(measure, value)}${heel}: ${inWords(verdict)}${limits && ` (${limits})`}`,
    miss: verdict === 'outside',
  };
}

export function assessedInWords({ source, fit, result, review, reviewed }: Assessment): string {
  const outcome = !result
    ? 'pending'
    : 'sheet' in result
      ? `${outcomeInWords(result)}: ${result.kind}`
      : `${inWords(result.kind)}. ${result.reason}`;
  const judged =
    review && reviewed
      ? ` Found ${inWords(review.finding)} by ${whoWhen(reviewed)}: ${review.justification}`
      : '';
  return `${source.row} (${source.analysis}) in fatigue, at an offset of ${fit.offset} mm: ${outcome}.${judged}`;
}

const present = (notes: (string | false | undefined)[]): string[] =>
  notes.flatMap((note) => (note ? [note] : []));

function inspectionEntry(
  { monitoring, revisions }: Project,
  entry: Inspection,
  location?: CriticalLocation,
): ReportedEntry {
  const { stage, observedAt, received, flags, confirmed, corrects, correctedBy, note } = entry;
  const confirmation = confirmed ? `Confirmed by ${whoWhen(confirmed)}. ${confirmed.note}` : 'Not confirmed.';
  return {
    what: stageNames[stage],
    by: `${received.by}, with plan revision ${revisions.get(entry.planRevisionId)?.label ?? 'unknown'}`,
    observed: timeOf(observedAt),
    received: timeOf(received.at),
    findings: [
      ...judgedNow(entry, location).map(measured),
      ...(monitoring.assessmentsOf.get(entry.inspectionId) ?? []).map((assessment) => ({
        text: assessedInWords(assessment),
        miss: assessment.result?.kind === 'fail' || assessment.review?.finding === 'not-acceptable',
      })),
    ],
    notes: present([
      note,
      flags.length > 0 && `Flagged: ${flags.map(inWords).join(', ')}. ${confirmation}`,
      corrects && `Corrects an earlier entry: ${corrects.reason}`,
      correctedBy && `Corrected by ${whoWhen(correctedBy.received)}, and no longer counts.`,
    ]),
    struck: correctedBy !== undefined,
  };
}

function ndtEntry(project: Project, record: NdtRecord, location?: CriticalLocation): ReportedEntry {
  const { method, reportNumber, operator, operatorLevel, start, length, witnessed, corrects, correctedBy } =
    record;
  const { verdict, reasons, shortcomings } = location
    ? judgeNdtAt(project, location, record)
    : { verdict: record.verdictOnReceipt, reasons: [], shortcomings: [] };
  return {
    what: `${method} report ${reportNumber}`,
    by: `${operator}, level ${operatorLevel}`,
    observed: timeOf(record.testedAt),
    received: timeOf(record.reported.at),
    findings: [
      {
        text: [`${length} mm from ${start} mm: ${inWords(verdict)}.`, ...reasons].join(' '),
        miss: verdict !== 'accepted',
      },
      ...shortcomings.map(({ reason }) => ({ text: `Does not count. ${reason}`, miss: true })),
    ],
    notes: present([
      witnessed && `Witnessed by ${whoWhen(witnessed)}. ${witnessed.note}`,
      corrects && `Corrects an earlier record: ${corrects.reason}`,
      correctedBy && `Corrected by ${whoWhen(correctedBy.reported)}, and no longer counts.`,
    ]),
    struck: correctedBy !== undefined,
  };
}

/** Inspections, then NDT, each in the order observed. `location` is absent where the place is not in the governing plan. */
export const entriesAt = (project: Project, at: HullPlace, location?: CriticalLocation): ReportedEntry[] => [
  ...inspectionsAt(project, at)
    .toSorted((a, b) => timeObserved(a) - timeObserved(b))
    .map((entry) => inspectionEntry(project, entry, location)),
  ...(project.monitoring.ndtRecordsAt.get(keyOfPlace(at)) ?? [])
    .map((record) => ndtEntry(project, record, location))
    .sort((a, b) => a.observed.localeCompare(b.observed)),
];
