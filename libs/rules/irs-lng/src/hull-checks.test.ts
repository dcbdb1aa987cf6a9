import { sheetOf } from '@hullmark/checks';
import { hullChecks } from './hull-checks';
import { exampleOf } from './hull-checks.fixture';

test.each(hullChecks)('the example of $id leaves nothing open but questions', async (check) => {
  const sheet = await sheetOf(check, exampleOf(check));
  expect(sheet.verdictOnceAnswered ?? sheet.verdict).toBe(check.kind === 'loads' ? 'calculated' : 'pass');
  expect(sheet.verdict === 'incomplete').toBe(/modelling|design/.test(check.id));
  expect(sheet.notes.filter(({ kind }) => kind === 'warning')).toEqual([]);
});
