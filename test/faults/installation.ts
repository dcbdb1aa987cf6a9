import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { startEmbeddedPostgres } from '../../libs/database/src/embedded-postgres';
import { findPostmaster } from '../../libs/database/src/postmaster';
import { kafkajs } from '../../libs/messaging/src/kafkajs';
import { headlessShell } from '../support/headless-shell';
import { environment, launcher } from '../support/run-hullmark';
import { makeFolder, removeFolder, startHullmark } from '../support/server';
import { until } from './until';

export const SERVICES = ['api', 'calculation', 'reporting', 'notification'];
export const COPIES = [0, 1];

/** Two copies of each service on an empty store of their own, and the means to break each part. */
export class Installation {
  topic = 'hullmark.events';
  /** By name, the process of each copy. */
  services = Object.fromEntries(SERVICES.map((name) => [name, []]));
  /** Those that ended without being killed. */
  crashes = [];
  #started = [];
  #ended = new AbortController();
  signal = this.#ended.signal;

  constructor(broker, settings) {
    this.broker = broker;
    this.settings = settings;
    const silent = { logLevel: kafkajs().logLevel.NOTHING, retry: { retries: 0 } };
    this.kafka = new (kafkajs().Kafka)({ brokers: broker.brokers, ...silent });
  }

  async open() {
    // Unpacked once here, and not by each of the eight starts at once.
    await headlessShell();
    this.folder = await makeFolder();
    // What a killed service leaves in its temporary folder goes with ours.
    for (const name of ['disk', 'tmp']) await mkdir(join(this.folder, name));
    await writeFile(join(this.folder, 'no-disk'), '');
    await this.mountFiles(true);
    this.postgres = await startEmbeddedPostgres(this.folder);
    this.pool = new pg.Pool({ connectionString: this.postgres.url, max: 2 }).on('error', () => undefined);
    this.env = {
      ...this.settings,
      HULLMARK_DATA_DIR: this.folder,
      DATABASE_URL: this.postgres.url,
      KAFKA_BROKERS: this.broker.brokers.join(),
      KAFKA_TOPIC: this.topic,
      HULLMARK_LOG_LEVEL: 'warn',
      TMPDIR: join(this.folder, 'tmp'),
      NODE_COMPILE_CACHE: join(tmpdir(), 'node-compile-cache'),
    };
  }

  query = async (text, values) => (await this.pool.query(text, values)).rows;

  /** Runs the built command on this store. */
  hullmark = (...args) =>
    new Promise((resolve) =>
      execFile(process.execPath, [launcher, ...args], { env: environment(this.env) }, (error, out, err) =>
        resolve({ status: error ? error.code : 0, output: (out + err).trim() }),
      ),
    );

  async start(name, copy) {
    const starting = startHullmark(['service', name, '--port', '0'], this.env);
    this.#started.push(starting.then((service) => Object.assign(service, { name })).catch(() => undefined));
    this.services[name][copy] = await starting;
  }

  async kill(service) {
    if (service.killed) return;
    service.killed = true;
    if (!existsSync(`/proc/${service.pid}`))
      this.crashes.push(`${service.name}: ${service.output().slice(-1500)}`);
    await service.stop('SIGKILL');
  }

  async killAll() {
    for (const service of await Promise.all(this.#started)) if (service) await this.kill(service);
  }

  /** The last that each running service has said. */
  lastWords = () =>
    Object.values(this.services)
      .flat()
      .map((service) => `--- ${service.name}\n${service.output().slice(-800)}`)
      .join('\n');

  /** SIGQUIT is PostgreSQL's immediate stop: no checkpoint, so that the next start replays the write-ahead log. */
  async crashDatabase() {
    const cluster = join(this.folder, 'postgres');
    process.kill(parseInt(await readFile(join(cluster, 'postmaster.pid'), 'utf8')), 'SIGQUIT');
    await until(this, 'PostgreSQL to end', async () => !(await findPostmaster(cluster)));
    await this.postgres.stop();
  }

  async startDatabase() {
    this.postgres = await startEmbeddedPostgres(this.folder);
    if (this.postgres.url !== this.env.DATABASE_URL)
      throw new Error("Another program took PostgreSQL's port.");
  }

  /** The files' folder is a link, swapped in one step. While it leads to a plain file, every read and write fails. */
  async mountFiles(mounted) {
    await symlink(mounted ? 'disk' : 'no-disk', join(this.folder, 'files.next'));
    await rename(join(this.folder, 'files.next'), join(this.folder, 'files'));
  }

  /** Ends every wait, with `reason`. */
  abort = (reason) => this.#ended.abort(reason);

  async close() {
    this.abort(new Error('The run is over.'));
    await this.killAll();
    await this.pool?.end();
    await this.postgres?.stop();
    if (this.folder) await removeFolder(this.folder);
  }
}
