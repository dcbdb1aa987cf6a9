import type { DemoProject } from '../demo-project';
import { yardLocations } from './critical-locations';

/** A lower knuckle of the sister ship that is within tolerance, and still has too short a life as built. */
export async function findShortLife(project: DemoProject): Promise<void> {
  const { path } = project;
  const { surveyor } = project.accounts;
  const knuckle = yardLocations.find(({ id }) => id === 'CL-01');
  const entry = {
    // Fixed, so that playing the demo again adds nothing.
    id: '0b6f4c52-7d1e-4a39-8c55-3e9a1f20d7b4',
    hull: 'H2302',
    locationId: knuckle?.id,
    place: knuckle?.places.find(({ tank }) => tank === '3')?.name,
    stage: 'fit-up',
    observedAt: new Date(await project.createdAt()).toISOString(),
    measurements: [{ measure: 'misalignment', value: 1.9 }],
  };
  await surveyor.client.command('POST', `${path}/inspections`, { entries: [entry] });
  await surveyor.client.until(
    `${path}/as-built-assessments?limit=1000`,
    'the fatigue lives as built',
    ({ items: all = [] }) => all.every(({ status }) => status !== 'pending'),
  );
}
