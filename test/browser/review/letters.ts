import { accessibilityFaults, useBrowser } from '../../support/browser';
import { button } from '../../support/locators';
import { demo } from '../../support/shared-server';
import { createTestProject } from '../../support/test-project';

const browser = useBrowser(demo);

let project, revisions, page;

beforeAll(async () => {
  project = await createTestProject(demo.as);
  revisions = await project.submit([await project.drawing('D1', 'A'), await project.drawing('D2', 'A')]);
  for (const revision of Object.values(revisions)) await project.recommend(revision, 'approved');
});

test('an approver previews and issues one letter over two documents, after a second look', async () => {
  page = await browser.visit('approver', `/${project.path}/letters/new`);
  await button(page, 'Include all').click();
  await page.getByLabel('Outcome of D2 rev. A').selectOption('approved-with-comments');
  await page.getByText('D2 has no open comment.').waitFor();
  expect(await button(page, 'Issue letter').isDisabled()).toBe(true);

  const comment = { revisionId: revisions.D2.id, kind: 'design', text: 'State the steel grade.' };
  await demo.as.reviewer.post(`${project.path}/comments`, comment);
  await page.getByText('Changed since you opened this: D2 rev. A').waitFor();
  expect(await button(page, 'Issue letter').isDisabled()).toBe(true);
  await button(page, 'Look again').click();

  await button(page, 'Preview').click();
  await page.getByRole('dialog').locator('canvas').first().waitFor();
  await page.keyboard.press('Escape');
  await button(page, 'Issue letter').click();
  await page.getByRole('heading', { name: `Letter ${project.reference}/L001` }).waitFor();
  const [{ documents }] = await demo.as.yard.list(`${project.path}/letters`);
  expect(documents.map(({ outcome }) => outcome)).toEqual(['approved', 'approved-with-comments']);
});

test('a visitor verifies the letter and a copy of it, and later finds it superseded', async () => {
  const [letter] = await demo.as.yard.list(`${project.path}/letters`);
  const pdf = await project.letterPdf(letter);
  const visitor = await browser.open({ viewport: { width: 390, height: 760 } });
  const compare = (buffer) =>
    visitor.getByLabel('Your PDF').setInputFiles({ name: 'copy.pdf', mimeType: 'application/pdf', buffer });
  await visitor.goto(letter.verificationUrl);
  await visitor.getByText('was issued, and is current').waitFor();
  await compare(pdf);
  await visitor.getByText('The same file', { exact: true }).waitFor();
  await compare(Buffer.concat([pdf, Buffer.from(' ')]));
  await visitor.getByText('Not the same file').waitFor();
  expect(await accessibilityFaults(visitor)).toEqual([]);

  await project.recommend(revisions.D1, 'examined');
  await page.getByRole('link', { name: 'Supersede' }).click();
  await page.getByLabel('Include D1 rev. A').check();
  await page.getByLabel('Leave D2 rev. A with no decision').waitFor();
  expect(await button(page, 'Issue letter').isDisabled()).toBe(true);
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByLabel('Leave D2 rev. A with no decision').check();
  await button(page, 'Issue letter').click();
  await page.getByRole('heading', { name: `Letter ${project.reference}/L002` }).waitFor();
  await visitor.reload();
  await visitor.getByText('This letter has been superseded').waitFor();
});

test("an approver withdraws a letter, and its document's page says why", async () => {
  await button(page, 'Withdraw').click();
  await page.getByLabel('Reason').fill('Issued for the wrong hull');
  await button(page, 'Withdraw letter').click();
  await page.getByText('and none of its decisions stands').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByRole('link', { name: 'D1 rev. A' }).click();
  await page.getByRole('heading', { name: 'D1 Title of D1' }).waitFor();
  await page.getByText('Issued for the wrong hull').waitFor();
});
