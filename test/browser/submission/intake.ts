import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { describe, expect, test } from '@jest/globals';
import { sloshingLoads } from '../../../libs/demo/src/lng-analyses';
import { accessibilityFaults, useBrowser } from '../../support/browser';
import { button, field, region, shows, upload } from '../../support/locators';
import { longInput } from '../../support/long-run';
import { demo } from '../../support/shared-server';
import { braceInput, createTestProject, smallPdf } from '../../support/test-project';

const browser = useBrowser(demo);

const visit = (project, place) => browser.visit('yard', `/${project.path}/${place}`);

describe('the API', () => {
  test('pre-checks for the yard alone, and leaves no trace', async () => {
    const { yard, reviewer } = demo.as;
    const project = await createTestProject(demo.as);
    const before = await reviewer.list(`${project.path}/events`);
    const { file } = await project.analysis('AN-1', 'A', braceInput(400e3));
    const { sheet } = await yard.post(`${project.path}/pre-checks`, { file });
    // 400 kN on the 312.3 kN allowed.
    expect(sheet).toMatchObject({ verdict: 'fail', utilisation: expect.closeTo(1.281, 2) });
    expect(await reviewer.list(`${project.path}/events`)).toEqual(before);
    expect((await reviewer.send('GET', `${project.path}/files/${file.sha256}`)).status).toBe(404);
    expect((await reviewer.send('POST', `${project.path}/pre-checks`, { file })).status).toBe(403);
  });

  test('names the faults of every analysis, and of the rest, at once', async () => {
    const project = await createTestProject(demo.as);
    const documents = [
      await project.analysis('AN-1', 'A', braceInput('much')),
      await project.analysis('AN-2', 'A', braceInput(1), [{ number: 'CT-9', revision: 'A' }]),
      await project.analysis('AN-3', 'A', { check: 'no/such', input: {} }),
    ];
    const { body } = await demo.as.yard.send('POST', `${project.path}/transmittals`, {
      reference: 'Y',
      documents,
    });
    expect(body.errors.map(({ path }) => path).sort()).toEqual([
      'documents[0].file',
      'documents[1].models',
      'documents[2].file',
    ]);
  });

  test("knows a file again only from the project's own revisions", async () => {
    const { yard, reviewer } = demo.as;
    const [project, other] = [await createTestProject(demo.as), await createTestProject(demo.as)];
    const [pdf, societys] = [await smallPdf(randomUUID()), await smallPdf(randomUUID())];
    const file = await yard.upload(project.path, '도면 ø.pdf', pdf);
    await project.submit([{ number: 'CT-1', title: 'Tower', kind: 'drawing', revision: 'A', file }]);
    await reviewer.upload(project.path, 'own.pdf', societys);
    const knownAs = async ({ path }, content) =>
      (await yard.post(`${path}/files?name=again.pdf`, content)).submittedAs;
    expect(await knownAs(project, pdf)).toMatchObject([{ number: 'CT-1', label: 'A' }]);
    expect([await knownAs(other, pdf), await knownAs(project, societys)]).toEqual([[], []]);
    const { headers } = await reviewer.send('GET', `${project.path}/files/${file.sha256}`);
    expect(decodeURIComponent(headers.get('content-disposition'))).toContain("UTF-8''도면 ø.pdf");
  });
});

test('a yard pastes a table, mends it, pre-checks it and submits it with a drawing', async () => {
  const project = await createTestProject(demo.as);
  const page = await visit(project, 'pre-check');
  await page.getByRole('combobox', { name: 'An empty form' }).click();
  await page.getByRole('option', { name: 'kr-pump-tower/members' }).click();
  const [row] = braceInput('400,500').input.members;
  await page
    .getByRole('table')
    .getByRole('textbox')
    .first()
    .evaluate(
      (cell, text) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', text);
        cell.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
      },
      `${Object.keys(row).join('\t')}\r\n${Object.values(row).join('\t')}\r\n`,
    );
  await button(page, 'Pre-check').click();
  await shows(page, /The input has 1 fault/);
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.locator('td [aria-invalid=true]').fill('100e3');
  await button(page, 'Pre-check').click();
  await shows(region(page, 'Pre-check sheet'), /^Pass$/);

  await button(page, 'Submit this').click();
  await field(page, 'Your reference').fill('Y-1');
  await page.getByRole('combobox', { name: 'Number' }).fill('AN-1');
  await field(page, 'Title').fill('Brace');
  await field(page, 'Revision').fill('A');
  const pdf = await smallPdf('Tower');
  await page
    .getByLabel('Files to add')
    .setInputFiles([upload('CT-1_RevB 펌프 타워.pdf', pdf), upload('CT-2_A.pdf', pdf)]);
  await shows(region(page, 'Document 3'), /Document 2 has the same file/);
  await button(page, 'Remove document 3').click();
  await button(page, 'Submit transmittal').click();
  await shows(page, /Confirm or correct it/);
  await button(page, 'Confirm document 2').click();
  await button(page, 'Submit transmittal').click();
  await shows(page, /CT-1 rev\. B/);
  const [analysis, drawing] = await demo.as.yard.list(`${project.path}/documents`);
  expect(drawing).toMatchObject({
    title: '펌프 타워',
    revision: { file: { name: 'CT-1_RevB 펌프 타워.pdf' } },
  });
  expect(
    await demo.as.yard.get(`${project.path}/files/${analysis.revision.file.sha256}`).then(JSON.parse),
  ).toEqual(braceInput(100e3));
});

