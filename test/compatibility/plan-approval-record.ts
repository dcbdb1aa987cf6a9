import { ifMatch } from '../support/client';
import { longInput } from '../support/long-run';
import { braceInput, createTestProject } from '../support/test-project';

const STRESSES = 'element,group,sx,sy,txy\n1,Deck,105,0,0\n2,갑판,-420,0,0\n';

const plateYield = {
  check: 'irs-lng/plate-yield',
  input: { stresses: { file: 'fe.csv' }, materialFactor: 1 },
};
const questions = { check: 'irs-lng/tower-submission', input: { partialFilling: false } };

async function review({ yard, reviewer }, project, drawing) {
  const comments = `${project.path}/comments`;
  const document = `${project.path}/documents/${drawing.documentId}`;
  const dueOn = `${new Date().getUTCFullYear() + 1}-06-30`;
  const anchor = { page: { number: 1, x: 0.25, y: 0.5 } };
  const write = (more) =>
    reviewer.post(comments, { revisionId: drawing.id, kind: 'design', text: 'Brace B1 yields.', ...more });

  await reviewer.put(`${document}/assignee`, { personId: project.people.reviewer.id });
  await reviewer.put(`${document}/due-date`, { task: 'review', dueOn });
  await reviewer.call('DELETE', `${document}/assignee`);
  await reviewer.post(`${document}/internal-notes`, { text: 'For the society alone.' });
  await reviewer.call('DELETE', `${comments}/${(await write({ draft: true })).id}`);

  const comment = `${comments}/${(await write({ draft: true })).id}`;
  await reviewer.put(comment, { kind: 'design', text: 'Brace B1 (Ø114.3) yields.', anchor });
  await reviewer.post(`${comment}/raise`);
  await reviewer.put(`${document}/due-date`, { task: 'answer', dueOn });
  const attachments = [await yard.upload(project.path, 'reply.txt', 'The working.')];
  await yard.post(`${comment}/replies`, { text: '보강했습니다.', attachments });
  await reviewer.post(`${comment}/close`, { reason: 'Answered.' });
  await reviewer.post(`${comment}/reopen`, { reason: 'Closed too soon.' });
  await reviewer.post(`${comment}/close`, { reason: 'Answered in full.' });
}

async function workRequirements({ yard, reviewer }, { path }, { documentId }) {
  const { id } = await reviewer.post(`${path}/requirements`, { title: 'Tower base', reason: 'It is novel.' });
  const requirement = `${path}/requirements/${id}`;
  await yard.put(`${requirement}/documents/${documentId}`);
  await yard.call('DELETE', `${requirement}/documents/${documentId}`);
  await reviewer.post(`${requirement}/waive`, { ground: 'sister-ship', reason: 'As on the last hull.' });
  await reviewer.post(`${requirement}/reinstate`, { reason: 'The base differs.' });
  await reviewer.put(`${requirement}/documents/${documentId}`);
}

async function answerChecklist({ reviewer }, project, revision) {
  const calculation = `${project.path}/calculations/${(await project.calculated(revision)).id}`;
  const { checklist } = await reviewer.get(`${calculation}/sheet`);
  const answers = checklist.map(({ id }) => ({ itemId: id, finding: 'satisfied', note: 'Seen.' }));
  await reviewer.post(`${calculation}/checklist-answers`, { answers });
}

/** The second analysis takes figures from the first, and so fails to run when that is cancelled. */
async function cancelLongRun({ reviewer }, project) {
  const peaks = longInput.input.peaks
    .filter((_, index) => index % 10 === 0)
    .map(({ pressure }) => ({ pressure: Number(pressure.toFixed(2)) }));
  const linked = { threshold: 2.5, peaks: { from: 'LONG', table: 'bootstrap' } };
  const { LONG, NEXT } = await project.submit(
    [
      await project.analysis('LONG', 'A', { ...longInput, input: { ...longInput.input, peaks } }),
      await project.analysis('NEXT', 'A', { ...longInput, input: linked }),
    ],
    'Y-2',
  );
  const { id } = (await project.document(LONG)).revision.calculation;
  await reviewer.post(`${project.path}/calculations/${id}/cancel`, { reason: 'Wrong peaks.' });
  await project.calculated(NEXT);
}

async function issueLetter(as, project, drawing, outcome, rest) {
  await project.recommend(drawing, outcome);
  const { status, body } = await project.decide([{ revisionId: drawing.id, outcome }], rest);
  if (status !== 201) throw new Error(`The letter was refused: ${JSON.stringify(body)}`);
  await project.letterPdf(body);
  await as.reviewer.until(`${project.path}/events?limit=1000`, ({ items }) =>
    items.some(({ type, data }) => type === 'RevisionStamped' && data.letterId === body.id),
  );
  return body;
}

/** A project with every event of plan approval. */
export async function recordPlanApproval(as) {
  const project = await createTestProject(as, { reference: 'APPROVAL' });
  const { path } = project;
  const rulePacks = ['ccs-sloshing', 'kr-pump-tower', 'irs-lng', 'bv-sloshing'];
  await as.admin.call('PATCH', path, { name: 'Renamed carrier', rulePacks });
  await as.admin.call('DELETE', `${path}/members/${project.people.surveyor.id}`);

  const attachments = [await as.yard.upload(path, 'fe.csv', STRESSES)];
  const { TOWER, BRACE, FE, QUESTIONS } = await project.submit([
    await project.drawing('TOWER', 'A'),
    await project.analysis('BRACE', 'A', braceInput(100e3)),
    { ...(await project.analysis('FE', 'A', plateYield)), attachments },
    await project.analysis('QUESTIONS', 'A', questions),
  ]);
  await review(as, project, TOWER);
  await workRequirements(as, project, TOWER);
  await answerChecklist(as, project, QUESTIONS);
  for (const revision of [BRACE, FE]) await project.calculated(revision);
  await cancelLongRun(as, project);

  const first = await issueLetter(as, project, TOWER, 'for-information');
  const second = await issueLetter(as, project, TOWER, 'approved', { supersedes: [first.id] });
  const letter = `${path}/letters/${second.id}`;
  await as.approver.post(
    `${letter}/withdraw`,
    { reason: 'In error.' },
    ifMatch(await as.approver.get(letter)),
  );
  return project;
}
