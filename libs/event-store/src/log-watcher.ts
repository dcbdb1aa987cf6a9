import pg from 'pg';
import { APPENDED_CHANNEL } from './event-rows';

const RECONNECT_MS = 1000;

/** A connection can die without a word, so listeners are also woken this often. */
const FALLBACK_MS = 10_000;

type Listener = () => void;

/** Wakes listeners when there may be something new. A wake-up carries nothing: the listener goes and reads. */
export class LogWatcher {
  private readonly listeners = new Map<string, Set<Listener>>();
  private readonly fallback = setInterval(() => this.wakeAll(), FALLBACK_MS).unref();
  private client?: pg.Client;
  private ready: Promise<unknown> = Promise.resolve();
  private reconnection?: NodeJS.Timeout;
  private closed = false;

  constructor(private readonly url: string) {}

  /** Calls `listener` after appends, until the returned function is called. */
  onAppend(listener: Listener): () => void {
    return this.onNotify(APPENDED_CHANNEL, listener);
  }

  /** The same for any NOTIFY channel. The listener is also woken once listening has begun. */
  onNotify(channel: string, listener: Listener): () => void {
    const known = this.listeners.get(channel);
    const listeners = known ?? new Set();
    this.listeners.set(channel, listeners.add(listener));
    if (!this.client) this.connect();
    else if (!known) this.listen(this.client, channel);
    return () => void listeners.delete(listener);
  }

  async close(): Promise<void> {
    this.closed = true;
    clearInterval(this.fallback);
    clearTimeout(this.reconnection);
    await this.client?.end();
  }

  private connect(): void {
    if (this.closed || this.client) return;
    const client = new pg.Client({ connectionString: this.url, keepAlive: true });
    this.client = client;
    client.on('notification', ({ channel }) => this.wake(channel));
    client.on('error', () => this.lose(client));
    this.ready = client.connect();
    for (const channel of this.listeners.keys()) this.listen(client, channel);
  }

  private listen(client: pg.Client, channel: string): void {
    this.ready = this.ready.then(() => client.query(`LISTEN ${client.escapeIdentifier(channel)}`));
    this.ready.then(
      () => this.wake(channel),
      () => this.lose(client),
    );
  }

  private lose(client: pg.Client): void {
    if (this.closed || this.client !== client) return;
    this.client = undefined;
    client.end().catch(() => undefined);
    this.reconnection = setTimeout(() => this.connect(), RECONNECT_MS);
  }

  private wake(channel: string): void {
    for (const listener of this.listeners.get(channel) ?? []) listener();
  }

  private wakeAll(): void {
    for (const channel of this.listeners.keys()) this.wake(channel);
  }
}
