import katex from 'katex';
import { sheetWith } from '../../common/src/examples.fixture';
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
