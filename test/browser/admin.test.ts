import { borrowEmbeddedPostgres } from '@hullmark/database';
import { accessibilityFaults, signIn, useBrowser } from '../support/browser';
import { useDemoServer } from '../support/server';
import { sql } from '../support/sql';

const demo = useDemoServer();
const browser = useBrowser(demo);

const engineer = { email: 'engineer@north-yard.example', password: 'a long first password' };
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const follow = (page, name) => page.getByRole('link', { name, exact: true }).click();
const field = (page, label) => page.getByLabel(new RegExp(`^${label}( \\(m\\))?( \\*)?$`));
const closed = (page) => page.getByRole('dialog').waitFor({ state: 'detached' });

async function fill(page, values) {
  for (const [label, value] of Object.entries(values)) await field(page, label).first().fill(value);
}

/** Waits until `text` is what a screen reader gives as the field's fault. */
async function faultAt(page, label, text) {
  const id = await page.getByText(text).getAttribute('id');
  expect(await field(page, label).getAttribute('aria-describedby')).toContain(id);
}

test('an admin sets up a yard, a person and a project, and that person sees the project', async () => {
  const page = await browser.as('admin');
  await follow(page, 'Administration');
  await follow(page, 'Organisations');
  await press(page, 'Add organisation');
  await fill(page, { Name: 'North <b>Yard</b> 조선', Address: 'Dock 1\n\nNorth Harbour' });
  await press(page, 'Save');
  await page.getByRole('cell', { name: 'Dock 1, North Harbour' }).waitFor();

  await follow(page, 'People');
  await press(page, 'Add person');
  await fill(page, {
    Name: 'Hull Engineer',
    'Email address': demo.signIns.yard.email,
    'First password': 'short',
  });
  await field(page.getByRole('dialog'), 'Organisation').selectOption('North <b>Yard</b> 조선');
  await press(page, 'Save');
  await faultAt(page, 'First password', 'Expected a password of 12');
  await fill(page, { 'First password': engineer.password });
  await press(page, 'Save');
  await faultAt(page, 'Email address', 'There is already a person');
  expect(await accessibilityFaults(page)).toEqual([]);
  await fill(page, { 'Email address': engineer.email });
  await press(page, 'Save');
  await closed(page);

  await follow(page, 'Projects');
  await follow(page, 'New project');
  await fill(page, {
    Name: 'Bunker vessel',
    Reference: 'BV-120',
    'Contract date': '2026-01-31',
    Hulls: 'N1',
  });
  await fill(page, { Length: '120', Breadth: '20.50', Depth: '11', Draught: '12' });
  await field(page, 'Yard').selectOption('North <b>Yard</b> 조선');
  await field(page, 'Cargo tanks').selectOption('Independent type C');
  await page.getByLabel(/CCS Guidelines/).check();
  await page.getByLabel(/^SLOSHING/).check();
  await press(page, 'Create project');
  await faultAt(page, 'Draught', 'Expected less than the depth of 11 m');
  expect(await accessibilityFaults(page)).toEqual([]);
  await fill(page, { Draught: '6.4' });
  await press(page, 'Create project');

  await press(page, 'Add members');
  await page.getByLabel('Hull Engineer').check();
  await page.getByLabel('Plan Reviewer').check();
  expect(await page.getByRole('dialog').innerText()).not.toContain('Demo Shipyard');
  await press(page, 'Add');
  await closed(page);

  const theirs = await browser.open({ timezoneId: 'America/Los_Angeles' });
  await theirs.goto('/');
  await signIn(theirs, engineer);
  await follow(theirs, 'your projects');
  await theirs.getByRole('cell', { name: 'North <b>Yard</b> 조선' }).waitFor();
  expect(await theirs.locator('tbody a').allInnerTexts()).toEqual(['Bunker vessel']);
  await follow(theirs, 'Bunker vessel');
  await theirs.getByRole('cell', { name: 'Plan Reviewer' }).waitFor();
  expect(await theirs.locator('dd').allInnerTexts()).toEqual(
    expect.arrayContaining(['BV-120', '31 Jan 2026', 'N1', '20.5 m', '6.4 m', 'Independent type C']),
  );
  expect(await theirs.title()).toBe('Bunker vessel · BV-120 · Hullmark');

  await press(page, 'Remove: Hull Engineer');
  await press(page, 'Remove');
  await closed(page);
  await theirs.reload();
  await theirs.getByRole('heading', { name: 'Not found' }).waitFor();
});

