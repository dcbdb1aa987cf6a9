// The expected figures come from a separate NumPy and SciPy calculation.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findCheck } from '@hullmark/rules';
import { hullmark } from './support/run-hullmark';

const folder = '../shared/cases';
const read = (name) => JSON.parse(readFileSync(join(folder, name), 'utf8'));
const names = (existsSync(folder) ? readdirSync(folder) : [])
  .filter((name) => name.endsWith('.expected.json'))
  .map((name) => name.replace('.expected.json', ''));

function disagreements(sheet, { tolerance, values = {}, tables = {} }) {
  const agree = (found, expected) =>
    typeof expected === 'number'
      ? typeof found === 'number' && Math.abs(found - expected) <= tolerance * Math.abs(expected) + 1e-12
      : found === expected;
  const cells = Object.entries(tables).flatMap(([table, rows]) =>
    rows.flatMap((row) => {
      const [[keyColumn, key]] = Object.entries(row);
      const found = sheet.tables[table]?.rows.find((candidate) => agree(candidate[keyColumn], key));
      return Object.entries(row).map(([column, expected]) => ({
        at: `${table}[${key}].${column}`,
        found: found?.[column],
        expected,
      }));
    }),
  );
  const scalars = Object.entries(values).map(([at, expected]) => ({
    at,
    found: sheet.values[at]?.value,
    expected,
  }));
  return [...scalars, ...cells].filter(({ found, expected }) => !agree(found, expected));
}

if (names.length === 0) test.skip(`the reference cases, which need ${folder}`, () => {});

for (const name of names) {
  const { check } = read(`${name}.json`);
  (findCheck(check) ? test : test.skip)(`${name} agrees with its reference (${check})`, () => {
    const expected = read(`${name}.expected.json`);
    const { stdout, stderr } = hullmark('check', join(folder, `${name}.json`), '--json');
    expect(stderr).toBe('');
    const sheet = JSON.parse(stdout);

    expect(sheet).toMatchObject({ check, ...(expected.verdict && { verdict: expected.verdict }) });
    expect(disagreements(sheet, expected)).toEqual([]);
  });
}
