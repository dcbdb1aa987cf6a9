import { useTestPostgres } from '../../../test/support/postgres';
import { openDatabase } from './open-database';

const postgres = useTestPostgres();

class Notes1700000000001 {
  up = (runner) => runner.query('CREATE TABLE notes (text text); SELECT pg_sleep(0.2)');
  down = async () => {};
}
class FirstNote1700000000002 {
  up = (runner) => runner.query(`INSERT INTO notes VALUES ('first')`);
  down = async () => {};
}
class Broken1700000000003 {
  up = (runner) => runner.query('SELECT 1 / 0');
  down = async () => {};
}
const release = [Notes1700000000001, FirstNote1700000000002];
const open = (url, migrations = release) => openDatabase({ url, entities: [], migrations });

test('of several that start at once, one migrates', async () => {
  const url = await postgres.createDatabase();
  const databases = await Promise.all([open(url), open(url), open(url)]);
  expect(await databases[0].query('SELECT text FROM notes')).toEqual([{ text: 'first' }]);
  await Promise.all(databases.map((database) => database.destroy()));
});

test('a failing migration leaves nothing behind', async () => {
  const url = await postgres.createDatabase();
  await expect(open(url, [...release, Broken1700000000003])).rejects.toThrow('division by zero');
  const database = await open(url, []);
  expect(await database.query(`SELECT to_regclass('notes') AS notes`)).toEqual([{ notes: null }]);
  await database.destroy();
});

test('a database migrated by a newer release is refused', async () => {
  const url = await postgres.createDatabase();
  await (await open(url)).destroy();
  await expect(open(url, [Notes1700000000001])).rejects.toMatchObject({ code: 'database-too-new' });
});

test('a restart of the database fails the open transaction and nothing after it', async () => {
  const database = await open(await postgres.createDatabase());
  const interrupted = database.transaction(async (transaction) => {
    await transaction.query('DELETE FROM notes');
    await database.query('SELECT 1');
    await postgres.restart();
  });
  await expect(interrupted).rejects.toThrow();
  expect(await database.query('SELECT text FROM notes')).toEqual([{ text: 'first' }]);
  await database.destroy();
});

test('a failure to connect names the address and not the password', async () => {
  const url = new URL(await postgres.createDatabase());
  url.password = 'not-the-secret';
  const { message } = await open(url.href).catch((error) => error);
  expect(message).toContain(url.host);
  expect(message).not.toContain('not-the-secret');
});

test.each(['hullmark', 'mysql://a:b@127.0.0.1/c', 'postgres://user:12/secret@127.0.0.1/c'])(
  '%s is not a database URL',
  (url) => expect(open(url)).rejects.toMatchObject({ code: 'database-url-invalid' }),
);
