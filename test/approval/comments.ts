import { Workbook } from '@cj-tech-master/excelts';
import { unzip } from '@cj-tech-master/excelts/archive';
import { demo } from '../support/shared-server';
import { createTestProject } from '../support/test-project';

async function projectWithDrawing() {
  const project = await createTestProject(demo.as);
  const { D1 } = await project.submit([await project.drawing('D1', 'A')]);
  const comments = `${project.path}/comments`;
  const write = (text, more) =>
    demo.as.reviewer.post(comments, { revisionId: D1.id, kind: 'design', text, ...more });
  return { project, D1, comments, write };
}

/** A workbook is searched unpacked. */
async function textOf({ body }) {
  if (!Buffer.isBuffer(body)) return JSON.stringify(body);
  if (body.toString('latin1', 0, 2) !== 'PK') return body.toString();
  let text = '';
  for await (const entry of unzip(body).entries()) text += await entry.text();
  return text;
}

describe("the society's own", () => {
  const MARKER = 'zq7secret';
  const secrets = [];
  const live = {};
  let project, D1, comments, raised, letter, draft, routes, countsBefore;

  const counts = () =>
    Promise.all(
      ['yard', 'observer'].flatMap((role) =>
        ['', '/documents', `/comments?q=${MARKER}`].map((part) => demo.as[role].get(project.path + part)),
      ),
    );

  async function secret(name, role = 'reviewer') {
    const file = await demo.as[role].upload(project.path, `${MARKER}-${name}.txt`, `${MARKER} in ${name}`);
    secrets.push(file.sha256);
    return { text: `${MARKER} ${name}`, attachments: [file] };
  }

  beforeAll(async () => {
    const { reviewer, approver, surveyor } = demo.as;
    let write;
    ({ project, D1, comments, write } = await projectWithDrawing());
    for (const role of ['yard', 'observer'])
      live[role] = await fetch(`${demo.url}/api/v1/live`, {
        headers: { Authorization: `Bearer ${demo.as[role].token}` },
      });

    // A draft that is reworded, and loses its file, before it is raised and printed.
    raised = await write('', { draft: true, ...(await secret('first-wording')) });
    await reviewer.put(`${comments}/${raised.id}`, { kind: 'design', text: 'Show the weld.' });
    await reviewer.post(`${comments}/${raised.id}/internal-notes`, await secret('note-on-draft'));
    await reviewer.call('POST', `${comments}/raise`, { commentIds: [raised.id] });
    await approver.post(`${comments}/${raised.id}/internal-notes`, await secret('note', 'approver'));
    await project.recommend(D1, 'approved-with-comments');
    letter = (await project.decide([{ revisionId: D1.id, outcome: 'approved-with-comments' }])).body;
    await project.letterPdf(letter);
    await demo.as.yard.until(
      `${project.path}/documents/${D1.documentId}`,
      ({ revision }) => revision.stampedCopy,
    );

    countsBefore = await counts();
    draft = await write('', { draft: true, ...(await secret('draft')) });
    const discarded = await write('', { draft: true, ...(await secret('discarded')) });
    await reviewer.call('DELETE', `${comments}/${discarded.id}`);
    await reviewer.post(`${comments}/${raised.id}/internal-notes`, await secret('late-note'));
    await surveyor.post(
      `${project.path}/documents/${D1.documentId}/internal-notes`,
      await secret('on-document', 'surveyor'),
    );

    const { paths } = await reviewer.get('openapi.json');
    routes = Object.entries(paths).filter(
      ([path, { get }]) => get && path.startsWith('/api/v1/') && !path.endsWith('/live'),
    );
  });

  /** Every GET route, with every id that could lead to a secret. Returns the addresses that gave one away. */
  async function sweep(client) {
    const known = {
      projectId: [project.id],
      documentId: [D1.documentId],
      revisionId: [D1.id],
      commentId: [raised.id, draft.id],
      letterId: [letter.id],
      sha256: secrets,
    };
    const leaks = [];
    for (const [route, { get }] of routes) {
      let paths = [route.slice('/api/v1/'.length)];
      for (const [slot, name] of route.matchAll(/\{(\w+)\}/g))
        paths = paths.flatMap((path) => (known[name] ?? [draft.id]).map((id) => path.replace(slot, id)));
      const takes = (name) => get.parameters?.some((parameter) => parameter.name === name);
      const queries = ['', takes('q') && `?q=${MARKER}`, takes('status') && '?status=draft'].filter(
        (query) => typeof query === 'string',
      );
      for (const address of paths.flatMap((path) => queries.map((query) => path + query))) {
        const answer = await client.send('GET', address);
        expect([address, answer.status < 500]).toEqual([address, true]);
        const text = answer.status === 200 ? await textOf(answer) : (answer.body.detail ?? '');
        const hit = address.includes('?q=') && (answer.body.items?.length > 0 || text.includes(raised.id));
        if (hit || [MARKER, draft.id, ...secrets].some((word) => text.includes(word))) leaks.push(address);
      }
    }
    return leaks;
  }

  test('the sweep finds the markers for the reviewer, so it can find a leak', async () => {
    expect(await sweep(demo.as.reviewer)).toEqual(
      expect.arrayContaining([
        comments,
        `${comments}?q=${MARKER}`,
        `${project.path}/events`,
        `${project.path}/documents/${D1.documentId}/internal-notes`,
        `${project.path}/files/${secrets.at(-1)}`,
      ]),
    );
  });

  test.each(['yard', 'observer'])(
    'no GET route shows the %s a draft, a note or their files',
    async (role) => {
      expect((await demo.as[role].list(comments)).map(({ text }) => text)).toEqual(['Show the weld.']);
      expect(await sweep(demo.as[role])).toEqual([]);
    },
  );

  test('no count moves', async () => {
    expect(await counts()).toEqual(countsBefore);
  });

  test("even the society's export leaves them out", async () => {
    const text = await textOf(await demo.as.reviewer.send('GET', `${comments}/export`));
    expect(text).toContain('Show the weld.');
    expect(text).not.toContain(MARKER);
  });

  test('the yard cannot attach a secret file by knowing its hash', async () => {
    const reply = { text: 'See', attachments: [{ sha256: secrets.at(-1), name: 'a.txt' }] };
    await expect(demo.as.yard.post(`${comments}/${raised.id}/replies`, reply)).rejects.toThrow(
      'file-not-uploaded',
    );
  });

  test('no live update tells of them', async () => {
    // Both see a letter being issued, which marks the end of what there is to hear.
    await demo.as.reviewer.call('DELETE', `${comments}/${draft.id}`);
    const { D2 } = await project.submit([await project.drawing('D2', 'A')]);
    await project.recommend(D2, 'approved');
    await project.decide([{ revisionId: D2.id, outcome: 'approved' }]);
    for (const { body } of Object.values(live)) {
      let heard = '';
      for await (const chunk of body)
        if ((heard += Buffer.from(chunk)).split('"LetterIssued"').length > 2) break;
      expect(heard).toContain('LetterIssued');
      expect(heard).not.toMatch(/Draft|InternalNote/);
    }
  });
});

