import { Workbook } from '@cj-tech-master/excelts';
import { expect, test } from '@jest/globals';
import { accessibilityFaults, useBrowser } from '../../support/browser';
import { demo } from '../../support/shared-server';
import { braceInput, createTestProject } from '../../support/test-project';

const browser = useBrowser(demo);

const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();

async function choose(page, name, file) {
  const choosing = page.waitForEvent('filechooser');
  await press(page, name);
  await (await choosing).setFiles({ mimeType: 'application/octet-stream', ...file });
}

test('failed criteria become comments, the yard answers by Excel, and the next sheet is compared', async () => {
  const project = await createTestProject(demo.as);
  async function submit(label, forces) {
    const { check, input } = braceInput(0);
    const members = Object.entries(forces).map(([id, axialForce]) => ({
      ...input.members[0],
      id,
      axialForce,
    }));
    const { AN } = await project.submit([await project.analysis('AN', label, { check, input: { members } })]);
    await project.calculated(AN);
    return AN;
  }
  const { documentId } = await submit('A', { B1: 100e3, B2: 400e3, B3: 350e3 });

  const reviewer = await browser.visit('reviewer', `/${project.path}/documents/${documentId}`);
  const sheet = reviewer.getByRole('region', { name: 'Sheet', exact: true });
  await sheet
    .getByRole('button', { name: /^Draft a comment on B2/ })
    .first()
    .click();
  // 400 kN on 2041 mm² is 195.9 N/mm², against 153.
  await reviewer
    .getByRole('article', { name: 'Draft comment' })
    .getByText(/B2.*1\.29[^]*does not meet 30\d/)
    .waitFor();
  await sheet
    .getByRole('button', { name: /^Draft a comment on B3/ })
    .first()
    .click();
  await press(reviewer, 'Raise 2 drafts');
  await press(reviewer, 'Raise 2 comments');

  const first = reviewer.getByRole('article', { name: 'Comment 1' });
  await press(first, 'Internal note');
  await first.getByRole('textbox').fill('The sister ship had the same fault.');
  await choose(reviewer, 'Attach files', { name: '자매선.txt', buffer: Buffer.from('Report') });
  await press(first, 'Add note');
  await first.getByRole('link', { name: '자매선.txt' }).waitFor();
  await first.getByRole('link', { name: 'Show on the sheet' }).click();
  await sheet.locator('[data-selected]').getByRole('link', { name: 'Comment 1, open' }).waitFor();
  expect(await reviewer.locator('h1').count()).toBe(1);
  expect(await accessibilityFaults(reviewer)).toEqual([]);

  const yard = await browser.visit('yard', `/${project.path}/comments?q=B2`);
  const downloading = yard.waitForEvent('download');
  await yard.getByRole('link', { name: 'Export to Excel' }).click();
  const workbook = new Workbook();
  await workbook.xlsx.readFile(await (await downloading).path());
  const [rows] = workbook.worksheets;
  expect(rows.rowCount).toBe(2);
  const replyColumn = rows.getRow(1).values.indexOf('Your reply');
  rows.getRow(2).getCell(replyColumn).value = '하중을 수정함';
  rows.getRow(3).getCell(replyColumn).value = 'A stray line';
  await choose(yard, 'Import replies', {
    name: 'replies.xlsx',
    buffer: Buffer.from(await workbook.xlsx.writeBuffer()),
  });
  await yard.getByText('1 reply will be sent. 1 reply will be left out').waitFor();
  expect(await accessibilityFaults(yard)).toEqual([]);
  await press(yard, 'Send 1 reply');
  await first.getByText('하중을 수정함').waitFor();

  await submit('B', { B1: 100e3, B2: 200e3, B4: 50e3 });
  await sheet.getByLabel('Compare with an earlier sheet').selectOption({ label: 'Compare with rev. A' });
  const changes = reviewer.getByRole('region', { name: 'Changes since rev. A' });
  await changes.getByText('Fail → Pass').waitFor();
  expect(await changes.innerText()).toMatch(/Rows added \(1\): B4\s+Rows removed \(1\): B3/);
  expect(await accessibilityFaults(reviewer)).toEqual([]);
});
