import { appliesTo, definePack } from '@hullmark/checks';
import { packs } from './index';

const findPack = (id) => packs.find((pack) => pack.id === id);

const asked = (pack, ship) =>
  findPack(pack)
    .requirements.filter((each) =>
      appliesTo(each, { tankType: 'membrane', length: 266, notations: [], ...ship }),
    )
    .map(({ id }) => id);

// Each threshold is the guideline's own, at the clause named.
test.each([
  ['3.1.2', 'irs-lng', 'modelling-report', { length: 149.99 }, false],
  ['3.1.2', 'irs-lng', 'modelling-report', { length: 150 }, true],
  ['3.1.1', 'irs-lng', 'modelling-report', { length: 80, notations: ['DSA'] }, true],
  ['2.5.1', 'irs-lng', 'hull-girder-shear', { length: 150 }, true],
  ['4.1.2', 'irs-lng', 'fatigue-assessment', { length: 90, notations: ['DSA'] }, false],
  ['4.1.2', 'irs-lng', 'fatigue-assessment', { length: 90.01 }, true],
  ['5.1.1', 'irs-lng', 'monitoring-plan', {}, false],
  ['5.1.1', 'irs-lng', 'monitoring-plan', { notations: ['CM'] }, true],
  ['2.3.1', 'irs-lng', 'thermal-analysis', { length: 60 }, true],
  ['Ch 1', 'kr-type-c', 'analysis-results', { tankType: 'type-c', length: 150 }, true],
  [
    'Ch 1',
    'kr-type-c',
    'analysis-results',
    { tankType: 'type-c', length: 149.99, notations: ['DSA'] },
    false,
  ],
  ['1.1.2', 'ccs-sloshing', 'sloshing-loads', { tankType: 'type-b' }, true],
])('%s of %s: %s for %j is %s', (_clause, pack, id, ship, expected) => {
  expect(asked(pack, ship).includes(id)).toBe(expected);
});

test.each([
  ['irs-lng', 'type-c'],
  ['kr-pump-tower', 'type-b'],
  ['bv-sloshing', 'type-a'],
  ['kr-type-c', 'membrane'],
])('%s asks nothing of a ship with %s tanks', (pack, tankType) => {
  expect(asked(pack, { tankType, notations: ['DSA', 'FDA', 'CM', 'SLOSHING'] })).toEqual([]);
});

test('a pack cannot repeat a requirement, or name a check that it lacks', () => {
  const pack = findPack('bv-sloshing');
  const [first] = pack.requirements;
  expect(() => definePack({ ...pack, requirements: [first, first] })).toThrow(first.id);
  expect(() => definePack({ ...pack, requirements: [{ ...first, checks: ['a/b'] }] })).toThrow('a/b');
});
