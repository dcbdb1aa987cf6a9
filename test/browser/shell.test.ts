import { accessibilityFaults, signIn, useBrowser } from '../support/browser';
import { Client } from '../support/client';
import { useDemoServer } from '../support/server';

const demo = useDemoServer();
const browser = useBrowser(demo);

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const heading = (page, name) => page.getByRole('heading', { name, level: 1 }).waitFor();
const demoProject = async () => (await demo.as.reviewer.list('projects'))[0];

test('a link survives a wrong password, and a sign-in that ends', async () => {
  const project = await demoProject();
  const page = await browser.open();
  await page.goto(`/projects/${project.id}`);
  await page.getByLabel('Email address').fill(demo.signIns.surveyor.email);
  await page.getByLabel('Password', { exact: true }).fill('wrong');
  await press(page, 'Sign in');
  await page.getByRole('alert').getByText('the password is wrong').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await signIn(page, demo.signIns.surveyor);
  await heading(page, project.name);
  await page.getByRole('table', { name: 'Members' }).waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);

  const { person } = await demo.as.surveyor.get('session');
  const password = 'set by the admin';
  await demo.as.admin.put(`people/${person.id}/password`, { password });
  await heading(page, 'Sign in');
  await signIn(page, { email: person.email, password });
  await heading(page, project.name);

  await press(page, `Account of ${person.name}`);
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await heading(page, 'Sign in');
  expect((await page.request.get('/api/v1/session')).status()).toBe(401);
});

test("a page follows another's work, and a hidden tab lets go and catches up", async () => {
  const { id, counts } = await demoProject();
  const [{ revision }] = await demo.as.reviewer.list(`projects/${id}/documents`);
  const raise = () =>
    demo.as.reviewer.post(`projects/${id}/comments`, {
      kind: 'design',
      text: 'Explain.',
      revisionId: revision.id,
    });
  const page = await browser.as('yard');
  const shows = (added) =>
    page.locator(`dt:text-is("Open comments") + dd:text-is("${counts.openComments + added}")`).waitFor();
  const setHidden = (value) =>
    page.evaluate((value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, value);

  await page.goto(`/projects/${id}`);
  await shows(0);
  for (const added of [1, 2]) {
    await raise();
    await shows(added);
  }
  const letGo = page.waitForEvent('requestfailed', (request) => request.url().endsWith('/live'));
  await Promise.all([letGo, setHidden(true)]);
  await raise();
  await setHidden(false);
  await shows(3);
});

test('a role has no link to what is closed to it, and is told so at the address', async () => {
  const page = await browser.visit('yard', '/admin/people');
  await heading(page, 'Not open to your role');
  expect(await page.getByRole('link', { name: 'Administration' }).count()).toBe(0);
  await page.goto('/nowhere');
  await heading(page, 'Not found');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  expect(await page.evaluate(() => document.activeElement.tagName)).toBe('MAIN');
});

test('a command whose answer is lost happens once when it is sent again', async () => {
  const page = await browser.visit('admin', '/admin/organisations');
  await press(page, 'Add organisation');
  await page.getByRole('textbox', { name: 'Name' }).fill('Far Yard');
  await page.route('**/api/v1/organisations', (route) => route.fetch().then(() => route.abort()), {
    times: 1,
  });
  await press(page, 'Save');
  await page.getByText('The server could not be reached').waitFor();
  expect(await demo.as.admin.list('organisations?q=Far+Yard')).toHaveLength(1);
  // Under a new key, this would be refused for its name.
  await press(page, 'Save');
  await page.getByText('Far Yard is saved').waitFor();
});

test("a list's search and page survive a reload", async () => {
  for (let number = 101; number <= 153; number++)
    await demo.as.admin.post('organisations', { kind: 'owner', name: `Fleet ${number}`, addressLines: [] });
  const page = await browser.visit('admin', '/admin/organisations');
  await page.getByRole('searchbox').pressSequentially('fleet');
  await page.getByText('1–50 of 53').waitFor();
  await press(page, 'Next');
  await page.getByText('51–53 of 53').waitFor();
  await page.reload();
  await page.getByText('51–53 of 53').waitFor();
  expect(await page.locator('tbody a').allInnerTexts()).toEqual(['Fleet 151', 'Fleet 152', 'Fleet 153']);
  await page.getByRole('searchbox').fill('fleet 107');
  await page.getByText('1–1 of 1').waitFor();
  await press(page, 'Clear');
  await page.getByRole('link', { name: 'Demo Shipyard' }).waitFor();
  expect(await page.getByRole('searchbox').inputValue()).toBe('');
});

test('a token is shown once and works until revoked, and a password can be changed', async () => {
  const page = await browser.visit('approver', '/account');
  await press(page, 'New token');
  await page.getByRole('textbox', { name: 'Name' }).fill('Nightly export');
  await press(page, 'Create token');
  const script = new Client(demo.url, await page.getByLabel('Your token').inputValue());
  await press(page, 'Done');
  expect((await script.get('session')).person.roles).toContain('approver');
  expect(await page.content()).not.toContain(script.token);
  await press(page, 'Revoke: Nightly export');
  await press(page, 'Revoke');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  expect((await script.send('GET', 'session')).status).toBe(401);

  const { email, password: current } = demo.signIns.approver;
  const password = 'twelve or more characters';
  await page.getByLabel('Current password').fill(current);
  await page.getByLabel('New password').fill(password);
  await page.getByLabel('Repeat it').fill(password);
  await press(page, 'Change password');
  await page.getByText('Your password is changed').waitFor();
  expect((await script.send('POST', 'session', { email, password })).status).toBe(200);
});
