import type { Person } from '@hullmark/identity';
import { conflict, type Fault, forbidden, invalid, Refusal } from '@hullmark/refusal';
import {
  type CriticalLocation,
  expandPlaces,
  keyOfSource,
  rowsOfPlaces,
  type SourceRow,
} from '@hullmark/survey';
import { keyOf } from '../../documents/document';
import { find } from '../../record/evolution';
import type { Project } from '../../record/project';
import { assessedSpotsOf } from '../hot-spots/hot-spots';
import { latestPlanOf, type ListedLocation, type WorkingListEvent } from './working-list';

type Editor = Pick<Person, 'roles'>;
type Problem = [path: string, code: string, message: string];

function* repeats<Item>(field: string, items: Item[], nameOf: (item: Item) => string): Generator<Problem> {
  const seen = new Set<string>();
  for (const [index, name] of items.map(nameOf).entries()) {
    if (seen.has(keyOf(name))) yield [`${field}[${index}]`, 'entry-repeated', `${name} is given twice`];
    seen.add(keyOf(name));
  }
}

function* ownProblems({
  joint,
  profile,
  places,
  tolerances,
  ndt,
  sources,
}: CriticalLocation): Generator<Problem> {
  if (profile && joint !== 'butt')
    yield ['profile', 'profile-not-at-butt', `expected none, except at a butt, got ${profile}`];
  for (const [index, place] of places.entries()) {
    // The plan's file must be able to hold it as the one place that it is.
    const [{ fault, places: read } = expandPlaces({})] = rowsOfPlaces([place]).map(expandPlaces);
    if (read.length !== 1)
      yield [
        `places[${index}]`,
        'place-unreadable',
        `${place.name}: expected ${fault?.expected ?? 'one tank and one frame'}`,
      ];
  }
  yield* repeats('places', places, ({ name }) => name);
  yield* repeats('tolerances', tolerances, ({ stage, measure }) => `${measure} at ${stage}`);
  yield* repeats('ndt', ndt, ({ method }) => method);
  yield* repeats('sources', sources, ({ analysis, table, row }) => `${row} in ${table} of ${analysis}`);
  for (const [index, { min, max }] of tolerances.entries()) {
    const path = `tolerances[${index}].max`;
    if (min === undefined && max === undefined)
      yield [path, 'limit-required', 'expected a least or a greatest value, got neither'];
    if (min !== undefined && max !== undefined && min > max)
      yield [path, 'limits-crossed', `expected at least the least value, ${min}, got ${max}`];
  }
}

/** What the location named before may stay, so that a row lost to a new sheet does not bar other changes. */
function* referenceProblems(
  project: Project,
  { sources, pin }: CriticalLocation,
  before?: CriticalLocation,
): Generator<Problem> {
  const known = new Set([...assessedSpotsOf(project), ...(before?.sources ?? [])].map(keyOfSource));
  for (const [index, source] of sources.entries()) {
    const message = `the latest sheet of ${source.analysis} has no "${source.row}" in a table ${source.table}`;
    if (!known.has(keyOfSource(source))) yield [`sources[${index}]`, 'source-unknown', message];
  }
  if (!pin || pin.drawing === before?.pin?.drawing) return;
  if (project.documentsByNumber.get(keyOf(pin.drawing))?.kind !== 'drawing')
    yield ['pin.drawing', 'drawing-unknown', `there is no drawing ${pin.drawing}`];
}

function refuseFaulty(project: Project, location: CriticalLocation, before?: CriticalLocation): void {
  const faults = [...ownProblems(location), ...referenceProblems(project, location, before)].map(
    ([path, code, message]): Fault => ({ path, code, message: `${path}: ${message}.` }),
  );
  if (faults.length > 0)
    throw invalid('location-refused', faults.map(({ message }) => message).join(' '), faults);
}

function refuseChanged(what: string, changedAt: number, seenVersion: number): void {
  if (changedAt === seenVersion) return;
  throw new Refusal(
    'out-of-date',
    'changed-since-seen',
    `${what} has changed since you looked at it. Look again.`,
  );
}

export const listedAs = ({ monitoring }: Project, locationId: string): ListedLocation =>
  find(monitoring.workingList.entries, keyOf(locationId), 'location');

export function listLocation(
  project: Project,
  location: CriticalLocation,
  { roles }: Editor,
): WorkingListEvent[] {
  if (project.monitoring.workingList.entries.has(keyOf(location.id)))
    throw conflict('location-exists', `id: the working list already has a location ${location.id}.`);
  refuseFaulty(project, location);
  return [{ type: 'LocationListed', data: { location, requiredBySociety: roles.includes('reviewer') } }];
}

export function changeLocation(
  project: Project,
  changed: CriticalLocation,
  seenVersion: number,
): WorkingListEvent[] {
  const { location: before, changedAt } = listedAs(project, changed.id);
  refuseChanged(before.id, changedAt, seenVersion);
  refuseFaulty(project, changed, before);
  return [{ type: 'LocationChanged', data: { location: { ...changed, id: before.id } } }];
}

/** It only adds, so it loses nobody's change and needs no version. */
export function attachSources(
  project: Project,
  locationId: string,
  sources: SourceRow[],
): WorkingListEvent[] {
  const { location, changedAt } = listedAs(project, locationId);
  const attached = new Set(location.sources.map(keyOfSource));
  const further = sources.filter((source) => !attached.has(keyOfSource(source)));
  if (further.length === 0) return [];
  return changeLocation(project, { ...location, sources: [...location.sources, ...further] }, changedAt);
}

export function removeLocation(
  project: Project,
  locationId: string,
  { roles }: Editor,
  seenVersion: number,
): WorkingListEvent[] {
  const { location, requiredBySociety, changedAt } = listedAs(project, locationId);
  refuseChanged(location.id, changedAt, seenVersion);
  if (requiredBySociety && !roles.includes('reviewer'))
    throw forbidden(
      'only-a-reviewer-removes',
      `A reviewer added ${location.id}, so only a reviewer can remove it.`,
    );
  return [{ type: 'LocationRemoved', data: { locationId: location.id } }];
}

export function restartList(project: Project, seenVersion: number): WorkingListEvent[] {
  refuseChanged('The working list', project.monitoring.workingList.changedAt, seenVersion);
  const plan = latestPlanOf(project);
  if (!plan) throw conflict('no-plan-submitted', 'No plan has been submitted to start from.');
  return [{ type: 'WorkingListRestarted', data: { calculationId: plan.calculation.id } }];
}
