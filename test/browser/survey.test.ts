import { createHash, randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { accessibilityFaults, signIn, useBrowser } from '../support/browser';
import { ifMatch } from '../support/client';
import { approvePlan, createMonitoredProject, smallLocation } from '../support/monitored-project';
import { useDemoServer } from '../support/server';
import { useSignal } from '../support/signal';

const demo = useDemoServer();
const signal = useSignal(demo);
const browser = useBrowser(demo);

const PHOTO = 'apps/web/public/icon-512.png';
const [PORT, STARBOARD] = smallLocation().places.map(({ name }) => name);

let project;
let page;

const entries = () => demo.as.surveyor.list(`${project.path}/inspections`);
const nonConformities = () => demo.as.surveyor.list(`${project.path}/non-conformities`);
const isEntry = ({ method, url }) => method === 'POST' && url.endsWith('/inspections');
const passed = (pattern) => signal.passed.filter((line) => pattern.test(line)).length;

const see = (text, tab = page) => tab.getByText(text).first().waitFor();
const press = (name) => page.getByRole('button', { name, exact: true }).last().click();
const follow = (name) => page.getByRole('link', { name }).first().click();

async function setSignal(up) {
  signal.up = up;
  await page.context().setOffline(!up);
}

/** The screen passes axe, and fits the phone's width. */
async function checkScreen(name) {
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - 390);
  expect({ name, overflow, faults: await accessibilityFaults(page) }).toEqual({
    name,
    overflow: 0,
    faults: [],
  });
}

async function openHull() {
  await follow(/^Survey$/);
  await page.getByRole('region', { name: project.reference }).getByRole('link', { name: 'Hull H1' }).click();
}

async function record(place, stage, readings) {
  await openHull();
  await follow(place);
  await follow(`Record ${stage}`);
  for (const [label, value] of Object.entries(readings)) await page.getByLabel(label).fill(value);
  await press('Save entry');
  await see('Entries, against');
}

async function syncNow() {
  await follow(/\d waiting/);
  await Promise.all([page.waitForResponse(/\/api\/v1\/projects\?/), press('Send and fetch now')]);
  await see(/Online · Fetched/);
}

async function signInHere({ email, password }) {
  await page.getByLabel('Email address').fill(email);
  await page.getByLabel('Password', { exact: true }).fill(password);
  await press('Sign in');
}

const storedRows = (store) =>
  page.evaluate(async (name) => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    return result(
      (await result(indexedDB.open('hullmark-survey'))).transaction(name).objectStore(name).count(),
    );
  }, store);

beforeAll(async () => {
  const { yard, reviewer } = demo.as;
  project = await createMonitoredProject(demo.as);
  const places = [{ hull: 'H1', locationId: 'CL-01', place: STARBOARD }];
  await yard.post(`${project.path}/inspection-requests`, { places, stage: 'fit-up', readyOn: '2026-06-01' });
  await reviewer.post(`${project.path}/comments`, {
    revisionId: project.planRevision.id,
    kind: 'survey',
    text: 'See that the toes are ground.',
  });
  page = await browser.open({
    baseURL: signal.url,
    viewport: { width: 390, height: 844 },
    isMobile: true,
    hasTouch: true,
  });
});

