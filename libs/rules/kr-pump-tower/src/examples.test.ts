import { readFileSync } from 'node:fs';
import { runCheck } from '@hullmark/checks';
import { parse } from 'yaml';
import { krPumpTower } from './index';

test.each(krPumpTower.checks)('the example of $id passes without a warning', async (check) => {
  const example = parse(
    readFileSync(new URL(`../../../../examples/${check.id}.yaml`, import.meta.url), 'utf8'),
  );
  expect(example.check).toBe(check.id);
  const sheet = await runCheck(check, example.input);
  expect(sheet.verdict).toBe('pass');
  expect(sheet.notes.filter(({ kind }) => kind === 'warning')).toEqual([]);
});
