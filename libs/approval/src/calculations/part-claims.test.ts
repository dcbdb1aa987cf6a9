import { randomUUID } from 'node:crypto';
import { openDatabase } from '@hullmark/database';
import { migrations } from '@hullmark/migrations';
import { findCheck } from '@hullmark/rules';
import { useTestPostgres } from '../../../../test/support/postgres';
import { PartClaims } from './part-claims';
import { StoredParts } from './stored-parts';

const postgres = useTestPostgres();

test('the part of a service that died passes to another when its lease ends, and counts once', async () => {
  const database = await openDatabase({ url: await postgres.createDatabase(), entities: [], migrations });
  const { id: check, revision } = findCheck('ccs-sloshing/direct-sweep');
  const jobs = ['first', 'second'].map((key) => ({ key, check, revision, name: 'peaks', input: '[]' }));
  const claims = new PartClaims(database);
  const pass = (seconds) =>
    database.query(`UPDATE calculation_parts SET due_at = due_at - $1 * interval '1 second'`, [seconds]);
  const counts = [];
  let offered;
  const isOffered = new Promise((resolve) => (offered = resolve));
  const spread = new StoredParts(database).spreaderFor(
    randomUUID(),
    'a request',
  )(new AbortController().signal);
  const results = spread(jobs, (count) => offered(counts.push(count)));
  await isOffered;

  const [dead, alive] = [await claims.take(), await claims.take()];
  await pass(12);
  expect(await claims.take()).toBeUndefined();
  await claims.renew(alive);
  await pass(12);
  const heir = await claims.take();

  expect(heir).toMatchObject({ key: 'first', attempt: 2, correlationId: 'a request' });
  expect(await claims.take()).toBeUndefined();
  expect([await claims.renew(dead), await claims.finish(dead, 'too early')]).toEqual([false, false]);
  expect([await claims.finish(heir, 'taken over'), await claims.finish(alive, 'kept')]).toEqual([true, true]);
  await claims.fail(dead, 'too late');
  await pass(60);
  expect(await claims.take()).toBeUndefined();
  expect(await results).toEqual(['taken over', 'kept']);
  expect(counts.at(-1)).toBe(2);
  await database.destroy();
});
