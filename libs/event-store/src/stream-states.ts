import { getHeapStatistics } from 'node:v8';
import { LRUCache } from 'lru-cache';
import type { DomainEvent, RecordedEvent } from './event';
import type { EventLog } from './event-log';

/** How a stream's events add up. `evolve` changes the state in place; nothing else may. */
export interface Fold<S, E extends DomainEvent> {
  initial(): S;
  evolve(state: S, event: RecordedEvent<E>): void;
}

interface Folded<S> {
  state: S;
  version: number;
  hash?: string;
}

/** About what an event adds to a folded state. */
const EVENT_BYTES = 900;

/** The states may take half of the heap that Node allows. */
const CACHED_EVENTS = Math.min(1_200_000, Math.floor(getHeapStatistics().heap_size_limit / 2 / EVENT_BYTES));

/** A long stream is read this many events at a time, so that other requests are served in between. */
const PAGE = 500;

/** The streams of one kind: their present state, kept in a cache and brought up to date whenever it is asked for. */
export class StreamStates<S, E extends DomainEvent> {
  private readonly cache = new LRUCache<string, Folded<S>>({ maxSize: CACHED_EVENTS });
  private readonly firstReadings = new Map<string, Promise<Folded<S>>>();

  constructor(
    protected readonly log: EventLog,
    private readonly fold: Fold<S, E>,
  ) {}

  /** The state with everything committed so far. It is shared and moves on, so read it without awaiting in between. */
  async load(stream: string): Promise<S> {
    return (await this.catchUp(stream)).state;
  }

  /** As `load` for each, with one query for all those that have not moved on. */
  async loadAll(streams: readonly string[]): Promise<S[]> {
    const versions = new Map(
      (await this.log.tipsOf(streams)).map(({ stream, version }) => [stream, version]),
    );
    const states: S[] = [];
    for (const stream of streams) {
      const folded = this.cache.get(stream);
      const isCurrent = folded && folded.version >= (versions.get(stream) ?? 0);
      states.push(isCurrent ? folded.state : await this.load(stream));
    }
    return states;
  }

  /** Fills the cache with as many of `streams` as it has room for, those with the latest events first. */
  async preload(streams: readonly string[], stopping: AbortSignal): Promise<void> {
    for (const { stream, version } of await this.log.tipsOf(streams)) {
      if (this.cache.has(stream)) continue;
      if (stopping.aborted || this.cache.calculatedSize + version > this.cache.maxSize) return;
      await this.readFirst(stream);
    }
  }

  /** A private state from the stream's first events, for as long as `within` holds. */
  async loadWhile(stream: string, within: (event: RecordedEvent<E>) => boolean): Promise<S> {
    const state = this.fold.initial();
    for (const event of await this.read(stream)) {
      if (!within(event)) break;
      this.fold.evolve(state, event);
    }
    return state;
  }

  read(stream: string, afterVersion = 0, limit?: number): Promise<RecordedEvent<E>[]> {
    return this.log.readStream(stream, afterVersion, limit) as Promise<RecordedEvent<E>[]>;
  }

  /** Newest first. */
  readVersions(stream: string, versions: readonly number[]): Promise<RecordedEvent<E>[]> {
    return this.log.readVersions(stream, versions) as Promise<RecordedEvent<E>[]>;
  }

  protected forget(stream: string): void {
    this.cache.delete(stream);
  }

  protected async catchUp(stream: string): Promise<Folded<S>> {
    const folded = this.cache.get(stream) ?? (await this.readFirst(stream));
    const { version, hash = null } = folded;
    const events = await this.read(stream, version);
    const [next] = events;
    if (!next) return folded;
    // Out of the cache while it changes: a fold that throws must not leave half an event behind.
    this.cache.delete(stream);
    // The log has lost events that the state has, and others have taken their place.
    if (next.previousHash !== hash) return this.catchUp(stream);
    this.advance(folded, events);
    this.cache.set(stream, folded, { size: folded.version });
    return folded;
  }

  /** All who ask for a stream while it is being read share that reading, which may have begun before they asked. */
  private readFirst(stream: string): Promise<Folded<S>> {
    const reading =
      this.firstReadings.get(stream) ??
      this.readWhole(stream).finally(() => this.firstReadings.delete(stream));
    this.firstReadings.set(stream, reading);
    return reading;
  }

  private async readWhole(stream: string): Promise<Folded<S>> {
    const folded = { state: this.fold.initial(), version: 0 };
    let events;
    do this.advance(folded, (events = await this.read(stream, folded.version, PAGE)));
    while (events.length === PAGE);
    if (folded.version > 0) this.cache.set(stream, folded, { size: folded.version });
    return folded;
  }

  private advance(folded: Folded<S>, events: readonly RecordedEvent<E>[]): void {
    for (const event of events) {
      if (event.version <= folded.version) continue;
      this.fold.evolve(folded.state, event);
      folded.version = event.version;
      folded.hash = event.hash;
    }
  }
}
