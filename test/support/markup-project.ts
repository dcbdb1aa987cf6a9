import { ifMatch } from './client';
import { smallLocation } from './monitored-project';
import { braceInput, createTestProject, smallPdf } from './test-project';

/** A formula, a template and two scripts. It fits in 64 characters, as a document's number must. */
export const MARKUP = '=cmd(){{7*7}}<script>ran()</script><img src=x onerror=ran()>';

async function nameEveryone({ admin, ...members }) {
  const [name, addressLines] = [MARKUP, [MARKUP]];
  for (const [index, { id }] of (await admin.list('organisations')).entries())
    await admin.put(`organisations/${id}`, { name: `${name} ${index}`, addressLines });
  for (const { id } of await admin.list('people'))
    await admin.call('PATCH', `people/${id}`, { name, title: MARKUP });
  const wording = { salutation: MARKUP, opening: MARKUP, closing: MARKUP, conditions: MARKUP };
  await admin.put('settings/letterhead', { name, addressLines, footer: MARKUP, wording });
  await members.reviewer.post('tokens', { name });
}

async function submitDocuments({ yard }, project) {
  const entry = async (kind, mark, extension, content) => ({
    kind,
    number: `${MARKUP} ${mark}`,
    title: MARKUP,
    revision: 'A',
    changeSummary: MARKUP,
    file: await yard.upload(project.path, `${MARKUP}.${extension}`, content),
  });
  const drawing = await entry('drawing', 'D', 'pdf', await smallPdf('Under review'));
  const decided = await entry('drawing', 'E', 'pdf', await smallPdf('Decided'));
  const input = braceInput(400e3);
  input.input.members[0].id = MARKUP;
  const analysis = {
    ...(await entry('analysis', 'N', 'json', JSON.stringify(input))),
    models: [{ number: drawing.number, revision: 'A' }],
  };
  const documents = [drawing, decided, analysis];
  const { revisions } = await yard.post(`${project.path}/transmittals`, {
    reference: MARKUP,
    note: MARKUP,
    documents,
  });
  return documents.map(({ number }) => revisions.find((each) => each.number === number));
}

async function discuss({ yard, reviewer }, { path }, drawing) {
  const text = MARKUP;
  const write = (more) =>
    reviewer.post(`${path}/comments`, { revisionId: drawing.id, kind: 'design', text, ...more });
  const { id } = await write({ anchor: { page: { number: 1, x: 0.5, y: 0.5 } } });
  const attachments = [await yard.upload(path, `${MARKUP}.pdf`, await smallPdf('Attached'))];
  await yard.post(`${path}/comments/${id}/replies`, { text, attachments });
  await reviewer.post(`${path}/comments/${id}/internal-notes`, { text });
  await reviewer.post(`${path}/comments/${id}/close`, { reason: MARKUP });
  await reviewer.post(`${path}/comments/${id}/reopen`, { reason: MARKUP });
  await reviewer.post(`${path}/documents/${drawing.documentId}/internal-notes`, { text });
  await write({ draft: true });
}

/** A project part-way through approval, with `MARKUP` in every free text that is long enough for it. */
export async function createMarkupProject(as) {
  await nameEveryone(as);
  const project = await createTestProject(as, { name: MARKUP, hulls: ['=cmd(){{7*7}}<img src=x>'] });
  const { path } = project;
  const [drawing, decided, analysis] = await submitDocuments(as, project);
  await project.calculated(analysis);
  await discuss(as, project, drawing);

  const pin = { drawing: drawing.number, page: 1, x: 0.5, y: 0.5 };
  const texts = { title: MARKUP, procedure: MARKUP, repairPlan: MARKUP, places: [{ name: MARKUP }] };
  await as.yard.post(`${path}/working-list/locations`, smallLocation({ ...texts, pin }));

  const requirement = await as.reviewer.post(`${path}/requirements`, {
    title: MARKUP,
    clause: MARKUP,
    contents: [MARKUP],
    reason: MARKUP,
  });
  await as.yard.put(`${path}/requirements/${requirement.id}/documents/${drawing.documentId}`);
  const waived = { id: 'ccs-sloshing.sloshing-loads' };
  await as.reviewer.post(`${path}/requirements/${waived.id}/waive`, {
    ground: 'equivalence',
    reason: MARKUP,
  });

  for (const revision of [drawing, decided]) {
    const recommendation = { revisionId: revision.id, outcome: 'not-approved', note: MARKUP };
    await as.reviewer.post(
      `${path}/recommendations`,
      recommendation,
      ifMatch(await project.document(revision)),
    );
  }
  const decisions = [{ revisionId: decided.id, outcome: 'not-approved' }];
  const { body: letter } = await project.decide(decisions, { remarks: MARKUP });
  await project.letterPdf(letter);
  return {
    path,
    hulls: project.hulls,
    drawing,
    decided,
    analysis,
    requirement,
    waived,
    letter: await as.yard.get(`${path}/letters/${letter.id}`),
  };
}
