import type { CommandContext, DomainEvent, RecordedEvent } from './event';
import { type Append, VersionConflict } from './event-log';
import { StreamStates } from './stream-states';

const ATTEMPTS = 25;

/** The streams of one kind, with the way to run a decider on them. */
export class Streams<S, E extends DomainEvent> extends StreamStates<S, E> {
  private readonly turns = new Map<string, Promise<unknown>>();

  /**
   * Runs `decide` on the present state and appends what it returns. If another append gets in first, `decide` runs
   * again on the newer state, so a decider that stands for a person's judgement must itself refuse what they have not seen.
   */
  async execute(
    stream: string,
    context: CommandContext,
    decide: (state: S) => readonly E[],
    alongside?: Append['alongside'],
  ): Promise<RecordedEvent<E>[]> {
    try {
      const recorded = await this.inTurn(stream, () => this.attempt({ stream, context, alongside }, decide));
      return recorded.length > 0 ? recorded : ((await this.receipted(context)) ?? []);
    } catch (error) {
      // A repeat always ends here: either the decider refuses it or its key is taken.
      const earlier = await this.receipted(context);
      if (earlier) return earlier;
      throw error;
    }
  }

  private receipted(context: CommandContext): Promise<RecordedEvent<E>[] | undefined> {
    return this.log.receipted(context) as Promise<RecordedEvent<E>[] | undefined>;
  }

  private async attempt(
    append: Omit<Append, 'events' | 'expectedVersion'>,
    decide: (state: S) => readonly E[],
  ): Promise<RecordedEvent<E>[]> {
    let refusedAt: number | undefined;
    for (let attempt = 1; ; attempt++) {
      const { state, version: expectedVersion, hash: expectedHash } = await this.catchUp(append.stream);
      const events = decide(state);
      if (events.length === 0) return [];
      try {
        return (await this.log.append({
          ...append,
          events,
          expectedVersion,
          expectedHash,
        })) as RecordedEvent<E>[];
      } catch (error) {
        if (!(error instanceof VersionConflict) || attempt === ATTEMPTS) throw error;
        // Nobody got in first, so the state has events that the log has lost, as in a failover to a standby.
        if (refusedAt === expectedVersion) this.forget(append.stream);
        refusedAt = expectedVersion;
      }
    }
  }

  /** One process's commands on a stream queue here rather than collide in the database. */
  private async inTurn<T>(stream: string, work: () => Promise<T>): Promise<T> {
    const turn = (this.turns.get(stream) ?? Promise.resolve()).then(work, work);
    this.turns.set(stream, turn);
    try {
      return await turn;
    } finally {
      if (this.turns.get(stream) === turn) this.turns.delete(stream);
    }
  }
}
