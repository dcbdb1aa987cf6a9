import katex from 'katex';
import { sheetWith } from '../../common/src/examples.fixture';
import { requirements } from './requirements';
import { tankChecks } from './tank-checks';

test.each(tankChecks)('the example of $id is sound, and its TeX valid', async (check) => {
  const sheet = await sheetWith(check);
  expect(sheet.verdictOnceAnswered ?? sheet.verdict).toBe(check.kind === 'loads' ? 'calculated' : 'pass');
  expect(sheet.notes.filter(({ kind }) => kind === 'warning')).toEqual([]);
  const steps = Object.values(sheet.tables).flatMap(({ steps = {} }) => Object.values(steps).flat());
  for (const { working = {} } of [...steps, ...sheet.criteria]) {
    for (const form of Object.values(working)) katex.renderToString(form, { strict: 'error' });
  }
});

test("no requirement on the tanks is met without the reviewer's questions", () => {
  const sets = requirements
    .filter(({ id }) => id.startsWith('tank-'))
    .flatMap(({ checks, alternatives = [] }) => [checks, ...alternatives]);
  expect(sets).toEqual(Array(4).fill(expect.arrayContaining(['kr-type-c/tank-modelling'])));
});
