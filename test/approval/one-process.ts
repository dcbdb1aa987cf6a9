import { randomUUID } from 'node:crypto';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { ifMatch } from '../support/client';
import { pdfText } from '../support/pdf';
import { demo } from '../support/shared-server';
import { braceInput, createTestProject } from '../support/test-project';
import { walkWholePath } from '../support/whole-path';

test('the demo has a letter issued, a check failing and a comment open', async () => {
  expect((await fetch(`${demo.url}/healthz`)).status).toBe(200);
  expect((await stat(join(demo.dataDir, 'demo-tokens.json'))).mode & 0o777).toBe(0o600);
  const { yard } = demo.as;
  const path = `projects/${(await yard.list('projects?q=LNG-266'))[0].id}`;
  const letter = (await yard.list(`${path}/letters`)).at(-1);

  expect(await pdfText(await yard.get(`${path}/letters/${letter.id}/pdf`))).toContain('LNG-266/L001');
  expect((await yard.list(`${path}/calculations`)).map(({ verdict }) => verdict)).toContain('fail');
  expect(await yard.list(`${path}/comments?kind=design&status=open`)).not.toEqual([]);
});

test('the whole path, in one process', () => walkWholePath(demo.as));

describe('deciding', () => {
  let project, revisions;
  beforeEach(async () => {
    project = await createTestProject(demo.as);
    revisions = Object.values(
      await project.submit(
        await Promise.all(['D1', 'D2', 'D3', 'D4'].map((number) => project.drawing(number, 'A'))),
      ),
    );
    for (const revision of revisions) await project.recommend(revision, 'approved');
  });

  const decide = ({ id }, outcome, headers) =>
    demo.as.approver.send(
      'POST',
      `${project.path}/letters`,
      { decisions: [{ revisionId: id, outcome }] },
      headers,
    );

  test('of two racing decisions one wins, and letter numbers have no gap or repeat', async () => {
    const seen = await Promise.all(revisions.map((revision) => project.document(revision)));
    const races = await Promise.all(
      revisions.map((revision, index) =>
        Promise.all(
          ['approved', 'not-approved'].map((outcome) => decide(revision, outcome, ifMatch(seen[index]))),
        ),
      ),
    );

    expect(races.map((race) => race.map(({ status }) => status).sort())).toEqual(Array(4).fill([201, 412]));
    const numbers = (await demo.as.yard.list(`${project.path}/letters`)).map(({ number }) => number);
    expect(numbers).toEqual([4, 3, 2, 1].map((count) => `${project.reference}/L00${count}`));
  });

  test('a decision must say which version it judged', async () => {
    const answers = await Promise.all(
      [{}, { 'If-Match': '*' }, { 'If-Match': '"9999"' }].map((headers) =>
        decide(revisions[0], 'approved', headers),
      ),
    );
    expect(answers.map(({ status }) => status)).toEqual([428, 422, 412]);
  });

  test('a decision sent again under its key gets the same letter', async () => {
    const headers = { ...ifMatch(await project.document(revisions[0])), 'Idempotency-Key': randomUUID() };
    const [first, again] = [
      await decide(revisions[0], 'approved', headers),
      await decide(revisions[0], 'approved', headers),
    ];
    expect([again.status, again.body.id]).toEqual([201, first.body.id]);
    expect((await decide(revisions[0], 'not-approved', headers)).body.code).toBe('idempotency-key-reused');
  });
});

describe('bad input', () => {
  let project;
  beforeAll(async () => {
    project = await createTestProject(demo.as);
  });

  async function refusal(document) {
    const documents = [await project.drawing('GOOD', 'A'), document];
    const answer = await demo.as.yard.send('POST', `${project.path}/transmittals`, {
      reference: 'Y',
      documents,
    });
    expect([answer.status, answer.headers.get('content-type')]).toEqual([
      422,
      expect.stringContaining('application/problem+json'),
    ]);
    expect(await demo.as.yard.list(`${project.path}/documents`)).toEqual([]);
    return answer.body.detail;
  }

  test('an analysis is refused by file, row, field and value, and nothing beside it is stored', async () => {
    const detail = await refusal(await project.analysis('AN-9', 'A', braceInput('lots')));
    for (const part of ['AN-9_A.json', 'row 1 (B1)', 'axialForce', 'lots', 'expected a number in N'])
      expect(detail).toContain(part);
  });

  test('an input cannot name a file of the server', async () => {
    const input = {
      check: 'kr-pump-tower/members',
      input: { members: { file: join(demo.dataDir, 'demo-tokens.json') } },
    };
    const detail = await refusal(await project.analysis('AN-9', 'A', input));
    expect(detail).toMatch(/attach/);
    expect(detail).not.toContain('hm_');
  });

  test('a file that only claims to be a PDF is refused at upload', async () => {
    const { body } = await demo.as.yard.send(
      'POST',
      `${project.path}/files?name=plan.pdf`,
      Buffer.from('<html>'),
    );
    expect(body).toMatchObject({ status: 422, detail: expect.stringContaining('plan.pdf') });
  });

  test('broken JSON and unknown routes are problems too', async () => {
    const broken = await demo.as.admin.send('POST', 'projects', Buffer.from('{"a":'), {
      'Content-Type': 'application/json',
    });
    expect(broken.body).toMatchObject({ status: 400, code: 'bad-request' });
    expect((await demo.as.admin.send('GET', 'nothing')).body).toMatchObject({
      status: 404,
      code: 'not-found',
    });
  });

  test('a project reference is used once, and a pack only from its date', async () => {
    await expect(createTestProject(demo.as, { reference: project.reference.toLowerCase() })).rejects.toThrow(
      'project-reference-taken',
    );
    await expect(createTestProject(demo.as, { contractDate: '2020-08-31' })).rejects.toThrow(
      'rule-pack-not-in-force',
    );
  });
});

test("an analysis's table can be an attachment, and its name survives both ways", async () => {
  const project = await createTestProject(demo.as);
  const [row] = braceInput(400e3).input.members;
  const name = '부재 "1".csv';
  const table = await demo.as.yard.upload(project.path, name, `${Object.keys(row)}\n${Object.values(row)}\n`);
  const analysis = await project.analysis('AN-1', 'A', {
    check: 'kr-pump-tower/members',
    input: { members: { file: name } },
  });
  const submitted = await project.submit([{ ...analysis, attachments: [table] }]);

  expect((await project.calculated(submitted['AN-1'])).verdict).toBe('fail');
  const { headers } = await demo.as.reviewer.send('GET', `${project.path}/files/${table.sha256}`);
  expect(headers.get('content-disposition')).toBe(
    `attachment; filename="__ _1_.csv"; filename*=UTF-8''%EB%B6%80%EC%9E%AC%20%221%22.csv`,
  );
});
