import { readFile } from 'node:fs/promises';
import { describe, expect, test } from '@jest/globals';
import { accessibilityFaults, useBrowser } from '../support/browser';
import { pdfText } from '../support/pdf';
import { useDemoServer } from '../support/server';
import { braceInput, createTestProject, smallPdf } from '../support/test-project';

const settings = {};
const demo = useDemoServer(settings);
const browser = useBrowser(demo);

const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const link = (scope, name) => scope.getByRole('link', { name, exact: true });
const region = (scope, name) => scope.getByRole('region', { name, exact: true });
const field = (scope, name) => scope.getByRole('textbox', { name, exact: true });
const comment = (page, name) => page.getByRole('article', { name, exact: true });
const row = (page, text) => page.getByRole('row').filter({ hasText: text });
const shows = (scope, text) =>
  scope
    .getByText(text, { exact: typeof text === 'string' })
    .first()
    .waitFor();

const upload = (name, content) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
});
const analysisFile = (name, input) => upload(name, JSON.stringify(input));

async function visit(role, project, place) {
  const page = await browser.as(role);
  await page.goto(`${demo.url}/${project.path}/${place}`);
  return page;
}

/** By keyboard. */
async function choose(scope, name, files) {
  const chooser = button(scope, name);
  const choosing = chooser.page().waitForEvent('filechooser');
  await chooser.press('Enter');
  await (await choosing).setFiles(files);
}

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
  test('goes from a failing analysis to a letter', async () => {
    const project = await createTestProject(demo.as);
    const reviewer = await visit('reviewer', project, 'documents');
    await shows(reviewer, 'No documents yet');

    const yard = await visit('yard', project, 'documents');
    await link(yard, 'Submit a transmittal').click();
    await field(yard, 'Your reference').fill('Y-001');
    await yard
      .getByLabel('Files to add')
      .setInputFiles([
        upload('tower.pdf', await smallPdf('Tower A')),
        analysisFile('brace.json', braceInput(400e3)),
      ]);
    await describeEntry(yard, 1, { number: 'CT-1', title: 'Pump tower', revision: 'A' });
    const entry = await describeEntry(yard, 2, { number: 'AN-1', title: 'Brace strength', revision: 'A' });
    await entry.getByRole('combobox', { name: 'Drawings modelled' }).click();
    await yard.getByRole('option', { name: 'CT-1 rev. A Pump tower (in this transmittal)' }).click();
    await yard.keyboard.press('Escape');
    expect(await accessibilityFaults(yard)).toEqual([]);
    await button(yard, 'Submit transmittal').click();
    await shows(row(yard, 'Y-001'), 'AN-1 rev. A');

    // No reload: the sheet arrives by itself. 400 kN on the 312.3 kN allowed is 1.281, shown rounded up.
    await shows(row(reviewer, 'AN-1'), 'Fail');
    await shows(row(reviewer, 'AN-1'), '1.29');
    expect(await accessibilityFaults(reviewer)).toEqual([]);
    await link(reviewer, 'AN-1').click();
    await region(reviewer, 'Sheet').locator('.katex').first().waitFor();
    await write(
      reviewer,
      'New comment',
      'Comment on revision A',
      'Brace B1 is over its limit.',
      'Raise comment',
    );
    await shows(comment(reviewer, 'Comment 1'), 'Open');
    expect(await accessibilityFaults(reviewer)).toEqual([]);

    await link(yard, 'Comments').click();
    await link(yard, 'Comment 1').click();
    await write(comment(yard, 'Comment 1'), 'Reply', 'Your reply', 'See revision B.', 'Send reply');
    await link(yard, 'Submit a new revision').click();
    await field(yard, 'Your reference').fill('Y-002');
    await yard
      .getByLabel('Files to add')
      .setInputFiles([
        analysisFile('brace.json', braceInput(100e3)),
        upload('tower.pdf', await smallPdf('Tower B')),
      ]);
    await describeEntry(yard, 1, { revision: 'B', changes: 'A second brace shares the load.' });
    await describeEntry(yard, 2, { number: 'CT-1', revision: 'B', changes: 'Brace added.' });
    await button(yard, 'Submit transmittal').click();
    await shows(row(yard, 'Y-002'), 'CT-1 rev. B');

    // The analysis has moved on to the drawing's new revision without being told.
    await link(region(reviewer, 'Revision B'), 'CT-1 rev. B').waitFor();
    await shows(region(reviewer, 'Sheet'), 'Pass');
    await shows(comment(reviewer, 'Comment 1'), 'See revision B.');
    await write(
      comment(reviewer, 'Comment 1'),
      'Close',
      'Reason for closing',
      'Revision B passes.',
      'Close comment',
    );
    await button(comment(reviewer, 'Comment 1'), 'Reopen').waitFor();
    await link(reviewer, 'CT-1 rev. B').click();
    await shows(region(reviewer, 'Sheets that it rests on'), 'Pass');
    await button(reviewer, 'Recommend').click();
    await reviewer.getByRole('radio', { name: 'Approved', exact: true }).check();
    await shows(reviewer, /Nothing on the record stands in the way/);
    await field(reviewer, 'Note to the approver').fill('Between ourselves.');
    await button(reviewer, 'Send recommendation').click();
    await shows(region(reviewer, 'Recommendation'), 'Approved');

    const approver = await visit('approver', project, 'documents?state=recommended');
    await link(approver, 'CT-1').click();
    await button(approver, 'Decide').click();
    await field(approver, 'Remarks').fill('Build to revision B.');
    await shows(approver, /Nothing on the record stands in the way/);
    expect(await accessibilityFaults(approver)).toEqual([]);
    await button(approver, 'Issue letter').click();
    await shows(region(approver, 'Decision'), 'Approved');

    await link(yard, 'Letters').click();
    const saving = yard.waitForEvent('download');
    await yard.getByRole('link', { name: /^Download / }).click();
    const text = await pdfText(await readFile(await (await saving).path()));
    expect(text).toMatch(/CT-1 Pump tower B Approved/);
    expect(text).toMatch(/AN-1.*Pass/);
    for (const words of ['Y-002', 'Build to revision B.', 'Plan Approver']) expect(text).toContain(words);
    expect(text).not.toContain('Between ourselves.');

    const observer = await visit('observer', project, 'documents');
    await link(observer, 'CT-1').click();
    await shows(observer, 'No comments');
    expect(await observer.getByRole('main').getByRole('button').count()).toBe(0);
    await region(observer, 'Decision').getByRole('link').click();
    await shows(observer, 'Build to revision B.');
    expect(await accessibilityFaults(observer)).toEqual([]);
  });

  test('shows the cause of a refused file at its entry, and loses nothing', async () => {
    const project = await createTestProject(demo.as);
    const yard = await visit('yard', project, 'transmittals/new');
    const mistaken = braceInput(100e3);
    mistaken.input.members[0].thickness = -6;
    await field(yard, 'Your reference').fill('Y-003');
    await choose(yard, 'Add files', [upload('tower.pdf', 'Not a PDF'), analysisFile('brace.json', mistaken)]);
    const drawing = await describeEntry(yard, 1, { number: 'CT-1', title: 'Pump tower', revision: 'A' });
    const analysis = await describeEntry(yard, 2, { number: 'AN-1', title: 'Brace', revision: 'A' });

    await button(yard, 'Submit transmittal').click();
    await shows(drawing, /tower\.pdf is named as a PDF, but is not one/);
    await choose(drawing, 'Replace file', upload('tower.pdf', await smallPdf('Tower')));
    await button(yard, 'Submit transmittal').click();
    await shows(analysis, /brace\.json.*thickness.*-6/);
    expect(await demo.as.yard.list(`${project.path}/documents`)).toEqual([]);

    await link(yard, 'Letters').click();
    await button(yard.getByRole('dialog', { name: 'Leave this transmittal?' }), 'Stay').click();
    const [member] = braceInput(100e3).input.members;
    await choose(
      analysis,
      'Replace file',
      analysisFile('brace.json', { ...mistaken, input: { members: { file: '부재.csv' } } }),
    );
    await choose(
      analysis,
      'Attach files',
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
