import type {
  MonitoringReport,
  ReportedLocation,
  ReportedNonConformity,
  ReportedPhoto,
  ReportedPlace,
} from '@hullmark/letters';
import { type CriticalLocation, keyOfPlace, stageNames, stageStatusNames } from '@hullmark/survey';
import type { Comment } from '../../comments/comment';
import type { Project } from '../../record/project';
import type { PlaceView } from '../board/place.dto';
import { namedPlan, nonConformitiesOf, placesOf, raisedSurveyCommentsOf } from '../board/places';
import { measurementPlotsOf } from '../board/plots';
import { progressBy, progressOf } from '../board/progress';
import { isOpen, missesOf, type NonConformity } from '../non-conformities/non-conformity';
import { governingPlanOf, locationOf, type RecordedPlan } from '../plan/recorded-plan';
import { blockersOf, withoutDrafts } from '../statements/blockers';
import type { RequestedReport } from './report';
import { assessedInWords, entriesAt, inWords, judgedNow, timeOf, whoWhen } from './reported-entries';

function reportedPlace(
  project: Project,
  hull: string,
  location: CriticalLocation,
  view: PlaceView,
): ReportedPlace {
  const { number, locationId, place, tank, block, frame, side, stages, ndt, asBuilt } = view;
  return {
    name: `${number}. ${place}`,
    where: Object.entries({ Tank: tank, Block: block, Frame: frame, Side: side })
      .flatMap(([name, value]) => (value ? `${name} ${value}` : []))
      .join(' · '),
    status: view.status === 'non-conforming' ? view.status : inWords(view.status),
    standing: [
      ...stages.map(({ stage, status, complete }) => ({
        text: `${stageNames[stage]}: ${stageStatusNames[status].toLowerCase()}`,
        miss: !complete,
      })),
      ...ndt.methods
        .filter(({ met }) => met)
        .map(({ method, tested, required }) => ({
          text: `${method}: ${tested} of ${required} mm tested.`,
          miss: false,
        })),
      ...ndt.outstanding.map((text) => ({ text, miss: true })),
      ...(asBuilt.status === 'not-needed'
        ? []
        : [{ text: `As-built fatigue: ${inWords(asBuilt.status)}`, miss: !asBuilt.clear }]),
    ],
    entries: entriesAt(project, { hull, locationId, place }, location),
  };
}

/** No entry is left out of the report because its place has left the plan. */
function outsideThePlan(project: Project, hull: string, places: PlaceView[]): ReportedLocation[] {
  const { inspectionsAt, ndtRecordsAt } = project.monitoring;
  const planned = new Set(places.map(({ id }) => id));
  const others = new Map(
    [...inspectionsAt.values(), ...ndtRecordsAt.values()]
      .flatMap(([first]) => first ?? [])
      .filter((at) => at.hull === hull && !planned.has(keyOfPlace(at)))
      .map((at) => [keyOfPlace(at), at]),
  );
  const reported = [...others.values()].map((at) => ({
    name: `${at.locationId}, ${at.place}`,
    where: 'Results are as judged when they were received.',
    status: 'not in the plan',
    standing: [],
    entries: entriesAt(project, at),
  }));
  return reported.length > 0
    ? [{ heading: 'Places that are not in the governing plan', plots: [], places: reported }]
    : [];
}

const inspectionIdsOf = (nonConformity: NonConformity): string[] =>
  missesOf(nonConformity).flatMap(({ cause }) => (cause.kind === 'ndt' ? [] : cause.inspectionId));

