import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hullmark } from '../support/run-hullmark';
import { demo } from '../support/shared-server';
import { braceInput, createTestProject } from '../support/test-project';

// With σx alone the von Mises stress is |σx|, against 210 / 1.
const stresses = 'element,group,sx,sy,txy\n1,=cmd(),105,0,0\n2,"Deck, aft;@x",-420,0,0\n3,갑판,0,0,0\n';
const input = {
  check: 'irs-lng/plate-yield',
  input: { stresses: { file: 'stresses.csv' }, materialFactor: 1 },
};
const fullTable = [
  '\ufeffelement,loadCase,group,sx [N/mm²],sy [N/mm²],txy [N/mm²],materialFactor,vonMises [N/mm²],vonMisesLimit [N/mm²],utilisation,verdict,remark',
  "1,,'=cmd(),105,0,0,,105,210,0.5,pass,",
  `2,,"Deck, aft;'@x",-420,0,0,,420,210,2,fail,`,
  '3,,갑판,0,0,0,,0,210,0,pass,',
  '',
].join('\r\n');

function saved(name, content) {
  writeFileSync(join(demo.dataDir, name), content);
  return join(demo.dataDir, name);
}

describe('hullmark check --table', () => {
  const check = (out, content = input) =>
    hullmark('check', saved('yield.json', JSON.stringify(content)), '--table', join(demo.dataDir, out));

  test('writes every row with its result, and no cell that a spreadsheet would run', () => {
    saved('stresses.csv', stresses);
    expect(check('all.csv').status).toBe(1);
    expect(readFileSync(join(demo.dataDir, 'all.csv'), 'utf8')).toBe(fullTable);
  });

  test('never writes over an input', () => {
    const path = saved('stresses.csv', stresses);
    expect(check('stresses.csv')).toMatchObject({ status: 2, stderr: expect.stringContaining('an input') });
    expect(readFileSync(path, 'utf8')).toBe(stresses);
  });

  test('writes nothing for a refused input, or for a check that holds all its rows', () => {
    saved('stresses.csv', `${stresses}4,Deck,much,0,0\n`);
    expect(check('none.csv')).toMatchObject({ status: 2, stderr: expect.stringContaining('line 5') });
    expect(check('none.csv', braceInput(1)).status).toBe(2);
    expect(existsSync(join(demo.dataDir, 'none.csv'))).toBe(false);
  });
});

test('the server stores the full table with the sheet, for the project alone', async () => {
  const { yard, otherYard } = demo.as;
  const project = await createTestProject(demo.as, { rulePacks: ['irs-lng'], notations: [] });
  const attachments = [await yard.upload(project.path, 'stresses.csv', stresses)];
  const { FE } = await project.submit([{ ...(await project.analysis('FE', 'A', input)), attachments }]);

  const { verdict, fullTables } = await project.calculated(FE);

  expect(verdict).toBe('fail');
  expect(fullTables).toMatchObject([
    { name: expect.stringMatching(/stresses\.csv$/), mediaType: 'text/csv' },
  ]);
  const path = `${project.path}/files/${fullTables[0].sha256}`;
  expect(String(await yard.get(path))).toBe(fullTable);
  expect((await otherYard.send('GET', path)).status).toBe(404);
});
