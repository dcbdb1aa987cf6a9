import { randomUUID } from 'node:crypto';
import { ifMatch } from '../support/client';
import { createMonitoredProject } from '../support/monitored-project';
import { demo } from '../support/shared-server';

const at = { hull: 'H1', locationId: 'CL-01', place: 'Tank 2 Fr 85 P' };
const hoursAgo = (hours) => new Date(Date.now() - hours * 3_600_000).toISOString();
/** The plan allows a gap of 2 mm. */
const entry = (value, hours, more) => ({
  id: randomUUID(),
  ...at,
  stage: 'fit-up',
  observedAt: hoursAgo(hours),
  measurements: [{ measure: 'gap', value }],
  ...more,
});

let project;
beforeAll(async () => {
  project = await createMonitoredProject(demo.as);
});

const record = (...entries) => demo.as.surveyor.send('POST', `${project.path}/inspections`, { entries });
const tasksOf = async (client) =>
  (await client.list('inbox/monitoring'))
    .filter((turn) => turn.project.id === project.id)
    .map(({ task }) => task);

test('a request, a miss sent twice, its repair and its re-inspection each reach the right inbox', async () => {
  const { yard, surveyor } = demo.as;
  const { path } = project;
  await yard.post(`${path}/inspection-requests`, {
    places: [at],
    stage: 'fit-up',
    readyOn: hoursAgo(48).slice(0, 10),
  });
  expect([await tasksOf(surveyor), await tasksOf(yard)]).toEqual([['inspect'], []]);

  const miss = entry(3, 5);
  const [first, second] = await Promise.all([record(miss), record(miss)]);
  expect(first.body.items).toMatchObject([{ id: miss.id, verdict: 'outside', observedAt: miss.observedAt }]);
  expect(second.body).toEqual(first.body);
  expect((await record({ ...miss, note: 'Other' })).body.code).toBe('entry-id-reused');
  expect(await yard.list(`${path}/inspections?hull=H1`)).toHaveLength(1);
  expect([await tasksOf(surveyor), await tasksOf(yard)]).toEqual([[], ['repair']]);

  const [{ id }] = await yard.list(`${path}/non-conformities?hull=H1&status=open&status=repaired`);
  await yard.post(`${path}/non-conformities/${id}/repairs`, {
    method: 'welding',
    description: 'Built up',
    repairedAt: hoursAgo(3),
  });
  const pass = entry(1, 2, { signInExpired: true });
  await record(pass);
  expect(await tasksOf(surveyor)).toEqual(['re-inspect', 'confirm']);
  await surveyor.post(`${path}/inspections/${pass.id}/confirmation`, {});
  expect(await yard.get(`${path}/non-conformities/${id}`)).toMatchObject({
    status: 'closed',
    closure: { entryId: pass.id },
  });
  await yard.until('notifications', ({ items }) =>
    items.some(({ subject }) => subject === 'Non-conformity 1 on hull H1 is closed'),
  );
});

test('a concession needs a justification and the version that was seen', async () => {
  const { reviewer } = demo.as;
  await record(entry(3, 2, { hull: 'H2' }));
  const [seen] = await reviewer.list(`${project.path}/non-conformities?hull=H2`);
  const address = `${project.path}/non-conformities/${seen.id}`;
  const concede = (justification, headers) =>
    reviewer.send('POST', `${address}/concession`, { justification }, headers);
  await record(entry(4, 1, { hull: 'H2' }));
  const current = await reviewer.get(address);
  expect((await concede('Sound')).status).toBe(428);
  expect((await concede('Sound', ifMatch(seen))).status).toBe(412);
  expect((await concede(' ', ifMatch(current))).status).toBe(422);
  expect((await concede('Sound', ifMatch(current))).body.concession.range).toEqual({ least: 3, greatest: 4 });
});

test.each([
  ['photo.bin', '\xff\xd8\xff\xc0\0\x11\x08\0\x01\0\x01', 'image/jpeg', 'inline'],
  ['photo.jpg', '\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01\0\0\0\x01', 'image/png', 'inline'],
  ['photo.webp', 'RIFF\x10\0\0\0WEBPVP8X', 'image/webp', 'inline'],
  ['photo.png', '<svg xmlns="http://www.w3.org/2000/svg"/>', 'application/octet-stream', 'attachment'],
])('%s is served by its content', async (name, content, mediaType, placement) => {
  const photo = await demo.as.surveyor.upload(project.path, name, Buffer.from(content, 'latin1'));
  await record(entry(1, 1, { place: 'Tank 2 Fr 85 S', photos: [photo] }));
  const { headers } = await demo.as.yard.send('GET', `${project.path}/files/${photo.sha256}`);
  expect([headers.get('content-type'), headers.get('content-disposition').split(';')[0]]).toEqual([
    mediaType,
    placement,
  ]);
});
