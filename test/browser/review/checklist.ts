import { accessibilityFaults, useBrowser } from '../../support/browser';
import { button, field, link, region, row, shows } from '../../support/locators';
import { pdfText } from '../../support/pdf';
import { demo } from '../../support/shared-server';
import { ifMatch } from '../../support/client';

const browser = useBrowser(demo);

let path, documents;
beforeAll(async () => {
  path = `projects/${(await demo.as.reviewer.list('projects?q=LPG-160'))[0].id}`;
  documents = Object.fromEntries(
    (await demo.as.reviewer.list(`${path}/documents`)).map((document) => [document.number, document]),
  );
});

const documentNow = (number) => demo.as.reviewer.get(`${path}/documents/${documents[number].id}`);

async function examine(number) {
  const { reviewer, approver } = demo.as;
  const decision = { revisionId: documents[number].revision.id, outcome: 'examined' };
  await reviewer.post(`${path}/recommendations`, decision, ifMatch(await documentNow(number)));
  return (
    await approver.send(
      'POST',
      `${path}/letters`,
      { decisions: [decision], annex: false },
      ifMatch(await documentNow(number)),
    )
  ).body;
}

async function open(number) {
  const page = await browser.visit('reviewer', `/${path}/documents`);
  await row(page, 'TK-205').waitFor();
  await link(page, number).click();
  return page;
}

test('a checklist holds an approval until the reviewer has answered it, and the letter prints the answers', async () => {
  const { id, checklist } = documents['TK-201'].revision.calculation;
  const answers = checklist
    .slice(1)
    .map((item) => ({ itemId: item.id, finding: 'satisfied', note: 'Seen.' }));
  await demo.as.reviewer.post(`${path}/calculations/${id}/checklist-answers`, { answers });
  expect((await examine('TK-201')).code).toBe('sheet-incomplete');

  const page = await open('TK-201');
  await button(page, `Answer: ${checklist[0].question}`).click();
  await page.getByRole('radio', { name: 'Satisfied', exact: true }).check();
  await field(page, 'What it rests on').fill('Section 2 of the report.');
  await button(page, 'Answer on the record').click();
  await shows(region(page, "Left to the reviewer's judgement"), 'Section 2 of the report.');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  expect(await accessibilityFaults(page)).toEqual([]);

  const letter = await examine('TK-201');
  await demo.as.yard.until(`${path}/letters/${letter.id}`, ({ file }) => file);
  const pdf = await demo.as.yard.get(`${path}/letters/${letter.id}/pdf`);
  expect(await pdfText(pdf)).toContain('satisfied, by Plan Reviewer. Section 2 of the report.');
});

test('an unconfirmed default holds an approval until the reviewer has accepted it', async () => {
  expect((await examine('TK-202')).code).toBe('default-not-accepted');
  const page = await open('TK-202');
  for (const { label } of documents['TK-202'].revision.calculation.defaults) {
    await button(page, `Accept ${label}`).click();
    await field(page, 'Reason').fill('As the Code.');
    await button(page, 'Accept on the record').click();
    await button(page, `Accept ${label}`).waitFor({ state: 'detached' });
  }
  expect((await examine('TK-202')).number).toMatch(/^LPG-160\/L/);
});
