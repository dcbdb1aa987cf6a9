import katex from 'katex';
import { sheetWith } from './examples.fixture';
import { common } from './pack';

test.each(common.checks)(
  'the example of $id gives a result, in valid TeX and with no warning',
  async (check) => {
    const sheet = await sheetWith(check);
    expect(sheet.verdict).toBe(check.kind === 'loads' ? 'calculated' : 'pass');
    expect(sheet.notes.filter(({ kind }) => kind === 'warning')).toEqual([]);
    for (const { working = {} } of [...Object.values(sheet.values), ...sheet.criteria]) {
      for (const form of Object.values(working)) katex.renderToString(form, { strict: 'error' });
    }
  },
);
