import { sheetOf } from '@hullmark/checks';
import { filesBeside, readTableFile } from '@hullmark/formats';
import { exampleOf } from '../../common/src/examples.fixture';
import { hullChecks } from './hull-checks';

test.each(hullChecks)('the example of $id leaves nothing open but questions', async (check) => {
  const files = filesBeside(`examples/${check.id}.yaml`);
  const sheet = await sheetOf(check, exampleOf(check), {
    readTable: (name, options) => readTableFile(files.find(name), options),
  });
  expect(sheet.verdictOnceAnswered ?? sheet.verdict).toBe(check.kind === 'loads' ? 'calculated' : 'pass');
  expect(sheet.verdict === 'incomplete').toBe(/modelling|design/.test(check.id));
  // Two of the example's side strakes are close to the limit of their grade.
  const warnings =
    check.id === 'irs-lng/hull-temperatures' ? [{ text: expect.stringContaining('5 K colder') }] : [];
  expect(sheet.notes.filter(({ kind }) => kind === 'warning')).toMatchObject(warnings);
});
