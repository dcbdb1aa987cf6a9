import { messageOf } from '@hullmark/refusal';
import { Argument, type Command } from 'commander';

export const serviceNames = ['api', 'calculation', 'reporting', 'notification'] as const;
export type ServiceName = (typeof serviceNames)[number];

const serving = () => import('./server-actions');
const keeping = () => import('./store-actions');

/** A failure ends in one line that names the cause, and exit code 2. */
async function reporting(action: Promise<void>): Promise<void> {
  try {
    await action;
  } catch (error) {
    process.stderr.write(`hullmark: ${messageOf(error)}\n`);
    process.exitCode = 2;
  }
}

async function verify(file: string | undefined, { hash, ...flags }: { hash?: string[] }): Promise<void> {
  if (file !== undefined) return (await import('./archive-verification')).verifyArchive(file, hash ?? []);
  if (hash) throw new Error('--hash needs a file before it: hullmark verify FILE --hash HASH.');
  return (await keeping()).verify(flags);
}

export function addServerCommands(program: Command): void {
  const onStore = (name: string, description: string): Command =>
    program
      .command(name)
      .description(description)
      .option('--data-dir <dir>', 'where files and the embedded database are kept (default: hullmark-data)');
  const listening = (command: Command): Command =>
    command
      .option('--host <host>', 'the address to listen on (default: 127.0.0.1)')
      .option('--port <port>', 'the port to listen on (default: 3000)');

  listening(onStore('serve', 'Run every service in one process'))
    .option('--demo', 'fill an empty store with a demonstration project')
    .action((flags: object) => reporting(serving().then(({ serve }) => serve(flags))));

  listening(onStore('service', 'Run one service, joined to the others by Kafka'))
    .addArgument(new Argument('<name>').choices(serviceNames))
    .action((name: ServiceName, flags: object) =>
      reporting(serving().then(({ runService }) => runService(name, flags))),
    );

  onStore('add-admin', 'Add an admin, and print a password for them')
    .requiredOption('--email <address>')
    .requiredOption('--name <name>')
    .option('--society <name>', "the society's name; required in a new store")
    .action((flags: object) => reporting(keeping().then(({ addAdmin }) => addAdmin(flags))));

  onStore('verify', 'Check every event against the hash chain, and every file against its hash')
    .argument('[file]', 'an export or a backup, checked offline in place of the store')
    .option('--hash <hashes...>', 'record hashes from letters in hand, which the file must hold')
    .action((file: string | undefined, flags: { hash?: string[] }) => reporting(verify(file, flags)));

  onStore('backup', 'Write the whole store to one file, while the server runs or not')
    .argument('<file>', 'a new file, such as backup.tar.gz')
    .option(
      '--allow-missing-files',
      'leave out lost or damaged files, list them in the backup, and exit 1 if there are any',
    )
    .action((file: string, flags: object) => reporting(keeping().then(({ backup }) => backup(file, flags))));

  onStore('restore', 'Fill a new store from a backup, and verify it')
    .argument('<file>')
    .action((file: string, flags: object) =>
      reporting(keeping().then(({ restore }) => restore(file, flags))),
    );

  onStore('export', "Write one project's whole record to a file")
    .argument('<project>', 'its reference or its id')
    .argument('<file>', 'a new file, such as record.tar.gz')
    .action((project: string, file: string, flags: object) =>
      reporting(keeping().then(({ exportRecord }) => exportRecord(project, file, flags))),
    );

  onStore('rebuild', 'Restore the read models from the event log').action((flags: object) =>
    reporting(keeping().then(({ rebuild }) => rebuild(flags))),
  );

  program
    .command('openapi')
    .description('Print the OpenAPI document')
    .action(() => reporting(serving().then(({ printOpenApi }) => printOpenApi())));

  program
    .command('asyncapi')
    .description('Print the AsyncAPI document of the event topic')
    .action(() => reporting(serving().then(({ printAsyncApi }) => printAsyncApi())));
}