test('files on a raised comment and on a reply reach the other side', async () => {
  const { reviewer, yard } = demo.as;
  const { project, comments, write } = await projectWithDrawing();
  const sketch = await reviewer.upload(project.path, '草图.txt', 'sketch');
  const { id } = await write('As sketched', { draft: true, attachments: [sketch] });
  await reviewer.post(`${comments}/${id}/raise`);
  const photo = await yard.upload(project.path, '사진.txt', 'photo');
  const answered = await yard.post(`${comments}/${id}/replies`, { text: 'Done', attachments: [photo] });

  expect(answered).toMatchObject({ attachments: [sketch], thread: [{ attachments: [photo] }] });
  expect(String(await yard.get(`${project.path}/files/${sketch.sha256}`))).toBe('sketch');
  expect(String(await reviewer.get(`${project.path}/files/${photo.sha256}`))).toBe('photo');
});

test('replies come back, once, from an export that was cut down, reordered and saved afresh', async () => {
  const { yard } = demo.as;
  const { project, comments, write } = await projectWithDrawing();
  for (const text of ['=cmd()', '용접 상세', 'Left out', '请补充']) await write(text);
  await write('A note', { kind: 'note' });

  const exported = new Workbook();
  await exported.xlsx.load(await yard.get(`${comments}/export?kind=design&limit=1`));
  const [headings, ...rows] = exported.worksheets[0]
    .getSheetValues()
    .slice(1)
    .map((row) => Array.from(row).slice(1));
  expect(rows.map((row) => row[headings.indexOf('Comment')])).toEqual([
    '=cmd()',
    '용접 상세',
    'Left out',
    '请补充',
  ]);

  const replies = ['=1+1 stays', '- 보완함\n@도면 B', undefined, '+已修改'];
  rows.forEach((row, index) => (row[headings.indexOf('Your reply')] = replies[index]));
  const edited = new Workbook();
  edited
    .addWorksheet('회신')
    .addRows([['Replies'], [], ...[headings, rows[3], rows[0], rows[1]].map((row) => row.toReversed())]);
  const file = await yard.upload(project.path, '회신.xlsx', await edited.xlsx.writeBuffer());
  const preview = async () => (await yard.post(`${project.path}/reply-imports/preview`, { file })).rows;

  const promised = await preview();
  expect(promised.map(({ row, commentNumber, outcome }) => [row, commentNumber, outcome])).toEqual([
    [4, 4, 'add'],
    [5, 1, 'add'],
    [6, 2, 'add'],
  ]);
  const request = { file, commentIds: promised.map(({ commentId }) => commentId) };
  const answers = await Promise.all(
    [1, 2].map(() => yard.send('POST', `${project.path}/reply-imports`, request)),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([201, 409]);
  expect(
    (await yard.list(`${comments}?kind=design`)).map(({ thread }) => thread.map(({ text }) => text)),
  ).toEqual(replies.map((reply) => (reply ? [reply] : [])));
  expect((await preview()).map(({ outcome }) => outcome)).toEqual(Array(3).fill('already-sent'));
});
