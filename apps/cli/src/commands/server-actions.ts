import { type Api, openApiDocument, startApi } from '@hullmark/api';
import { startCalculation } from '@hullmark/calculation';
import { Credentials, DirectoryService } from '@hullmark/identity';
import { startNotification } from '@hullmark/notification';
import { startReporting } from '@hullmark/reporting';
import { type Configuration, type Flags, readConfiguration, Runtime } from '@hullmark/runtime';
import type { ServiceName } from './server';

const STOP_WITHIN_MS = 15_000;

const subscribers = {
  calculation: startCalculation,
  reporting: startReporting,
  notification: startNotification,
};

const say = (text: string): void => void process.stdout.write(`${text}\n`);

/** Runs `start`, and closes everything when it fails or when the process is told to stop. */
async function run(configuration: Configuration, start: (runtime: Runtime) => Promise<void>): Promise<void> {
  const opening = Runtime.open(configuration);
  let stopping: Promise<void> | undefined;
  const stop = (): void => {
    setTimeout(() => process.exit(1), STOP_WITHIN_MS).unref();
    stopping ??= opening.then((runtime) => runtime.close()).finally(() => process.exit());
  };
  process.on('SIGINT', stop).on('SIGTERM', stop).on('SIGHUP', stop);

  const runtime = await opening;
  try {
    await start(runtime);
  } catch (error) {
    if (stopping) return;
    await runtime.close();
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    throw new Error(`Port ${configuration.port} is in use. Choose another with --port.`, { cause: error });
  }
}

function announce(api: Api, { publicUrl }: Configuration): void {
  api.setReady();
  say(`Hullmark is ready at ${api.url}${publicUrl ? `, for ${publicUrl}` : ''}`);
}

export function serve(flags: Flags & { demo?: boolean }): Promise<void> {
  const configuration = readConfiguration(process.env, flags);
  return run(configuration, async (runtime) => {
    const api = await startApi(runtime);
    for (const start of Object.values(subscribers)) await start(runtime);
    const directory = new DirectoryService(runtime.store.log);
    if (flags.demo) {
      const { prepareDemo } = await import('@hullmark/demo');
      say(
        await prepareDemo({
          url: api.url,
          dataDir: configuration.dataDir,
          directory,
          credentials: new Credentials(runtime.store.database),
        }),
      );
    } else if ((await directory.load()).people.size === 0) {
      say('Nobody can sign in yet. Add the first admin with "hullmark add-admin".');
    }
    announce(api, configuration);
  });
}

export function runService(name: ServiceName, flags: Flags): Promise<void> {
  const configuration = readConfiguration(process.env, flags);
  if (!configuration.databaseUrl || !configuration.kafka) {
    throw new Error(
      'A service on its own needs DATABASE_URL and KAFKA_BROKERS. "hullmark serve" needs neither.',
    );
  }
  return run(configuration, async (runtime) => {
    if (name === 'api') {
      announce(await startApi(runtime), configuration);
    } else {
      await subscribers[name](runtime);
      say(`The ${name} service is ready`);
    }
  });
}

export async function printOpenApi(): Promise<void> {
  say(JSON.stringify(await openApiDocument(), null, 2));
}