test('someone deactivated cannot sign in until reactivated, and then with the password set for them', async () => {
  const page = await browser.as('admin');
  const { email } = demo.signIns.otherYard;
  const { name } = (await demo.as.otherYard.get('session')).person;
  const attempt = async () => (await demo.as.admin.send('POST', 'session', { ...engineer, email })).status;
  await page.goto('/admin/people');
  await press(page, `Set password: ${name}`);
  await fill(page, { 'New password': engineer.password });
  await press(page, 'Set password');
  await closed(page);
  await press(page, `Deactivate: ${name}`);
  await press(page, 'Deactivate');
  await page.getByText('Deactivated').waitFor();
  expect(await attempt()).toBe(401);
  await press(page, `Reactivate: ${name}`);
  await page.getByText('Deactivated').waitFor({ state: 'detached' });
  expect(await attempt()).toBe(200);

  await press(page, `Change: ${name}`);
  await fill(page, { 'Job title': 'Chief designer' });
  await press(page, 'Save');
  await page.getByRole('cell', { name: 'Chief designer' }).waitFor();
});

test('an admin sets the letterhead and policy', async () => {
  const page = await browser.visit('admin', '/admin/settings');
  await fill(page, { Address: '1 Quay\nPort', Footer: 'Issued under the Rules' });
  await press(page, 'Save letterhead');
  await page.getByText('The letterhead is saved').waitFor();
  await page.getByLabel('One person may both').check();
  await press(page, 'Save policy');
  await page.getByText('The policy is saved').waitFor();

  expect(await demo.as.admin.get('settings')).toMatchObject({
    letterhead: { addressLines: ['1 Quay', 'Port'], footer: 'Issued under the Rules' },
    policy: { approverMayRecommend: true },
  });
});

test('an admin retries a parked event, and can discard only an unreadable message', async () => {
  const { url } = await borrowEmbeddedPostgres(demo.dataDir);
  await sql(
    url,
    `INSERT INTO deliveries (subscription, event_id, event_type, message_sha256, state, attempts, error, parked_at)
    VALUES ('idle', gen_random_uuid(), 'LetterIssued', NULL, 'parked', 5, 'The disk is full.', now()),
           ('idle', NULL, NULL, '00', 'rejected', 1, 'It is not JSON.', now())`,
  );

  const page = await browser.visit('admin', '/admin/parked-messages');
  await press(page, 'Discard: LetterIssued');
  await press(page, 'Discard');
  await page.getByRole('alert').getByText('can be retried but not discarded').waitFor();
  await press(page, 'Cancel');
  await press(page, 'Retry: LetterIssued');
  await press(page, 'Discard: Unreadable message');
  await press(page, 'Discard');
  await page.getByText('Nothing is parked').waitFor();
});

test("axe finds no fault on the admin's pages, which fit a phone", async () => {
  const page = await browser.openAs('admin', { viewport: { width: 360, height: 740 } });
  const pages = ['people', 'organisations', 'settings', 'confirmed-figures', 'parked-messages'];
  for (const path of [...pages.map((name) => `/admin/${name}`), '/projects', '/projects/new', '/account']) {
    await page.goto(path);
    await page.getByRole('heading', { level: 1 }).waitFor();
    await page.getByRole('status', { name: 'Loading' }).first().waitFor({ state: 'detached' });
    const width = await page.evaluate(() => document.documentElement.scrollWidth);
    expect({ path, width, faults: await accessibilityFaults(page) }).toEqual({
      path,
      width: 360,
      faults: [],
    });
  }
});
