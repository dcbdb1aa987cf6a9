import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const types = readFileSync('apps/web/src/api/schema.generated.ts', 'utf8');

test("the web app's types are those of the API (if not, run `npm run api-types`)", () => {
  const current = execFileSync(process.execPath, ['scripts/api-types.js', '--print'], {
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  expect(types).toBe(current);
});

// The document knows a class by its name alone, so of two that share one, the second is described as the first.
test('each schema of the OpenAPI document comes from one class', () => {
  const classes = ['libs', 'apps/api']
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
    .filter((file) => /(?<!\.test|\.fixture)\.ts$/.test(file))
    // A check's input is a class too, but never part of the document.
    .filter((file) => !file.startsWith(join('libs', 'rules')))
    .map((file) => ({ file, source: readFileSync(file, 'utf8') }))
    .flatMap(({ file, source }) =>
      [...source.matchAll(/^\s*(?:export )?(?:abstract )?class (\w+)/gm)].map(([, name]) => ({ name, file })),
    );
  const declared = [...new Set(classes.map(({ name }) => name))]
    .filter((name) => types.includes(`components["schemas"]["${name}"]`))
    .map((name) => classes.filter((each) => each.name === name));
  expect(declared.flat()).toContainEqual({ name: 'SiteTurn', file: expect.stringContaining('site-turns') });
  expect(declared.filter((namesakes) => namesakes.length > 1)).toEqual([]);
});
