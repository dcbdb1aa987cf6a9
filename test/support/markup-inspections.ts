import { randomUUID } from 'node:crypto';
import { MARKUP } from './markup-project';
import { createMonitoredProject, smallLocation } from './monitored-project';

/** A monitored project with `MARKUP` in a request, a flagged correction and a non-conformity that is repaired. */
export async function createMarkupInspections(as) {
  const tolerances = smallLocation().tolerances.map((tolerance) => ({ ...tolerance, remedy: MARKUP }));
  const locations = [smallLocation({ title: MARKUP, places: [{ name: MARKUP }], tolerances })];
  const { path } = await createMonitoredProject(as, { locations });
  const at = { hull: 'H1', locationId: 'CL-01', place: MARKUP };
  const request = { places: [at], stage: 'after-welding', readyOn: '2026-06-01', note: MARKUP };
  await as.yard.post(`${path}/inspection-requests`, request);

  const measurements = [{ measure: 'gap', value: 3 }];
  const wrong = {
    id: randomUUID(),
    ...at,
    stage: 'fit-up',
    observedAt: new Date().toISOString(),
    measurements,
  };
  const corrects = { inspectionId: wrong.id, reason: MARKUP };
  const entry = { ...wrong, id: randomUUID(), note: MARKUP, signInExpired: true, corrects };
  await as.surveyor.post(`${path}/inspections`, { entries: [wrong, entry] });
  const [{ id }] = await as.yard.list(`${path}/non-conformities`);
  await as.yard.post(`${path}/non-conformities/${id}/repairs`, { method: 'welding', description: MARKUP });
  return {
    inspections: `/${path}/monitoring/inspections`,
    entry: `/${path}/monitoring/inspections/${entry.id}`,
    nonConformities: `/${path}/monitoring/non-conformities`,
    nonConformity: `/${path}/monitoring/non-conformities/${id}`,
  };
}
