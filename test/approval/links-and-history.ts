import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { hullmark } from '../support/run-hullmark';
import { demo } from '../support/shared-server';
import { braceInput, createTestProject } from '../support/test-project';

const loads = (ship = {}) => ({
  check: 'ccs-sloshing/loads',
  input: {
    ship: {
      length: 168,
      breadth: 27,
      draught: 9.2,
      ballastDraught: 6.4,
      service: 'unrestricted',
      rollDamping: 'bilge-keel',
      ...ship,
    },
    tank: { length: 21.6, breadth: 11.62, height: 12.42 },
    density: 1.025,
  },
});
const linked = (from, value = 'rollPeriodFull') => loads({ fullLoad: { rollPeriod: { from, value } } });
const linkedFigure = (sheet) => sheet.given[sheet.links[0].path].value;

test('on the command line a link names a check file', async () => {
  const write = (name, input) => writeFile(join(demo.dataDir, name), JSON.stringify(input));
  const check = (name) => hullmark('check', join(demo.dataDir, name), '--json');
  await Promise.all([
    write('a.json', loads()),
    write('b.json', linked('a.json')),
    write('c.json', linked('c.json')),
  ]);

  expect(linkedFigure(JSON.parse(check('b.json').stdout))).toBe(
    JSON.parse(check('a.json').stdout).values.rollPeriodFull.value,
  );
  expect(check('c.json')).toMatchObject({ status: 2, stderr: expect.stringContaining('circle') });
});

test('a linked analysis waits for its source, goes stale with it, and takes the new figure when run again', async () => {
  const project = await createTestProject(demo.as);
  const sheetOf = async (revision) =>
    demo.as.yard.get(`${project.path}/calculations/${(await project.calculated(revision)).id}/sheet`);
  const { N1, N2, N3 } = await project.submit([
    await project.analysis('N2', 'A', linked('N1')),
    await project.analysis('N3', 'A', linked('N1', 'rollAngle')),
    await project.analysis('N1', 'A', loads()),
  ]);
  const before = (await sheetOf(N1)).values.rollPeriodFull.value;
  expect(linkedFigure(await sheetOf(N2))).toBe(before);
  expect(await project.calculated(N3)).toMatchObject({
    status: 'failed-to-run',
    failure: expect.stringContaining('rollAngle is in deg; expected s'),
  });

  await project.submit([await project.analysis('N1', 'B', loads({ breadth: 30 }))]);
  expect(
    (await demo.as.yard.list(`${project.path}/documents?stale=true`)).map(({ number }) => number),
  ).toEqual(['N2', 'N3']);
  await demo.as.yard.post(`${project.path}/calculations`, { revisionId: N2.id });
  const after = (await sheetOf(N1)).values.rollPeriodFull.value;
  expect(after).not.toBe(before);
  expect(linkedFigure(await sheetOf(N2))).toBe(after);
  expect((await project.calculated(N2)).staleReasons).toEqual([]);
});

test('the sloshing examples run from the records to the verdict', () => {
  const sheetOf = (name) =>
    JSON.parse(hullmark('check', `examples/sloshing-chain/${name}.yaml`, '--json').stdout);
  const { verdict, values, tables } = sheetOf('long-term');
  expect(verdict).toBe('calculated');
  expect(tables.sizes.rows.map(({ area }) => area)).toEqual([0.25, 1]);
  expect(values.lower.value).toBeLessThan(values.designPressure.value);
  expect(values.upper.value).toBeGreaterThan(values.designPressure.value);
  expect(sheetOf('scantlings').verdictOnceAnswered).toBe('pass');
  expect(sheetOf('containment-level-2').verdictOnceAnswered).toBe('pass');
});

test("the demo's revised record makes the sloshing verdict stale, and running it again turns it", async () => {
  const { yard } = demo.as;
  const { id } = (await yard.list('projects')).find(({ reference }) => reference === 'LNG-266');
  const path = `projects/${id}`;
  const stale = () => yard.list(`${path}/documents?stale=true`);
  const documents = await stale();
  expect(documents.map(({ number }) => number)).toEqual(['AN-124', 'AN-126', 'AN-128', 'AN-129']);

  const latest = async (document) =>
    (
      await yard.until(
        `${path}/documents/${document.id}`,
        ({ revision }) => revision.calculation.status !== 'pending',
      )
    ).revision;
  const verdicts = async () =>
    (await Promise.all(documents.map(latest))).map(({ calculation }) => calculation.verdict);
  expect(await verdicts()).toEqual(['calculated', 'calculated', 'pass', 'pass']);

  await yard.post(`${path}/calculations`, { revisionId: (await latest(documents[3])).id });
  expect(await verdicts()).toEqual(['calculated', 'calculated', 'fail', 'fail']);
  // The sheets are current again, and the approval of the drawing that they model is not.
  expect((await stale()).map(({ number }) => number)).toEqual(['HS-101']);
});

test('the register as it stood, and the timeline as each side sees it', async () => {
  const project = await createTestProject(demo.as);
  const { D1 } = await project.submit([await project.drawing('D1', 'A')]);
  await project.recommend(D1, 'approved');
  const { issued } = (await project.decide([{ revisionId: D1.id, outcome: 'approved' }])).body;
  await project.submit([
    await project.drawing('D1', 'B'),
    await project.analysis('N1', 'A', braceInput(1e5)),
  ]);

  const register = async (asOf) =>
    (await demo.as.yard.list(`${project.path}/documents?asOf=${asOf}`)).map(({ number, revision }) => [
      number,
      revision.label,
      revision.decision?.outcome,
    ]);
  expect(await register('2020-01-01')).toEqual([]);
  expect(await register(issued.at)).toEqual([['D1', 'A', 'approved']]);
  expect(await register('2999-01-01')).toEqual([
    ['D1', 'B', undefined],
    ['N1', 'A', undefined],
  ]);

  const told = async (role) =>
    (await demo.as[role].list(`${project.path}/timeline?topic=decisions&q=D1`)).map(({ summary }) => summary);
  expect(await told('reviewer')).toEqual(
    expect.arrayContaining(['Decided D1 rev. A: Approved', 'Recommended for D1 rev. A: Approved']),
  );
  expect((await told('yard')).join()).toMatch(/^(?!.*Recommended).*Decided D1/);
});