function reportedNonConformity({ monitoring }: Project, nonConformity: NonConformity): ReportedNonConformity {
  const { number, locationId, place, status, remedy, raised, recurrences, repairs, closure, concession } =
    nonConformity;
  const steps = [
    { step: 'Found', text: `${nonConformity.description}\nRemedy: ${remedy}`, act: raised },
    ...recurrences.map(({ description, found }) => ({ step: 'Found again', text: description, act: found })),
    ...[...new Set(inspectionIdsOf(nonConformity))]
      .flatMap((id) => monitoring.assessmentsOf.get(id) ?? [])
      .map((assessment) => ({
        step: 'As built',
        text: assessedInWords(assessment),
        act: assessment.requested,
      })),
    ...repairs.map(({ method, description, repairedAt, reported }) => ({
      step: 'Repaired',
      text: `By ${method}, ${timeOf(repairedAt)}. ${description}`,
      act: reported,
    })),
    ...(closure ? [{ step: 'Closed', text: 'It passed when inspected again.', act: closure.closed }] : []),
    ...(concession ? [{ step: 'Conceded', text: concession.justification, act: concession.granted }] : []),
  ];
  return {
    heading: `Non-conformity ${number}, at ${locationId}, ${place}`,
    status: status === 'repaired' ? 'repaired, and not yet inspected again' : status,
    open: isOpen(nonConformity),
    history: steps
      .sort((a, b) => a.act.at.localeCompare(b.act.at))
      .map(({ act, ...step }) => ({ ...step, act: whoWhen(act) })),
  };
}

function reportedComment({ number = 0, revision, text, closedHulls, thread }: Comment, hull: string) {
  const closure =
    closedHulls.includes(hull) && thread.findLast((entry) => entry.kind === 'closure' && entry.hull === hull);
  return {
    number,
    document: revision.document.number,
    text,
    closure: closure ? `Closed by ${whoWhen(closure.written)}: ${closure.text}` : '',
  };
}

/** Of entries that miss by the plan of today, or that raised a non-conformity. */
function photosOfMisses(project: Project, hull: string, plan?: RecordedPlan): ReportedPhoto[] {
  const raising = new Set(nonConformitiesOf(project, hull).flatMap(inspectionIdsOf));
  return [...project.monitoring.inspections.values()]
    .filter((entry) => entry.hull === hull && entry.photos.length > 0)
    .filter(
      (entry) =>
        raising.has(entry.inspectionId) ||
        judgedNow(entry, plan && locationOf(plan, entry)).some(({ verdict }) => verdict === 'outside'),
    )
    .flatMap(({ locationId, place, stage, observedAt, correctedBy, photos }) => {
      const caption = `${locationId}, ${place}. ${stageNames[stage]}, ${timeOf(observedAt)}${correctedBy ? ', since corrected' : ''}`;
      return photos.map((photo) => ({ ...photo, caption }));
    });
}

/** `project` is as it stood when the report was asked for. The yard reads it, so it has nothing of the society's own. */
export function composeReport(project: Project, report: RequestedReport): MonitoringReport {
  const { number, hull, letterhead, requested, recordHash } = report;
  const plan = governingPlanOf(project);
  const places = plan ? placesOf(project, plan, hull) : [];
  const parts = (part: 'tank' | 'block', title: string) =>
    progressBy(part, places)
      .filter(({ name }, _, all) => name || all.length > 1)
      .map((progress) => ({
        ...progress,
        name: progress.name ? `${title} ${progress.name}` : `No ${part} given`,
      }));
  return {
    number,
    letterhead,
    project: { reference: project.details.reference, name: project.details.name },
    hull,
    requested: whoWhen(requested),
    recordHash,
    plan: plan && namedPlan(plan),
    outstanding: withoutDrafts(blockersOf(project, hull, report)).map(({ message }) => message),
    progress: [progressOf('Whole hull', places), ...parts('tank', 'Tank'), ...parts('block', 'Block')],
    nonConformities: nonConformitiesOf(project, hull).map((each) => reportedNonConformity(project, each)),
    surveyComments: raisedSurveyCommentsOf(project)
      .map((comment) => reportedComment(comment, hull))
      .sort((a, b) => a.number - b.number),
    locations: [
      ...[...(plan?.locations.values() ?? [])].map((location) => ({
        heading: `${location.id}: ${location.title}`,
        plots: measurementPlotsOf(project, hull, location),
        places: places
          .filter(({ locationId }) => locationId === location.id)
          .map((view) => reportedPlace(project, hull, location, view)),
      })),
      ...outsideThePlan(project, hull, places),
    ],
    photos: photosOfMisses(project, hull, plan),
  };
}
