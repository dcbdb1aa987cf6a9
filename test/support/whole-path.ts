import { pdfText } from './pdf';
import { braceInput, createTestProject } from './test-project';

/** From a new project to its letters. The same steps and the same assertions serve both ways of running. */
export async function walkWholePath(as) {
  const project = await createTestProject(as, { name: 'Scenario carrier' });
  const { path } = project;

  const towerA = await project.drawing('CT-1', 'A');
  const first = await project.submit(
    [towerA, await project.analysis('AN-1', 'A', braceInput(400e3), [towerA])],
    'YARD-001',
  );
  const failed = await project.calculated(first['AN-1']);
  expect(failed.verdict).toBe('fail');
  expect(await as.yard.get(`${path}/calculations/${failed.id}/sheet`)).toMatchObject({
    check: 'kr-pump-tower/members',
    verdict: 'fail',
  });

  const comment = await as.reviewer.post(`${path}/comments`, {
    revisionId: first['CT-1'].id,
    kind: 'design',
    text: 'Brace B1 yields.',
  });
  await project.recommend(first['CT-1'], 'approved-with-comments');
  const refused = await project.decide([{ revisionId: first['CT-1'].id, outcome: 'approved' }]);
  expect([refused.status, ...refused.body.errors.map(({ code }) => code)]).toEqual([
    409,
    'design-comment-open',
    'sheet-failed',
  ]);

  const justification = 'Only the pipes may be ordered on this revision.';
  const interim = await project.decide([
    { revisionId: first['CT-1'].id, outcome: 'approved-with-comments', justification },
  ]);
  const interimText = await pdfText(await project.letterPdf(interim.body));
  for (const part of [`${project.reference}/L001`, 'The sheet of AN-1 rev. A fails.', justification])
    expect(interimText).toContain(part);

  const towerB = await project.drawing('CT-1', 'B');
  const second = await project.submit(
    [towerB, await project.analysis('AN-1', 'B', braceInput(100e3), [towerB])],
    'YARD-002',
  );
  await as.yard.post(`${path}/comments/${comment.id}/replies`, { text: 'A second brace shares the load.' });
  expect((await project.calculated(second['AN-1'])).verdict).toBe('pass');
  await as.reviewer.post(`${path}/comments/${comment.id}/close`, { reason: 'Revision B answers it.' });
  await project.recommend(second['CT-1'], 'approved');
  await project.recommend(second['AN-1'], 'examined');

  const { status, body: letter } = await project.decide([
    { revisionId: second['CT-1'].id, outcome: 'approved' },
    { revisionId: second['AN-1'].id, outcome: 'examined' },
  ]);
  expect(status).toBe(201);
  const text = await pdfText(await project.letterPdf(letter));
  const events = await as.reviewer.list(`${path}/events`);
  for (const part of [
    `${project.reference}/L002`,
    'YARD-002',
    'Scenario carrier',
    project.yardName,
    'H1, H2',
    project.rulePacks[1].edition,
    'CT-1 Title of CT-1 B Approved',
    'AN-1 Title of AN-1 B Examined',
    'Brace B1 yields.',
    'kr-pump-tower/members',
    project.people.approver.name,
    events.findLast(({ type }) => type === 'LetterIssued').hash,
  ]) {
    expect(text).toContain(part);
  }
  expect(text).toMatch(/Page 1 of \d/);
  expect(text).not.toContain(justification);
  return { project, events };
}