test('a miss with a photo is typed without a signal, and survives reloads', async () => {
  await page.goto('/');
  await signIn(page, demo.signIns.surveyor);
  await follow(/^Survey$/);
  await see('These pages open without a signal.');
  await see(project.reference);
  await checkScreen('start');

  await setSignal(false);
  // A cold start, in a tab that has loaded nothing.
  const first = page;
  page = await first.context().newPage();
  await first.close();
  await page.goto('/survey');
  await see(/No signal · Fetched/);
  await openHull();
  await see('Fit-up requested');
  expect(await page.getByRole('link', { name: 'Fr 85' }).first().textContent()).toContain(STARBOARD);
  await checkScreen('places');
  await page.getByLabel('Search places').fill('hopper port');
  await page.getByRole('link', { name: STARBOARD }).waitFor({ state: 'detached' });
  await page.getByLabel('Search places').clear();

  await follow(PORT);
  await follow('Record fit-up');
  await page.getByLabel('Misalignment').fill('3,2');
  await see('Within tolerance');
  await page.getByRole('radio', { name: 'Heel line' }).click();
  await page.getByRole('radio', { name: 'Thinner plate' }).click();
  // 3.2 + (18 − 15) / 2 = 4.7 mm, against 4.
  await see('4.7 mm between the median lines, against CM-1 rev. A.');
  await see('Remedy: Release and adjust.');
  await page.getByLabel('Gap').fill('1');
  await page.locator('input[type=file]').setInputFiles(PHOTO);
  await page.locator('img[src^="blob:"]').waitFor();

  await page.reload();
  await see('Outside tolerance');
  await page.locator('img[src^="blob:"]').waitFor();
  await checkScreen('entry');

  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = () => {
      IDBObjectStore.prototype.put = put;
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await press('Save entry');
  await see('Not saved on this phone');
  await see('0 waiting');
  await press('Save entry');
  await see('1 waiting');
  await page.reload();
  await see('1 waiting');
  await see('Entries, against');
  await checkScreen('place');
  expect(await entries()).toEqual([]);

  const kept = await page.evaluate(async () => {
    const requests = await Promise.all(
      (await caches.keys()).map(async (name) => (await caches.open(name)).keys()),
    );
    return requests.flat().map(({ url }) => new URL(url).pathname);
  });
  expect(kept).toEqual(expect.arrayContaining(['/index.html', '/survey.webmanifest']));
  expect(kept.filter((path) => /^\/api|pdf/.test(path))).toEqual([]);
});

test('it is recorded once, through a stop after its photo, a new release, a lost reply and two tabs', async () => {
  const reconnectedAt = Date.now();
  signal.meddle = (request) => isEntry(request) && 'drop-request';
  await setSignal(true);
  await follow('1 waiting');
  await see('It will be tried again');
  expect(await entries()).toEqual([]);

  // A new worker takes over only once the old one has no request in hand.
  await see(/Online · Fetched/);
  signal.appended['/survey-worker.js'] = '\n// The next release';
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await see('A new release is ready');
  await checkScreen('queue');
  signal.meddle = (request) => isEntry(request) && 'drop-reply';
  await press('Reload');
  await demo.as.surveyor.until(`${project.path}/inspections`, ({ items }) => items.length > 0);
  await see(/Online · Fetched/);
  await see('1 waiting');

  const second = await page.context().newPage();
  await second.goto('/survey');
  await see('1 waiting', second);
  signal.meddle = () => undefined;
  await Promise.all([page, second].map((tab) => tab.evaluate(() => dispatchEvent(new Event('online')))));
  await Promise.all([see('0 waiting'), see('0 waiting', second)]);
  await second.close();

  expect(passed(/^POST .*\/inspections$/)).toBeGreaterThan(1);
  expect(passed(/^POST .*\/files/)).toBe(1);
  const sha256 = createHash('sha256').update(readFileSync(PHOTO)).digest('hex');
  const recorded = await entries();
  expect(recorded).toMatchObject([
    {
      verdict: 'outside',
      flags: [],
      photos: [{ sha256 }],
      measurements: [{ value: 3.2, line: 'heel', proud: 'thinner' }, { value: 1 }],
    },
  ]);
  expect(Date.parse(recorded[0].observedAt)).toBeLessThan(reconnectedAt);
  expect(Date.parse(recorded[0].received.at)).toBeGreaterThan(reconnectedAt);
  expect(await nonConformities()).toMatchObject([{ status: 'open', recurrences: [] }]);
});

test('an entry held over a change of plan, an expired sign-in and another person is kept, and flagged', async () => {
  await setSignal(false);
  await record(STARBOARD, 'fit-up', { Misalignment: '1', Gap: '1' });
  await approvePlan(demo.as, project, { locations: [smallLocation({ procedure: 'Preheat first.' })] }, 'B');
  // As the browser does when the cookie's time is up.
  await page.context().clearCookies();
  await setSignal(true);
  await see('Your sign-in has expired');
  await record(STARBOARD, 'after welding', { Undercut: '0,2' });
  await see('2 waiting');
  await checkScreen('expired');

  const colleague = { email: `${randomUUID()}@society.example`, password: randomUUID() };
  const { organisationId } = project.people.surveyor;
  const { id } = await demo.as.admin.post('people', {
    ...colleague,
    name: 'Second surveyor',
    organisationId,
    roles: ['surveyor'],
  });
  await demo.as.admin.put(`${project.path}/members/${id}`);
  await press('Sign in again');
  await signInHere(colleague);
  await see('0 waiting');
  await syncNow();
  await see('Everything that you saved has been sent');
  expect(await entries()).toHaveLength(1);
  await follow(/^Survey$/);
  await press('Sign out');
  await page.waitForURL('/sign-in');
  expect([await storedRows('projects'), await storedRows('outbox')]).toEqual([0, 2]);

  await page.goto('/survey');
  await see('Sign in to survey');
  await checkScreen('sign-in');
  await signInHere(demo.signIns.surveyor);
  await see(project.reference);
  await see('0 waiting');
  const flagged = (await entries()).filter(({ place }) => place === STARBOARD);
  const flags = ['plan-changed', 'sign-in-expired'];
  expect(flagged).toMatchObject([{ flags }, { flags }]);
  await openHull();
  await follow(STARBOARD);
  await see('Flagged: plan changed, sign-in expired');
  await checkScreen('flagged');
  for (const entry of flagged)
    await demo.as.surveyor.post(`${project.path}/inspections/${entry.id}/confirmation`, {});
});

test('a refused entry holds up nothing and is mended, and the re-inspection closes the miss', async () => {
  const [{ id }] = await nonConformities();
  await demo.as.yard.post(`${project.path}/non-conformities/${id}/repairs`, {
    method: 'realignment',
    description: 'Released and adjusted.',
  });
  await syncNow();
  await setSignal(false);
  await openHull();
  await follow('Non-conformities');
  await see('Awaits re-inspection');
  await checkScreen('non-conformities');
  await follow('Comments');
  await page.getByLabel('What you verified').fill('Ground smooth.');
  await checkScreen('comments');
  await press('Close for hull H1');
  await record(PORT, 'fit-up', { Misalignment: '1', Gap: '1', Note: 'x'.repeat(4001) });
  await record(PORT, 'after welding', { Undercut: '0.1' });
  await follow('Correct this entry');
  await page.getByLabel('Why it is corrected').fill('Misread the gauge.');
  await page.getByLabel('Undercut').fill('0.3');
  await checkScreen('correction');
  await press('Save entry');
  await see('4 waiting');
  await follow(/^Survey$/);
  await press('Sign out');
  await see('4 survey entries have not been sent');
  await checkScreen('sign-out');
  await press('Cancel');

  await setSignal(true);
  await follow('0 waiting, 1 refused');
  await see(/note: expected text of 0 to 4000/);
  await checkScreen('refused');
  const [file] = await Promise.all([page.waitForEvent('download'), press('Save as a file')]);
  expect(JSON.parse(readFileSync(await file.path(), 'utf8'))).toMatchObject({ place: PORT, stage: 'fit-up' });
  expect((await entries()).slice(0, 2)).toMatchObject([
    { status: 'counts', measurements: [{ value: 0.3 }] },
    { status: 'corrected', measurements: [{ value: 0.1 }] },
  ]);

  await follow('Mend');
  await page.getByLabel('Note').fill('Adjusted.');
  await press('Save entry');
  await see('Everything that you saved has been sent');
  expect(await nonConformities()).toMatchObject([{ status: 'closed' }]);
  expect(await storedRows('photos')).toBe(0);
});

test('with its NDT done, the hull gets its statement', async () => {
  const { yard, approver } = demo.as;
  const now = new Date().toISOString();
  for (const place of [PORT, STARBOARD]) {
    await yard.post(`${project.path}/ndt-records`, {
      hull: 'H1',
      locationId: 'CL-01',
      place,
      method: 'UT',
      reportNumber: place,
      timeZone: 'UTC',
      reportFile: await yard.upload(project.path, 'report.txt', place),
      weldedAt: now,
      testedAt: now,
      operator: 'UT operator',
      operatorLevel: 2,
      certificateExpiresOn: '2099-01-01',
      start: 0,
      length: 600,
      result: 'accepted',
      indications: [],
    });
  }
  const readiness = await approver.get(`${project.path}/hulls/H1/statement-readiness`);
  expect(readiness.blockers).toEqual([]);
  const statement = await approver.post(`${project.path}/hulls/H1/statements`, {}, ifMatch(readiness));
  await page.goto(`/${project.path}/monitoring/statement?hull=H1`);
  await see(statement.number);
  await checkScreen('statement');
  await follow('Survey on a phone');
  await see('Choose a hull');
});
