import { describe, expect, test } from '@jest/globals';
import { useBrowser } from '../../support/browser';
import { chooseFiles } from '../../support/keyboard';
import {
  analysisFile,
  button,
  comment,
  field,
  link,
  region,
  row,
  shows,
  upload,
} from '../../support/locators';
import { demo, settings } from '../../support/shared-server';
import { braceInput, createTestProject, smallPdf } from '../../support/test-project';

const browser = useBrowser(demo);

const visit = (role, project, place) => browser.visit(role, `/${project.path}/${place}`);

async function describeEntry(page, position, { number, title, revision, changes }) {
  const entry = region(page, `Document ${position}`);
  if (number) await entry.getByRole('combobox', { name: 'Number' }).fill(number);
  if (title) await field(entry, 'Title').fill(title);
  await field(entry, 'Revision').fill(revision);
  if (changes) await field(entry, 'Change summary').fill(changes);
  return entry;
}

async function write(scope, opener, label, text, action) {
  await button(scope, opener).click();
  await field(scope, label).fill(text);
  await button(scope, action).click();
  await field(scope, label).waitFor({ state: 'detached' });
}

/** A drawing, and an analysis of it with the given brace force. */
async function projectWithSheet(axialForce) {
  const project = await createTestProject(demo.as);
  const drawing = await project.drawing('CT-1', 'A');
  const revisions = await project.submit([
    drawing,
    await project.analysis('AN-1', 'A', braceInput(axialForce), [drawing]),
  ]);
  await project.calculated(revisions['AN-1']);
  return { project, drawing: revisions['CT-1'], analysis: revisions['AN-1'] };
}

