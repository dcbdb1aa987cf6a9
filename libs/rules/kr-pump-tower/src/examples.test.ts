import { readFileSync } from 'node:fs';
import { runCheck } from '@hullmark/checks';
import { parse } from 'yaml';
import { krPumpTower } from './index';

test.each(krPumpTower.checks)('the example of $id is met without a warning', async (check) => {
  const example = parse(
    readFileSync(new URL(`../../../../examples/${check.id}.yaml`, import.meta.url), 'utf8'),
  );
  expect(example.check).toBe(check.id);
  const sheet = await runCheck(check, example.input);
  const settled = check.kind === 'loads' ? 'calculated' : 'pass';
  expect(sheet.verdict).toBe(check.id.endsWith('/modelling') ? 'incomplete' : settled);
  expect(sheet.notes.filter(({ kind }) => kind === 'warning')).toEqual([]);
});
