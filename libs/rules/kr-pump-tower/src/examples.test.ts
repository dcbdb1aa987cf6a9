import { runCheck } from '@hullmark/checks';
import { exampleOf } from '../../common/src/examples.fixture';
import { krPumpTower } from './index';

test.each(krPumpTower.checks)('the example of $id is met without a warning', async (check) => {
  const sheet = await runCheck(check, exampleOf(check));
  const settled = check.kind === 'loads' ? 'calculated' : 'pass';
  expect(sheet.verdict).toBe(check.id.endsWith('/modelling') ? 'incomplete' : settled);
  expect(sheet.notes.filter(({ kind }) => kind === 'warning')).toEqual([]);
});
