import { createHash } from 'node:crypto';
import { type CriticalLocation, type HullPlace, type Measure, type Stage, stages } from '@hullmark/survey';
import type { Identified } from '../api-client';
import type { DemoProject } from '../demo-project';
import { yardLocations } from './critical-locations';

const DAY_MS = 86_400_000;
const [LEAD, SISTER] = ['H2301', 'H2302'];

interface Visit extends HullPlace {
  location: CriticalLocation;
  stage: Stage;
  daysAgo: number;
}

/** The same for the same text, so that playing the demo again adds nothing. */
const idOf = (text: string): string =>
  createHash('sha256')
    .update(text)
    .digest('hex')
    .replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, '$1-$2-4$3-8$4-$5');

/** Made-up readings, scattered well inside the tolerances, but for the one that is `missed`. */
function entryOf({ location, daysAgo, ...at }: Visit, today: number, missed?: Measure) {
  const measurements = location.tolerances
    .filter(({ stage }) => stage === at.stage)
    .map(({ measure, min = 0, max = min * 1.2 }) => {
      const scatter = parseInt(idOf(JSON.stringify([at, measure])).slice(0, 2), 16) / 255;
      const value =
        min + (max - min) * (measure === 'misalignment' ? 0.04 + 0.16 * scatter : 0.2 + 0.6 * scatter);
      return { measure, value: Math.round((measure === missed ? 1.25 * max : value) * 10) / 10 };
    });
  const observedAt = new Date(today - daysAgo * DAY_MS).toISOString();
  return { id: idOf(JSON.stringify([at, daysAgo])), ...at, observedAt, measurements };
}

function visitsTo(hull: string, tank: string, stage: Stage, daysAgo: number): Visit[] {
  return yardLocations.flatMap((location, index) =>
    location.places
      .filter((place) => place.tank === tank)
      .map(({ name }) => ({
        hull,
        locationId: location.id,
        place: name,
        location,
        stage,
        daysAgo: daysAgo - index,
      })),
  );
}

/** Tank 2 of the lead ship is welded, with one repair. Its tank 3 and the sister's tank 2 are fitted up, with one miss open. */
export async function inspectHulls(project: DemoProject): Promise<void> {
  const { path } = project;
  const { yard, surveyor } = project.accounts;
  const today = await project.createdAt();
  const visits = [
    ...stages.flatMap((stage, index) => visitsTo(LEAD, '2', stage, 40 - 8 * index)),
    ...visitsTo(LEAD, '3', 'fit-up', 16),
    ...visitsTo(SISTER, '2', 'fit-up', 7),
  ];
  const undercut = visits.find(
    ({ locationId, stage }) => locationId === 'CL-02' && stage === 'after-welding',
  );
  const gap = visits.find(({ hull, locationId }) => hull === SISTER && locationId === 'CL-03');
  if (!undercut) throw new Error("The demo's plan has no weld of CL-02 in tank 2.");
  const entries = [
    ...visits.map((visit) =>
      entryOf(visit, today, visit === undercut ? 'undercut' : visit === gap ? 'gap' : undefined),
    ),
    entryOf({ ...undercut, daysAgo: undercut.daysAgo - 2 }, today),
  ];
  await surveyor.client.command('POST', `${path}/inspections`, { entries });

  const { items } = await yard.client.get<{ items: Identified[] }>(
    `${path}/non-conformities?hull=${LEAD}&kind=tolerance`,
  );
  await yard.client.command('POST', `${path}/non-conformities/${items[0]?.id ?? ''}/repairs`, {
    method: 'grinding',
    description: 'The undercut was ground out over 60 mm, to a smooth transition.',
    repairedAt: new Date(today - (undercut.daysAgo - 1) * DAY_MS).toISOString(),
  });

  await yard.client.command('POST', `${path}/inspection-requests`, {
    places: visitsTo(LEAD, '3', 'after-welding', 0)
      .filter(({ locationId }) => locationId === 'CL-01')
      .map(({ hull, locationId, place }) => ({ hull, locationId, place })),
    stage: 'after-welding',
    readyOn: new Date(today + DAY_MS).toISOString().slice(0, 10),
    note: 'Block B32 is in the dock, with staging and light on both sides.',
  });
}
