import { sheetOf } from '@hullmark/checks';
import { findCheck } from '@hullmark/rules';
import { girderShear, girderUltimate } from './hull-girder';

test.each([girderShear, girderUltimate])(
  '$check passes on the midship drawing, with no warning',
  async ({ check, input }) => {
    const sheet = await sheetOf(findCheck(check), input);
    expect(sheet.notes.filter(({ kind }) => kind === 'warning')).toEqual([]);
    expect(sheet.verdict).toBe('pass');
  },
);