test('a yard starts from the previous revision, and links a quantity', async () => {
  const project = await createTestProject(demo.as);
  const revisions = await project.submit([
    await project.analysis('AN-1', 'A', sloshingLoads),
    await project.analysis('AN-2', 'A', sloshingLoads),
  ]);
  await project.calculated(revisions['AN-1']);
  const page = await visit(project, `pre-check?revise=${revisions['AN-2'].documentId}`);
  await shows(page, /next revision of AN-2/);
  await page.getByRole('button', { name: /^Take .*ballast.* from another analysis/i }).click();
  await page.getByLabel(': from analysis').selectOption('AN-1');
  await page.getByLabel(': linked value').selectOption({ index: 1 });
  expect(await accessibilityFaults(page)).toEqual([]);
  const saving = page.waitForEvent('download');
  await button(page, 'Save as a file').click();
  const { ship, tank } = JSON.parse(await readFile(await (await saving).path(), 'utf8')).input;
  expect(ship.ballastDraught).toEqual({ from: 'AN-1', value: expect.stringMatching(/\w/) });
  expect(tank).toEqual(sloshingLoads.input.tank);
  await button(page, 'Pre-check').click();
  await shows(region(page, 'Pre-check sheet'), /ship.ballastDraught is the value \w+ of AN-1/);
});

test('a yard opens a YAML input with its table, and sees a misspelt field', async () => {
  const page = await visit(await createTestProject(demo.as), 'pre-check');
  const [row] = braceInput(400e3).input.members;
  await page
    .getByLabel('Input to open')
    .setInputFiles([
      upload(
        'tower.yaml',
        'check: kr-pump-tower/members\ninput:\n  members: { file: tables/부재.csv }\n  stel: 316\n',
      ),
      upload('부재.csv', `${Object.keys(row)}\n${Object.values(row)}\n`),
    ]);
  await button(page, 'Remove “stel: 316”').click();
  await button(page, 'Pre-check').click();
  await shows(region(page, 'Pre-check sheet'), /^Fail$/);
});

test('the liquid on a sheet waits under reduced motion, and moves once it is played', async () => {
  const page = await visit(await createTestProject(demo.as), 'pre-check');
  const frames = ['ka', 'ak'].map((cells, index) => ({ time: 10 * index, angle: 0, cells }));
  const outline = [
    [0, 0],
    [2, 0],
    [2, 1],
    [0, 1],
  ];
  const animations = [{ title: 'Sway', outline, columns: 2, rows: 1, pivot: [1, 0], frames }];
  // Added to a quick check's sheet, to spare a run of the solver.
  await page.route(
    '**/pre-checks',
    async (route) => {
      const answer = await (await route.fetch()).json();
      await route.fulfill({ json: { ...answer, sheet: { ...answer.sheet, animations } } });
    },
    { times: 1 },
  );
  await page.getByLabel('Input to open').setInputFiles(upload('brace.json', JSON.stringify(braceInput(1e3))));
  await button(page, 'Pre-check').click();
  const liquid = () =>
    page.getByRole('group', { name: 'Player: Sway' }).locator('[clip-path]').getAttribute('d');
  const first = await liquid();
  await button(page, 'Play').click();
  await page.getByRole('img', { name: /^Sway, at [1-9]/ }).waitFor();
  expect(await liquid()).not.toBe(first);
});

test('a long pre-check shows how far it is, and can be stopped', async () => {
  const project = await createTestProject(demo.as, { rulePacks: ['bv-sloshing'] });
  const page = await visit(project, 'pre-check');
  const input = { ...longInput, input: { ...longInput.input, peaks: longInput.input.peaks.slice(0, 2000) } };
  await page.getByLabel('Input to open').setInputFiles(upload('long.json', JSON.stringify(input)));
  await button(page, 'Pre-check').click();
  const bar = page.getByRole('progressbar', { name: 'Progress of the calculation' });
  await bar.waitFor({ state: 'attached' });
  await page.getByRole('status').filter({ hasText: 'Fitting' }).waitFor();
  await button(page, 'Stop').click();
  await bar.waitFor({ state: 'detached' });
  expect(await button(page, 'Pre-check').isEnabled()).toBe(true);
});