describe('the path', () => {
  test('shows the cause of a refused file at its entry, and loses nothing', async () => {
    const project = await createTestProject(demo.as);
    const yard = await visit('yard', project, 'transmittals/new');
    const mistaken = braceInput(100e3);
    mistaken.input.members[0].thickness = -6;
    await field(yard, 'Your reference').fill('Y-003');
    await chooseFiles(button(yard, 'Add files'), [
      upload('tower.pdf', 'Not a PDF'),
      analysisFile('brace.json', mistaken),
    ]);
    const drawing = await describeEntry(yard, 1, { number: 'CT-1', title: 'Pump tower', revision: 'A' });
    const analysis = await describeEntry(yard, 2, { number: 'AN-1', title: 'Brace', revision: 'A' });

    await button(yard, 'Submit transmittal').click();
    await shows(drawing, /tower\.pdf is named as a PDF, but is not one/);
    await chooseFiles(button(drawing, 'Replace file'), upload('tower.pdf', await smallPdf('Tower')));
    await button(yard, 'Submit transmittal').click();
    await shows(analysis, /brace\.json.*thickness.*-6/);
    expect(await demo.as.yard.list(`${project.path}/documents`)).toEqual([]);

    await link(yard, 'Letters').click();
    await button(yard.getByRole('dialog', { name: 'Leave this transmittal?' }), 'Stay').click();
    const [member] = braceInput(100e3).input.members;
    await chooseFiles(
      button(analysis, 'Replace file'),
      analysisFile('brace.json', { ...mistaken, input: { members: { file: '부재.csv' } } }),
    );
    await chooseFiles(
      button(analysis, 'Attach files'),
      upload('부재.csv', `${Object.keys(member)}\n${Object.values(member)}\n`),
    );
    await button(yard, 'Submit transmittal').click();
    await shows(row(yard, 'Y-003'), /AN-1 rev\. A Brace/);
    await link(yard, 'AN-1 rev. A').click();
    await link(yard, '부재.csv').waitFor();
    await shows(region(yard, 'Sheet'), 'Pass');

    await link(yard, 'Submit a new revision').click();
    await field(yard, 'Your reference').fill('Abandoned');
    await link(yard, 'Letters').click();
    await button(yard, 'Leave').click();
    await shows(yard, 'No letters yet');
  });

  test('makes the approver look again at what changed, and justify a failing sheet', async () => {
    const { project, analysis } = await projectWithSheet(400e3);
    const comments = `${project.path}/comments`;
    const raised = await demo.as.reviewer.post(comments, {
      revisionId: analysis.id,
      kind: 'design',
      text: 'Why?',
    });
    await project.recommend(analysis, 'approved');
    const approver = await visit('approver', project, `documents/${analysis.documentId}`);
    await button(approver, 'Decide').click();
    await shows(approver, 'The sheet of AN-1 rev. A fails.');
    await shows(approver, 'Design comment 1 on AN-1 is not closed.');
    await field(approver, 'Justification').fill('A model test shows a lower load.');
    expect(await button(approver, 'Issue letter').isDisabled()).toBe(true);

    await demo.as.reviewer.post(`${comments}/${raised.id}/close`, { reason: 'Explained.' });
    await shows(approver, 'AN-1 has changed since you opened this');
    expect(await button(approver, 'Issue letter').isDisabled()).toBe(true);
    await button(approver, 'Look again').click();
    await link(approver, 'CT-1 rev. A').click();
    await link(region(approver, 'Sheets that it rests on'), 'AN-1 rev. A').click();
    await button(approver, 'Decide').click();
    expect(await field(approver, 'Justification').inputValue()).toBe('A model test shows a lower load.');
    await button(approver, 'Issue letter').click();
    await shows(region(approver, 'Decision'), 'A model test shows a lower load.');

    await project.submit([await project.drawing('CT-1', 'B')]);
    await shows(region(approver, 'Decision'), /is stale\. It models CT-1 rev\. A/);
  });

  test('sends the version that was seen, when no live update comes', async () => {
    const { project, drawing } = await projectWithSheet(100e3);
    const reviewer = await browser.as('reviewer');
    await reviewer.route('**/api/v1/live', () => undefined);
    await visit('reviewer', project, `documents/${drawing.documentId}`);
    await button(reviewer, 'Recommend').click();
    await reviewer.getByRole('radio', { name: 'Not approved' }).check();
    await shows(reviewer, /Nothing on the record stands in the way/);
    await demo.as.reviewer.post(`${project.path}/comments`, {
      revisionId: drawing.id,
      kind: 'note',
      text: 'Late.',
    });
    await button(reviewer, 'Send recommendation').click();
    await shows(reviewer, 'CT-1 has changed since you opened this');
    expect((await project.document(drawing)).revision.recommendation).toBeUndefined();
    await reviewer.unrouteAll();
  });

  test('takes a survey comment from a draft to its closing, hull by hull', async () => {
    const { project, drawing } = await projectWithSheet(100e3);
    const place = `documents/${drawing.documentId}`;
    const reviewer = await visit('reviewer', project, place);
    const draft = comment(reviewer, 'Draft comment');
    const saveDraft = async (text) => {
      await button(reviewer, 'New comment').press('Enter');
      await reviewer.keyboard.type(text);
      await reviewer.getByRole('radio', { name: 'Survey' }).check();
      await reviewer.getByLabel(/Keep as a draft/).check();
      await button(reviewer, 'Save draft').click();
    };
    await saveDraft('A mistake.');
    await button(draft, 'Discard').click();
    await button(reviewer, 'Discard draft').click();
    await shows(reviewer, 'No comments');
    await saveDraft('Check the welds.');
    await write(draft, 'Edit', 'Draft', 'Check <b>every</b> weld.', 'Save draft');
    await button(draft, 'Raise').click();
    await shows(comment(reviewer, 'Comment 1'), 'Check <b>every</b> weld.');
    expect(await button(reviewer, 'Close').count()).toBe(0);

    const card = comment(await visit('surveyor', project, place), 'Comment 1');
    const closeFor = async (hull) => {
      await button(card, 'Close').click();
      await field(card, 'Reason for closing').fill('Seen.');
      await card.getByLabel('Hull').selectOption(hull);
      await button(card, 'Close for this hull').click();
    };
    await closeFor('H2');
    await shows(card, 'Closed for H2; open for H1');
    await closeFor('H1');
    await write(card, 'Reopen', 'Reason for reopening', 'A weld was missed.', 'Reopen comment');
    await shows(card, 'Open');
  });

  test('says why a calculation failed to run, and retries it', async () => {
    browser.expectRestart();
    const restartWithLimit = async (seconds) => {
      await demo.server.stop();
      settings.HULLMARK_CALCULATION_SECONDS = seconds;
      await demo.start();
    };
    await restartWithLimit('0.001');
    const { project, analysis } = await projectWithSheet(100e3);
    await restartWithLimit('600');
    const yard = await visit('yard', project, `documents/${analysis.documentId}`);
    await shows(yard, /stopped at its time limit of 0\.001 s/);
    await button(yard, 'Retry').click();
    await shows(region(yard, 'Sheet'), 'Pass');
  });
});
