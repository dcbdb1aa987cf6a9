import { asMeasured } from '@hullmark/survey';
import { everyItem } from '../../../api/every-item';
import type { Schema } from '../../../api/types';
import { revisionName } from '../../documents/document';
import type { KeptPlace, KeptProject, ReceivedEntry } from '../store/records';
import { bodyOf, type Connection } from './connection';

const nameOf = ({ number, label }: Schema<'RevisionLink'>): string => revisionName(number, label);

function keptPlace(hull: string, view: Schema<'PlaceView'>): KeptPlace {
  const { locationId, place, tank, block, frame, side, status, stages } = view;
  const whereabouts = [block && `Block ${block}`, tank && `Tank ${tank}`, frame && `Frame ${frame}`, side];
  return {
    hull,
    locationId,
    place,
    whereabouts: whereabouts.filter(Boolean).join(' · '),
    block,
    status,
    stages: stages.map((each) => ({ stage: each.stage, status: each.status })),
    requested: stages.flatMap(({ stage, request }) => (request ? [{ stage, readyOn: request.readyOn }] : [])),
  };
}

function receivedEntry(view: Schema<'InspectionView'>): ReceivedEntry {
  const { id, hull, locationId, place, stage, observedAt, note, status } = view;
  return {
    id,
    hull,
    locationId,
    place,
    stage,
    observedAt,
    measurements: view.measurements.map(asMeasured),
    note,
    photoCount: view.photos.length,
    by: view.received.by,
    flags: status === 'unconfirmed' ? view.flags : [],
    corrected: status === 'corrected',
  };
}

async function fetchPlaces(connection: Connection, { id: projectId, hulls }: Schema<'ProjectView'>) {
  const views = await Promise.all(
    hulls.map((hull) =>
      bodyOf(
        connection.GET('/api/v1/projects/{projectId}/hulls/{hull}/places', {
          params: { path: { projectId, hull } },
        }),
      ),
    ),
  );
  const plan = views[0]?.plan;
  if (views.some((view) => view.plan?.id !== plan?.id))
    throw new Error('The plan changed while it was being fetched.');
  if (!plan) return { locations: [], places: [] };
  // By revision, so that one revision's tolerances are never shown under another's name.
  const locations = await everyItem((page) =>
    connection.GET('/api/v1/projects/{projectId}/critical-locations', {
      params: { path: { projectId }, query: { ...page, revisionId: plan.id } },
    }),
  );
  return {
    revision: { id: plan.id, name: nameOf(plan) },
    locations,
    places: views.flatMap(({ hull, items }) => items.map((item) => keptPlace(hull, item))),
  };
}

/** All that the survey pages show of a project, on all its hulls. */
export async function fetchProject(
  connection: Connection,
  project: Schema<'ProjectView'>,
): Promise<KeptProject> {
  const { id, reference, name, hulls } = project;
  const path = { projectId: id };
  const fetchedAt = new Date().toISOString();
  const [planned, entries, nonConformities, comments] = await Promise.all([
    fetchPlaces(connection, project),
    everyItem((query) =>
      connection.GET('/api/v1/projects/{projectId}/inspections', { params: { path, query } }),
    ),
    everyItem((page) =>
      connection.GET('/api/v1/projects/{projectId}/non-conformities', {
        params: { path, query: { ...page, status: ['open', 'repaired'] } },
      }),
    ),
    everyItem((page) =>
      connection.GET('/api/v1/projects/{projectId}/comments', {
        params: { path, query: { ...page, kind: 'survey' } },
      }),
    ),
  ]);
  return {
    id,
    reference,
    name,
    hulls,
    fetchedAt,
    ...planned,
    entries: entries.map(receivedEntry).reverse(),
    nonConformities: nonConformities.map(
      ({ id, hull, locationId, place, number, status, description, remedy }) => ({
        id,
        hull,
        locationId,
        place,
        number,
        repaired: status === 'repaired',
        description,
        remedy,
      }),
    ),
    comments: comments
      .filter(({ status }) => status === 'open' || status === 'answered')
      .map(({ id, number, text, revision, closedHulls }) => ({
        id,
        number,
        text,
        document: nameOf(revision),
        closedHulls,
      })),
  };
}
