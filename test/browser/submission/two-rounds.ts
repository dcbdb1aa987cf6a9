import { readFile } from 'node:fs/promises';
import { accessibilityFaults, useBrowser } from '../../support/browser';
import { activate, chooseFiles, chooseRadio, tabTo, type } from '../../support/keyboard';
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
import { pdfText } from '../../support/pdf';
import { demo } from '../../support/shared-server';
import { braceInput, createTestProject, smallPdf } from '../../support/test-project';

// One story, told in steps. After signing in, nobody touches the mouse or reloads a page.

const browser = useBrowser(demo);

let yard, reviewer, approver;
beforeAll(async () => {
  const { path } = await createTestProject(demo.as);
  [yard, reviewer, approver] = await Promise.all(
    ['yard', 'reviewer', 'approver'].map((role) => browser.visit(role, `/${path}/documents`)),
  );
});

async function openSection(page, name) {
  await activate(link(page.getByRole('navigation'), name));
  await page.getByRole('heading', { name, exact: true, level: 1 }).waitFor();
}

async function openDocument(page, number) {
  await openSection(page, 'Documents');
  await activate(link(page, number));
  await page.getByRole('heading', { name: number, level: 1 }).waitFor();
}

/** The files' names give the numbers and revisions, which the yard confirms. */
async function submit(reference, entries, beforeSending = async () => undefined) {
  await openSection(yard, 'Documents');
  await activate(link(yard, 'Submit a transmittal'));
  await type(field(yard, 'Your reference'), reference);
  await chooseFiles(
    button(yard, 'Add files'),
    entries.map(({ file }) => file),
  );
  for (const [index, { title, changes }] of entries.entries()) {
    const entry = region(yard, `Document ${index + 1}`);
    await activate(button(entry, `Confirm document ${index + 1}`));
    await (title ? type(field(entry, 'Title'), title) : type(field(entry, 'Change summary'), changes));
  }
  await beforeSending();
  await activate(button(yard, 'Submit transmittal'));
  await row(yard, reference).waitFor();
}

async function write(scope, opener, label, text, action) {
  await activate(button(scope, opener));
  await type(field(scope, label), text);
  await activate(button(scope, action));
  await field(scope, label).waitFor({ state: 'detached' });
}

async function answer(number, text) {
  await openSection(yard, 'Comments');
  await activate(link(yard, `Comment ${number}`));
  await write(comment(yard, `Comment ${number}`), 'Reply', 'Your reply', text, 'Send reply');
}

async function close(number, answered) {
  await shows(comment(reviewer, `Comment ${number}`), answered);
  await write(
    comment(reviewer, `Comment ${number}`),
    'Close',
    'Reason for closing',
    'That answers it.',
    'Close comment',
  );
}

async function recommendAndDecide(number, outcome, remarks) {
  await openDocument(reviewer, number);
  await activate(button(reviewer, 'Recommend'));
  await chooseRadio(reviewer.getByRole('dialog'), outcome);
  await shows(reviewer, /Nothing on the record stands in the way/);
  await type(field(reviewer, 'Note to the approver'), 'Between ourselves.');
  await activate(button(reviewer, 'Send recommendation'));
  await shows(region(reviewer, 'Recommendation'), outcome);

  await openDocument(approver, number);
  await region(approver, 'Recommendation').waitFor();
  await activate(button(approver, 'Decide'));
  await type(field(approver, 'Remarks'), remarks);
  await shows(approver, /Nothing on the record stands in the way/);
  expect(await accessibilityFaults(approver)).toEqual([]);
  await activate(button(approver, 'Issue letter'));
  await shows(region(approver, 'Decision'), outcome);
}

const tower = async (revision) => upload(`CT-1_${revision}.pdf`, await smallPdf(`Tower ${revision}`));

test('round one: the sheet fails, the reviewer comments, and the yard revises', async () => {
  const entries = [
    { file: await tower('A'), title: 'Pump tower' },
    { file: analysisFile('AN-1_A.json', braceInput(400e3)), title: 'Brace strength' },
  ];
  await submit('Y-001', entries, async () => {
    const keyboard = await tabTo(
      region(yard, 'Document 2').getByRole('combobox', { name: 'Drawings modelled' }),
    );
    await keyboard.press('ArrowDown');
    await yard.getByRole('option', { name: /^CT-1 rev. A/ }).waitFor();
    for (const key of ['ArrowDown', 'Enter', 'Escape']) await keyboard.press(key);
  });

  // 400 kN on the 312.3 kN allowed is 1.281, shown rounded up.
  await shows(row(reviewer, 'AN-1'), 'Fail');
  await shows(row(reviewer, 'AN-1'), '1.29');
  await openDocument(reviewer, 'AN-1');
  await write(
    reviewer,
    'New comment',
    'Comment on revision A',
    'Brace B1 is over its limit.',
    'Raise comment',
  );

  await answer(1, 'See revision B.');
  await submit('Y-002', [
    { file: await tower('B'), changes: 'Brace added.' },
    { file: analysisFile('AN-1_B.json', braceInput(100e3)), changes: 'A second brace shares the load.' },
  ]);
  await shows(region(reviewer, 'Sheet'), 'Pass');
  await close(1, 'See revision B.');
});

test('round two: another comment is answered and closed, and the analysis is examined', async () => {
  await write(reviewer, 'New comment', 'Comment on revision B', 'Which load case is this?', 'Raise comment');
  await answer(2, 'Beam seas, 30 % full.');
  await close(2, 'Beam seas, 30 % full.');
  await recommendAndDecide('AN-1', 'Examined', 'For revision B of the tower.');
});

test('a new drawing makes that approval stale, and the reviewer runs the sheet again', async () => {
  await submit('Y-003', [{ file: await tower('C'), changes: 'Title block corrected.' }]);
  await shows(
    region(approver, 'Decision'),
    /The sheet of AN-1 rev. B is stale. It models CT-1 rev. B, now superseded/,
  );

  await activate(button(reviewer, 'Run again on the latest drawings'));
  await type(field(reviewer, 'Why the input still holds'), 'Only the title block changed.');
  expect(await accessibilityFaults(reviewer)).toEqual([]);
  await activate(button(reviewer, 'Run again'));
  await shows(reviewer, /Carried over to later drawings/);
  await shows(region(reviewer, 'Sheet'), 'Pass');
  expect(await reviewer.getByText('This sheet is stale').count()).toBe(0);
  await shows(region(reviewer, 'Decision'), 'This decision is stale');
});

test('the drawing is approved, and the yard fetches the letter', async () => {
  await recommendAndDecide('CT-1', 'Approved', 'Build to revision C.');
  await openSection(yard, 'Letters');
  const saving = yard.waitForEvent('download');
  await activate(yard.getByRole('link', { name: /^Download .*L002/ }));
  const text = await pdfText(await readFile(await (await saving).path()));
  for (const words of ['CT-1 Pump tower C Approved', 'Y-003', 'Build to revision C.', 'Plan Approver'])
    expect(text).toContain(words);
  expect(text).not.toContain('Between ourselves.');
});
