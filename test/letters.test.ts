import { createHash } from 'node:crypto';
import { readdir, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { borrowEmbeddedPostgres } from '@hullmark/database';
import jsQR from 'jsqr';
import { Client, ifMatch } from './support/client';
import { LOGO } from './support/logo';
import { pdfText, readPdf } from './support/pdf';
import { useDemoServer } from './support/server';
import { sql } from './support/sql';
import { braceInput, createTestProject } from './support/test-project';

const demo = useDemoServer({ HULLMARK_PUBLIC_URL: 'https://approval.example' });

const letterhead = {
  name: 'Test Register',
  addressLines: [],
  footer: '',
  logo: LOGO,
  wording: {
    salutation: 'Dear {{addressee.name}},',
    opening: '<script>alert(1)</script>',
    closing: 'With regards,',
    conditions: 'Valid for five years.',
  },
};

/** Reads the pixels of the page on which the letter closes. */
function qrCodeIn({ pages }) {
  const { width, grey } = pages.find(({ text }) => text.includes(letterhead.wording.closing)).picture;
  const rgba = new Uint8ClampedArray(grey.length * 4);
  for (let index = 0; index < rgba.length; index += 1) rgba[index] = grey[index >> 2];
  return jsQR(rgba, width, grey.length / width, { inversionAttempts: 'dontInvert' })?.data;
}

/** Whether the first page is black 30 mm from its left and `down` mm from its top. The logo prints 36 by 18 mm at most. */
function hasLogo({ pages: [{ picture }] }, down) {
  const pixel = (millimetres) => Math.round((millimetres / 210) * picture.width);
  return picture.grey[pixel(down) * picture.width + pixel(30)] === 0;
}

let as, project, revisions, decisions, first, firstPdf;
const verify = ({ verificationUrl }) =>
  new Client(demo.url).get(`verifications/${verificationUrl.split('/').at(-1)}`);

beforeAll(async () => {
  as = demo.as;
  project = await createTestProject(as);
  const drawing = await project.drawing('D1', 'A');
  revisions = await project.submit([
    drawing,
    await project.analysis('C1', 'A', braceInput(100e3), [drawing]),
  ]);
  const { id, defaults } = await project.calculated(revisions.C1);
  for (const each of defaults)
    await as.reviewer.post(`${project.path}/calculations/${id}/accepted-defaults`, {
      defaultId: each.id,
      reason: 'Read',
    });
  for (const revision of Object.values(revisions)) await project.recommend(revision, 'approved');
  decisions = Object.values(revisions).map(({ id }) => ({ revisionId: id, outcome: 'approved' }));
  await as.admin.put('settings/letterhead', letterhead);
});

test('a preview is marked on every page, has no number, signatory or code, and records nothing', async () => {
  const before = await as.approver.list(`${project.path}/events`);
  const pdf = await readPdf(await as.approver.post(`${project.path}/letters/preview`, { decisions }), 1.5);
  for (const { text } of pdf.pages) expect(text).toMatch(/Preview, not issued/);
  for (const { text } of pdf.pages) expect(text.replaceAll(' ', '')).toMatch(/PREVIEW/);
  const text = pdf.pages.map((page) => page.text).join(' ');
  for (const absent of ['L001', project.people.approver.name, '/verify/']) expect(text).not.toContain(absent);
  expect(qrCodeIn(pdf)).toBeUndefined();
  expect(await as.approver.list(`${project.path}/events`)).toEqual(before);
});

test('a letter has the logo, the wording as typed, its annex, and a QR code of the public address', async () => {
  first = (await project.decide(decisions)).body;
  await as.admin.put('settings/letterhead', { name: 'Renamed Register', addressLines: [], footer: '' });
  firstPdf = await project.letterPdf(first);
  const pdf = await readPdf(firstPdf, 2);
  const text = pdf.pages.map((page) => page.text).join(' ');
  expect(first.number).toBe(`${project.reference}/L001`);
  expect(first.verificationUrl).toMatch(/^https:\/\/approval\.example\/verify\/[0-9a-f]{32}$/);
  expect(qrCodeIn(pdf)).toBe(first.verificationUrl);
  expect(hasLogo(pdf, 22)).toBe(true);
  for (const words of [
    ...Object.values(letterhead.wording),
    first.verificationUrl,
    'Annex 1: C1, revision A',
  ])
    expect(text).toContain(words);

  const own = Number(/Page 1 of (\d+)/.exec(text)[1]);
  const annexed = pdf.pages.length - own;
  expect(pdf.pages[own - 1].text).toContain(`Page ${own} of ${own}`);
  expect(pdf.pages.at(-1).text).toContain(`Annex 1, page ${annexed} of ${annexed}`);
});

test('anyone with the code learns that the letter is current, and nothing else', async () => {
  expect(await verify(first)).toEqual({
    number: first.number,
    kind: 'letter',
    society: 'Test Register',
    issuedAt: first.issued.at,
    status: 'current',
    overtakenBy: [],
    sha256: createHash('sha256').update(firstPdf).digest('hex'),
  });
  for (const code of ['0'.repeat(32), first.id, '%00'])
    expect((await new Client(demo.url).send('GET', `verifications/${code}`)).status).toBe(404);
});

test('a letter is superseded and its successor withdrawn, while its PDF stays as it was', async () => {
  await project.recommend(revisions.D1, 'examined');
  const again = [{ revisionId: revisions.D1.id, outcome: 'examined' }];
  const supersedes = [first.id];
  expect((await project.decide(again, { supersedes })).body.code).toBe('decision-left-out');
  const second = (await project.decide(again, { supersedes, lapses: [revisions.C1.id], annex: false })).body;
  const text = await pdfText(await project.letterPdf(second));
  expect(text).toContain(`Letter ${first.number} is superseded`);
  expect(text).toContain('C1 A Approved Lapses');
  expect(text).not.toContain('Annex');
  expect((await verify(first)).status).toBe('superseded');

  const path = `${project.path}/letters/${second.id}`;
  const withdrawal = { reason: 'Issued for the wrong hull' };
  expect((await as.approver.send('POST', `${path}/withdraw`, withdrawal)).status).toBe(428);
  await as.approver.post(`${path}/withdraw`, withdrawal, ifMatch(await as.approver.get(path)));
  const yards = await as.yard.get(path);
  expect(yards.ended).toMatchObject({ how: 'withdrawn', ...withdrawal });
  expect(yards.version).toBeUndefined();
  expect((await verify(second)).status).toBe('withdrawn');
  expect(JSON.stringify(await verify(second))).not.toContain('wrong hull');
  expect(await as.yard.list(`${project.path}/documents?outcome=examined`)).toEqual([]);
  expect(await as.yard.list(`${project.path}/documents?outcome=approved`)).toEqual([]);
  expect((await project.letterPdf(first)).equals(firstPdf)).toBe(true);
});

test('a sample shows a letterhead that has not been saved', async () => {
  const pdf = await readPdf(await as.admin.post('settings/letterhead/preview', letterhead), 1);
  // The preview's banner pushes the letterhead down by 14 mm.
  expect(hasLogo(pdf, 36)).toBe(true);
  expect(pdf.pages[0].text).toContain('Valid for five years.');
  expect((await as.admin.get('settings')).letterhead.name).toBe('Renamed Register');
});

test('a letter whose rendering is parked says so, until an admin retries it', async () => {
  await as.admin.put('settings/letterhead', letterhead);
  const hash = createHash('sha256')
    .update(Buffer.from(LOGO.split(',')[1], 'base64'))
    .digest('hex');
  const store = join(demo.dataDir, 'files');
  const logo = join(
    store,
    (await readdir(store, { recursive: true })).find((name) => name.endsWith(hash.slice(-40))),
  );
  await rename(logo, `${logo}.away`);
  await project.recommend(revisions.D1, 'examined');
  const letter = (
    await project.decide([{ revisionId: revisions.D1.id, outcome: 'examined' }], { annex: false })
  ).body;
  const path = `${project.path}/letters/${letter.id}`;
  expect(letter.rendering).toBe('pending');

  // Parks it after its first failure, to spare the wait for all the attempts.
  const { url } = await borrowEmbeddedPostgres(demo.dataDir);
  const park = `UPDATE deliveries SET state = 'parked', parked_at = now(), due_at = 'infinity'
    WHERE subscription = 'reporting' AND state = 'waiting' AND claim IS NULL AND error IS NOT NULL`;
  while ((await sql(url, park)).rowCount === 0) await sleep(50);
  expect((await as.yard.get(path)).rendering).toBe('failed');
  expect((await as.yard.send('GET', `${path}/pdf`)).body.code).toBe('letter-rendering-failed');

  await rename(`${logo}.away`, logo);
  for (const { id } of await as.admin.list('parked-messages'))
    await as.admin.post(`parked-messages/${id}/retry`);
  expect((await as.yard.until(path, ({ file }) => file)).rendering).toBe('done');
});

test.each([
  ['an SVG', `data:image/svg+xml;base64,${btoa('<svg/>')}`],
  ['a PNG cut short', LOGO.slice(0, 80)],
  ['a PNG named as a JPEG', LOGO.replace('png', 'jpeg')],
  ['too large', `${LOGO.slice(0, 22)}${'A'.repeat(700_000)}`],
])('a logo that is %s is refused', async (_, logo) => {
  const { body } = await as.admin.send('PUT', 'settings/letterhead', { ...letterhead, logo });
  expect(body.code).toBe('logo-unusable');
});
