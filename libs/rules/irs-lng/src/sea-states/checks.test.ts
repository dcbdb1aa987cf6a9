import { sheetOf } from '@hullmark/checks';
import { exampleOf } from '../../../common/src/examples.fixture';
import { excitationCheck, seaStatesCheck } from './checks';

const changed = (check, changes) => sheetOf(check, { ...exampleOf(check), ...changes });

test('IRS gives no return period, so one that is left out is unconfirmed', async () => {
  const [given, left] = [
    await changed(seaStatesCheck, {}),
    await changed(seaStatesCheck, { returnPeriod: undefined }),
  ];
  expect([given.verdict, given.unconfirmed]).toEqual(['calculated', []]);
  expect(left.unconfirmed).toMatchObject([{ value: 40 }]);
});

test.each([
  [{ history: 'irregular' }, ['6.4.7.3', '6.4.7.5']],
  [{ history: 'irregular', timeStep: 0.01, scale: 40 }, ['6.4.7.5']],
  [{ history: 'irregular', timeStep: 0.5, duration: 5, components: 200 }, ['6.4.7.3']],
  [{}, []],
])('an excitation with %j is warned of %j', async (changes, clauses) => {
  const { notes } = await changed(excitationCheck, changes);
  expect(
    notes.filter(({ kind, clause }) => kind === 'warning' && clause).map(({ clause }) => clause),
  ).toEqual(clauses);
});
