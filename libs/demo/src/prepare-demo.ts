import { existsSync } from 'node:fs';
import { readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { personWithEmail } from '@hullmark/identity';
import { type Account, type DemoServer, emailOf, openAccounts } from './accounts';
import { playLngCarrier } from './lng-carrier';
import { playTypeCCarrier } from './type-c-carrier';

type SignIn = Pick<Account, 'email' | 'password'>;

async function writeSecret(path: string, content: object): Promise<void> {
  await rm(`${path}.new`, { force: true });
  await writeFile(`${path}.new`, `${JSON.stringify(content, null, 2)}\n`, { mode: 0o600 });
  await rename(`${path}.new`, path);
}

/** Fills an empty store, and returns what to tell the person who started it. */
export async function prepareDemo(server: DemoServer): Promise<string> {
  const tokensPath = join(server.dataDir, 'demo-tokens.json');
  const passwordsPath = join(server.dataDir, 'demo-passwords.json');
  const directory = await server.directory.load();
  const begun = personWithEmail(directory, emailOf('admin')) !== undefined;
  if (!begun && directory.people.size > 0) return 'This store is in use, so no demo was added to it.';

  if (!begun || !existsSync(tokensPath) || !existsSync(passwordsPath)) {
    const accounts = await openAccounts(server);
    await playLngCarrier(accounts);
    await playTypeCCarrier(accounts);
    const each = (part: (account: Account) => unknown): object =>
      Object.fromEntries(Object.entries(accounts).map(([name, account]) => [name, part(account)]));
    await writeSecret(
      passwordsPath,
      each(({ email, password }) => ({ email, password })),
    );
    await writeSecret(
      tokensPath,
      each(({ client }) => client.token),
    );
  }

  const signIns = Object.values(JSON.parse(await readFile(passwordsPath, 'utf8')) as Record<string, SignIn>);
  return [
    `\nSign in at ${server.url} as any of:\n`,
    ...signIns.map(({ email, password }) => `  ${email.padEnd(26)}${password}`),
    `\nAPI tokens are in ${tokensPath}\n`,
  ].join('\n');
}
