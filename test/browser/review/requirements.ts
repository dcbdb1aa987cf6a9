import { openStore, readConfiguration } from '@hullmark/runtime';
import { accessibilityFaults, useBrowser } from '../../support/browser';
import { demo } from '../../support/shared-server';
import { braceInput, createTestProject } from '../../support/test-project';

const browser = useBrowser(demo);

const press = (within, name) => within.getByRole('button', { name, exact: true }).click();

async function send(page, action) {
  await press(page.getByRole('dialog'), action);
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

test('a notation becomes ready by a confirmed link and waivers, and an added item holds it back', async () => {
  const project = await createTestProject(demo.as, { rulePacks: ['ccs-sloshing'] });
  const { D1 } = await project.submit([await project.drawing('D1', 'A')]);
  await project.recommend(D1, 'approved');
  await project.decide([{ revisionId: D1.id, outcome: 'approved' }]);
  const item = (id) => `${project.path}/requirements/ccs-sloshing.${id}`;
  const progress = async () => (await demo.as.yard.get(`${project.path}/readiness`)).notations;
  const waiver = { ground: 'not-applicable', reason: 'No filling is at level 3.' };
  expect((await demo.as.yard.send('POST', `${item('level-3-loads')}/waive`, waiver)).status).toBe(403);
  await demo.as.approver.post(`${item('level-3-loads')}/waive`, waiver);
  await demo.as.yard.put(`${item('tank-scantlings')}/documents/${D1.documentId}`);

  const page = await browser.visit('reviewer', `/${project.path}/requirements?status=to-confirm`);
  await page.getByText('1–1 of 1').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByRole('link', { name: 'Tank scantlings' }).click();
  await press(page, 'Confirm: D1');
  await page.getByRole('cell', { name: /^Met/ }).waitFor();

  await page.goto(`/${item('sloshing-loads')}`);
  await press(page, 'Waive');
  await page.getByLabel('Ground').selectOption('Sister ship');
  await page.getByLabel('Reason').fill('As hull H0.');
  await send(page, 'Waive');
  await page.getByText('Waived: Sister ship').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await progress()).toEqual([{ notation: 'SLOSHING', total: 3, met: 1, waived: 2, ready: true }]);

  await page.goto(`/${project.path}/requirements`);
  await press(page, 'Add a requirement');
  await page.getByLabel('Title').fill('<b>Wash bulkhead</b>');
  await page.getByRole('checkbox', { name: 'SLOSHING' }).check();
  await page.getByLabel('Reason').fill('The arrangement is new.');
  await send(page, 'Add');
  await page.getByRole('heading', { name: '<b>Wash bulkhead</b>' }).waitFor();
  expect(await progress()).toMatchObject([{ total: 4, ready: false }]);
  await press(page, 'Link a document');
  await page.getByPlaceholder('Search by number or title').fill('d1');
  await page.getByRole('option', { name: 'D1 Title of D1' }).click();
  await send(page, 'Link');
  expect(await progress()).toMatchObject([{ met: 2, ready: true }]);
});

test('the admin changes a project, and its list follows', async () => {
  const project = await createTestProject(demo.as);
  const page = await browser.visit('admin', `/${project.path}`);
  await press(page, 'Change project');
  await page.getByLabel('Name').fill('Renamed carrier');
  await page.getByLabel('Add hulls').first().pressSequentially('H3,');
  await page.getByRole('checkbox', { name: /^IRS/ }).check();
  await page.getByRole('checkbox', { name: /^CM/ }).check();
  await send(page, 'Save');
  expect(await demo.as.yard.list('projects?q=renamed')).toMatchObject([{ hulls: ['H1', 'H2', 'H3'] }]);
  expect(await demo.as.yard.list(`${project.path}/requirements?notation=CM`)).toMatchObject([
    { id: 'irs-lng.monitoring-plan' },
    { id: 'irs-lng.quality-standard' },
  ]);
});

/** Records a sheet again, as a release whose check used `figure` would have made it. */
async function recordSheetUsing(figure) {
  const project = await createTestProject(demo.as);
  const { A1 } = await project.submit([await project.analysis('A1', 'A', braceInput(100e3))]);
  await project.calculated(A1);
  const store = await openStore(readConfiguration({}, { dataDir: demo.dataDir }), 'borrow');
  try {
    const stream = `project-${project.id}`;
    const events = await store.log.readStream(stream, 0);
    const { type, data, actor, correlationId } = events.find((event) => event.type === 'SheetProduced');
    await store.log.append({
      stream,
      expectedVersion: events.length,
      events: [{ type, data: { ...data, summary: { ...data.summary, unconfirmed: [figure] } } }],
      context: { actor, correlationId },
    });
  } finally {
    await store.close();
  }
}

test('the admin confirms a default that a sheet has used, and cannot confirm a typo', async () => {
  const figure = {
    id: 'weld-factor',
    label: 'Weld factor',
    value: 0.85,
    unit: '',
    source: 'A welding standard',
  };
  await recordSheetUsing(figure);
  const { admin } = demo.as;
  expect(await admin.list('settings/unconfirmed-defaults')).toContainEqual({ ...figure, value: '0.85' });
  for (const typo of [
    { id: 'weld-facter', value: '0.85' },
    { id: 'weld-factor', value: '0.58' },
  ])
    await expect(admin.post('settings/confirmed-figures', { ...typo, source: 'Table 3' })).rejects.toThrow(
      'figure-unknown',
    );

  const page = await browser.visit('admin', '/admin/confirmed-figures');
  await press(page, 'Confirm: weld-factor');
  await page.getByLabel('Source').fill('Table 3');
  await send(page, 'Confirm');
  expect((await admin.get('settings')).confirmedFigures).toMatchObject([
    { id: 'weld-factor', value: '0.85' },
  ]);
  await press(page, 'Withdraw: weld-factor');
  await send(page, 'Withdraw');
  await page.getByRole('button', { name: 'Confirm: weld-factor' }).waitFor();
});
