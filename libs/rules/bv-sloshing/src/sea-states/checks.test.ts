import { sheetWith } from '../../../common/src/examples.fixture';
import { excitationCheck, seaStatesCheck } from './checks';

test("the envelope is BV's 40 years, and the speeds are those of Table 1", async () => {
  const { verdict, values, tables, unconfirmed } = await sheetWith(seaStatesCheck);
  expect([verdict, unconfirmed]).toEqual(['calculated', []]);
  expect(values.envelopeProbability.value).toBe(3 / (40 * 8766));
  expect(tables.headings.rows.map(({ speed }) => speed)).toEqual([5, 19.5 / 2]);
});

test.each([
  [9.9, false],
  [10, true],
])('a history of %d hours is told to be several: %s', async (duration, isWarned) => {
  const { notes } = await sheetWith(excitationCheck, { duration, timeStep: 0.5, components: 200 });
  expect(notes.some(({ text }) => text.includes('several histories'))).toBe(isWarned);
});
