import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { accessibilityFaults, useBrowser } from '../../support/browser';
import { hullmark } from '../../support/run-hullmark';
import { demo } from '../../support/shared-server';
import { createTestProject } from '../../support/test-project';

const browser = useBrowser(demo);
const check = 'kr-pump-tower/joints';
const exampleSheet = () => JSON.parse(hullmark('check', `examples/${check}.yaml`, '--json').stdout);

test('the command writes a workbook that it reads back, and never writes over one', () => {
  const out = join(demo.dataDir, 'joints.xlsx');

  expect(hullmark('template', check, '--out', out).status).toBe(0);
  expect(JSON.parse(hullmark('check', out, '--json').stdout).hashes.input).toBe(exampleSheet().hashes.input);
  expect(hullmark('template', check, '--out', out)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('exists'),
  });
});

test('a workbook is submitted as a whole input', async () => {
  const { yard } = demo.as;
  const project = await createTestProject(demo.as);
  const file = await yard.upload(project.path, '이음 A.xlsx', await yard.get(`checks/${check}/template`));

  const { AN } = await project.submit([{ ...(await project.analysis('AN', 'A', {})), file }]);

  const { verdict, utilisation } = exampleSheet();
  expect(await project.calculated(AN)).toMatchObject({ verdict, utilisation });
  expect((await yard.send('GET', `checks/${check}/template?format=doc`)).body.code).toBe('request-invalid');
});

test('the pre-check page gives a workbook, and opens and pre-checks it', async () => {
  const project = await createTestProject(demo.as);
  const page = await browser.visit('yard', `/${project.path}/pre-check`);

  await page.getByPlaceholder('Choose a template').click();
  await page.getByRole('option', { name: check }).click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByLabel('Download the Excel template').click(),
  ]);
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByLabel('Input to open').setInputFiles({
    name: download.suggestedFilename(),
    mimeType: 'application/octet-stream',
    buffer: readFileSync(await download.path()),
  });
  await page.getByRole('button', { name: 'Pre-check', exact: true }).click();

  await page.getByRole('region', { name: 'Pre-check sheet' }).getByText('Level 2, strut').first().waitFor();
});
