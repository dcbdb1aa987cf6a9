import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

test("the web app's types are those of the API (if not, run `npm run api-types`)", () => {
  const current = execFileSync(process.execPath, ['scripts/api-types.js', '--print'], {
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  expect(readFileSync('apps/web/src/api/schema.generated.ts', 'utf8')).toBe(current);
});
