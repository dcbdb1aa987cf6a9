import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Calculator } from '@hullmark/calculator';
import { Refusal } from '@hullmark/refusal';
import { pdfText } from './support/pdf';
import { hullmark, launcher } from './support/run-hullmark';

const folder = mkdtempSync(join(tmpdir(), 'hullmark-check-'));
mkdirSync(join(folder, 'tables'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

// The pipe's area is π × 396.9 × 9.5 = 11,846 mm², so 100 kN is 8 N/mm² and 10 MN is 844 N/mm².
const sound = {
  id: 'P1',
  role: 'pipe',
  diameter: 406.4,
  thickness: 9.5,
  length: 3000,
  temperature: -100,
  axialForce: 1e5,
  bendingMoment: 1e6,
  shearStress: 5,
};
const overloaded = { ...sound, id: 'P2', axialForce: 1e7 };
const members = (name, rows) =>
  saved(name, JSON.stringify({ check: 'kr-pump-tower/members', input: { members: rows } }));

const passing = members('passing.json', [sound]);
const failing = members('failing.json', [sound, overloaded]);
const csv = saved(
  'tables/members.csv',
  [Object.keys(sound), Object.values(sound), Object.values(overloaded)].join('\n'),
);
const yaml = saved(
  'tower.yaml',
  'check: kr-pump-tower/members\ninput:\n  members:\n    file: tables/members.csv\n',
);

describe('hullmark check', () => {
  test('exits 0 on a pass and 1 on a fail, and prints the worst first', () => {
    const { status, stdout } = hullmark('check', failing);

    expect(hullmark('check', passing)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Verdict: PASS'),
    });
    expect(status).toBe(1);
    expect(stdout).toMatch(/Criteria, worst first\n.*\n.*\n\s+FAIL\s+[\d.]+\s+P2/);
    expect(stdout).toContain('Verdict: FAIL');
    expect(stdout).not.toContain('\\');
  });

  test('exits 3 where the guideline has no formula for the input', () => {
    const { status, stdout } = hullmark(
      'check',
      members('cold.json', [{ ...sound, temperature: -200 }]),
      '--json',
    );
    expect([status, JSON.parse(stdout).verdict]).toEqual([3, 'incomplete']);
  });

  test('reads YAML, and a table relative to it, to the same sheet', () => {
    const [inline, filed] = [failing, yaml].map((file) =>
      JSON.parse(hullmark('check', file, '--json').stdout),
    );
    expect(filed).toEqual({
      ...inline,
      hashes: { input: inline.hashes.input, files: { 'tables/members.csv': expect.any(String) } },
    });
  });

  test.each([
    [
      'a wrong value',
      [members('thick.json', [{ ...sound, thickness: -1 }])],
      /thick\.json.*\n.*P1.*thickness is -1; expected/,
    ],
    [
      'a mistyped check',
      [saved('typo.yaml', 'check: kr-pump-tower/member\ninput: {}')],
      /Did you mean "kr-pump-tower\/members"/,
    ],
    ['a missing file', [join(folder, 'absent.json')], /absent\.json does not exist/],
    ['no file', [], /missing required argument/],
    ['an unknown option', [passing, '--jsno'], /--json/],
  ])('exits 2 on %s, and prints no sheet', (_, args, message) => {
    expect(hullmark('check', ...args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });

  test('a fault of its own is never taken for a verdict', () => {
    const sabotage = saved('sabotage.cjs', 'Math.sqrt = () => { throw new Error("broken"); };');
    const { status, stdout } = spawnSync(
      process.execPath,
      ['--require', sabotage, launcher, 'check', passing],
      { encoding: 'utf8' },
    );
    expect({ status, stdout }).toEqual({ status: 70, stdout: '' });
  });

  test("a user's text cannot steer the terminal", () => {
    const id = 'P\x1b[2J\n\u202e1';
    const output =
      hullmark('check', members('escape.json', [{ ...sound, id }])).stdout +
      hullmark('check', members('key.json', [{ ...sound, [id]: 1 }])).stderr;

    expect(output).toContain('P\ufffd[2J\ufffd\ufffd1');
    expect(output.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  });

  test('a long sheet comes whole through a pipe, and a reader that stops early changes no exit code', async () => {
    const long = members(
      'long.json',
      Array.from({ length: 300 }, (_, id) => ({ ...sound, id })),
    );
    expect(JSON.parse(hullmark('check', long, '--json').stdout).tables.members.rows).toHaveLength(300);

    const child = spawn(process.execPath, [launcher, 'check', long]);
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await once(child, 'exit')).toEqual([0, null]);
  });

  test('--pdf writes the sheet and keeps the exit code', async () => {
    const out = join(folder, 'sheet.pdf');

    expect(hullmark('check', failing, '--pdf', out).status).toBe(1);
    expect(await pdfText(readFileSync(out))).toMatch(/kr-pump-tower\/members.*P2/);
  });

  test('loads nothing of the server or the printer', () => {
    const hooks = `export const load = (url, context, next) => (fs.writeSync(2, url + '\\n'), next(url, context));`;
    saved('hooks.mjs', `import fs from 'node:fs';${hooks}`);
    const register = saved(
      'register.mjs',
      `import { register } from 'node:module'; register('./hooks.mjs', import.meta.url);`,
    );
    const { stderr } = spawnSync(process.execPath, ['--import', register, launcher, 'check', passing], {
      encoding: 'utf8',
    });

    expect(stderr).toContain('dist/main.js');
    expect(stderr).not.toMatch(
      /node_modules\/(@nestjs|typeorm|puppeteer|piscina|pg|kafkajs|fastify|katex|handlebars)/,
    );
  });
});

describe('hullmark checks', () => {
  test('lists the checks', () => {
    const { items } = JSON.parse(hullmark('checks', '--json').stdout);

    expect(items.map(({ id }) => id)).toEqual(
      expect.arrayContaining(['ccs-sloshing/loads', 'kr-pump-tower/members', 'kr-pump-tower/joints']),
    );
    expect(hullmark('checks').stdout).toContain('kr-pump-tower/joints');
  });

  test("gives one check's inputs with their units and ranges", () => {
    expect(hullmark('checks', 'kr-pump-tower/members').stdout).toMatch(
      /members\[\]\.thickness.*required.*\n.*a number .* mm/,
    );
    expect(JSON.parse(hullmark('checks', 'ccs-sloshing/loads', '--json').stdout).input).toContainEqual(
      expect.objectContaining({ name: 'density', unit: 't/m³' }),
    );
    expect(hullmark('checks', 'nothing').status).toBe(2);
  });
});

describe("the server's calculator", () => {
  const calculator = new Calculator({ timeLimitMs: 60_000, threads: 1 });
  afterAll(() => calculator.close());

  test('gives the sheet that the command gives', async () => {
    const job = {
      file: { name: 'tower.yaml', path: yaml },
      attachments: [{ name: 'members.csv', path: csv }],
    };

    expect(await calculator.inspect(job)).toEqual({
      check: 'kr-pump-tower/members',
      pack: 'kr-pump-tower',
      links: [],
      long: false,
    });
    expect(await calculator.run(job)).toEqual(JSON.parse(hullmark('check', yaml, '--json').stdout));
  });

  test.each(['inspect', 'run'])('%s refuses a file that is on the disk but not attached', async (method) => {
    for (const path of [yaml, members('absolute.json', { file: csv })]) {
      const refusal = await calculator[method]({ file: { name: 'tower.yaml', path }, attachments: [] }).catch(
        (error) => error,
      );

      expect(refusal).toBeInstanceOf(Refusal);
      expect(refusal).toMatchObject({
        kind: 'invalid',
        code: 'input-refused',
        faults: [{ path: 'members', code: 'file-missing' }],
      });
    }
  });
});
