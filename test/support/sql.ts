import pg from 'pg';

/** Runs SQL on a connection of its own. */
export async function sql(url, text, values?) {
  const database = new pg.Client(url);
  await database.connect();
  return database.query(text, values).finally(() => database.end());
}
