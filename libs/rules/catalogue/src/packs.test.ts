import { findCheck, guidelinePacks } from './index';

test('the common checks can be run, but are not offered as a rule pack', () => {
  expect(findCheck('common/wave-loads').pack.id).toBe('common');
  expect(guidelinePacks.map(({ id }) => id)).toEqual([
    'bv-sloshing',
    'ccs-sloshing',
    'irs-lng',
    'kr-pump-tower',
    'kr-type-c',
  ]);
});
