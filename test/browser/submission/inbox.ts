import { accessibilityFaults, useBrowser } from '../../support/browser';
import { demo } from '../../support/shared-server';
import { createTestProject } from '../../support/test-project';

const browser = useBrowser(demo);

test('a reviewer sees work arrive, takes it, dates it and reads the news', async () => {
  const project = await createTestProject(demo.as);
  await demo.as.reviewer.post('notifications/read', {});
  const page = await browser.as('reviewer');
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const link = (name) => page.getByRole('link', { name, exact: true });
  const accessible = async () => {
    expect(await accessibilityFaults(page)).toEqual([]);
  };

  await page.getByLabel("Show everyone's turns").click();
  await page.getByRole('cell', { name: 'Surveyor', exact: true }).waitFor();
  await accessible();
  await page.getByRole('combobox', { name: 'Project' }).selectOption(project.reference);
  await page.reload();
  await page.getByText('Nothing matches').waitFor();

  const title = '<script>alert(1)</script> {{title}}';
  await project.submit([{ ...(await project.drawing('D1', 'A')), title }]);
  await link('Notifications, 1 unread').waitFor();
  await link('D1 rev. A').click();
  await press('Assign');
  await page.getByRole('combobox', { name: 'Reviewer' }).selectOption(project.people.reviewer.id);
  await press('Save');
  await page.getByText(`Assigned to ${project.people.reviewer.name}`).waitFor();
  await press('Change the due date: Review');
  await page.getByLabel('Due on').fill('2099-01-02');
  await accessible();
  await press('Save');
  await page.getByText('2 Jan 2099').waitFor();
  await accessible();
  await page.goto(`/projects/${project.id}/documents`);
  await page.getByRole('cell', { name: project.people.reviewer.name }).waitFor();
  await accessible();

  await link('Notifications, 1 unread').click();
  await page.getByText(`D1 rev. A: ${title}`).waitFor();
  await accessible();
  await page.getByRole('button', { name: /^Mark read/ }).click();
  await link('Notifications').waitFor();
  await page.getByLabel('Also by mail').click();
  await demo.as.reviewer.until('notifications/preferences', ({ mail }) => !mail);
});
