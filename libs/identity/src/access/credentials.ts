import { createHash, randomUUID } from 'node:crypto';
import { preparedQuery } from '@hullmark/event-store';
import { notFound, Refusal } from '@hullmark/refusal';
import { Injectable } from '@nestjs/common';
import { isUUID } from 'class-validator';
import { Column, DataSource, Entity, type EntityManager, LessThan, Not, PrimaryColumn } from 'typeorm';
import type { Person, Role } from '../directory/directory';
import { hashPassword, storePassword } from '../password/passwords';
import { randomSecret } from './secrets';

export const SESSION_SECONDS = 12 * 60 * 60;

type TokenKind = 'session' | 'api';

/** Only a secret's hash is kept, so a copy of the database signs nobody in. */
@Entity('tokens')
export class TokenRow {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid', { name: 'person_id' }) personId!: string;
  @Column('text') kind!: TokenKind;
  @Column('text') name!: string;
  @Column('text', { name: 'secret_hash' }) secretHash!: string;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
  @Column('timestamptz', { name: 'expires_at', nullable: true }) expiresAt!: Date | null;
}

export interface Credential {
  kind: TokenKind;
  secret: string;
}

interface Issued {
  token: TokenRow;
  secret: string;
}

/** What a credential that still holds is good for. */
interface Standing {
  roles: Role[];
  secondsLeft: number | null;
}

const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('hex');

const HOLDS = 'p.active AND (t.expires_at IS NULL OR t.expires_at > now())';

export const notSignedIn = (): Refusal =>
  new Refusal('unauthenticated', 'not-signed-in', 'Sign in, or send a valid API token.');

/** Issuing and revoking take turns, or a token made during a revocation would outlive it. */
async function lockTokensOf(personId: string, transaction: EntityManager): Promise<void> {
  await transaction.query(`SELECT pg_advisory_xact_lock(hashtextextended('hullmark.tokens.' || $1, 0))`, [
    personId,
  ]);
}

async function insertToken(
  database: EntityManager,
  { until, ...given }: Pick<TokenRow, 'personId' | 'kind' | 'name'> & { until: number },
): Promise<Issued> {
  const secret = `hm_${randomSecret()}`;
  const createdAt = new Date();
  const expiresAt = until === Infinity ? null : new Date(until);
  const token = { ...given, id: randomUUID(), secretHash: hashOf(secret), createdAt, expiresAt };
  await database.insert(TokenRow, token);
  return { token, secret };
}

/** Sign-ins and API tokens. None of it enters the log. */
@Injectable()
export class Credentials {
  constructor(private readonly database: DataSource) {}

  async personOf(kind: TokenKind, secret: string): Promise<Person | undefined> {
    const [person] = await preparedQuery<Person>(
      this.database.manager,
      `SELECT p.id, p.organisation_id AS "organisationId", p.email, p.name, p.title, p.roles, p.active
         FROM tokens t JOIN people p ON p.id = t.person_id
        WHERE t.secret_hash = $1 AND t.kind = $2 AND ${HOLDS}`,
      [hashOf(secret), kind],
    );
    return person;
  }

  /** In the order given, in one query. One that no longer holds has none. */
  async standingsOf(credentials: readonly Credential[]): Promise<(Standing | undefined)[]> {
    const hashes = credentials.map(({ secret }) => hashOf(secret));
    const rows = await preparedQuery<Standing & { hash: string }>(
      this.database.manager,
      `SELECT t.secret_hash AS hash, p.roles, extract(epoch FROM t.expires_at - now())::float8 AS "secondsLeft"
         FROM tokens t JOIN people p ON p.id = t.person_id
        WHERE t.secret_hash = ANY($1) AND ${HOLDS}`,
      [hashes],
    );
    const byHash = new Map(rows.map((row) => [row.hash, row]));
    return hashes.map((hash) => byHash.get(hash));
  }

  /** The new sign-in's secret, unless what the person proved has ceased to hold since. */
  async openSession(
    personId: string,
    stillProven: (transaction: EntityManager) => Promise<boolean>,
  ): Promise<string | undefined> {
    await this.database.manager.delete(TokenRow, { kind: 'session', expiresAt: LessThan(new Date()) });
    return this.database.transaction(async (transaction) => {
      await lockTokensOf(personId, transaction);
      if (!(await stillProven(transaction))) return undefined;
      const session = { personId, name: 'Browser', until: Date.now() + SESSION_SECONDS * 1000 };
      return (await insertToken(transaction, { ...session, kind: 'session' })).secret;
    });
  }

  async signOut(secret: string): Promise<void> {
    await this.database.manager.delete(TokenRow, { secretHash: hashOf(secret) });
  }

  /** For whoever runs the server, who has no credential to ask with. */
  issueApiToken(personId: string, name: string): Promise<Issued> {
    return insertToken(this.database.manager, { personId, kind: 'api', name, until: Infinity });
  }

  /** A token that is made with another expires no later than that one. */
  createApiToken(personId: string, asking: Credential, name: string, days = Infinity): Promise<Issued> {
    return this.database.transaction(async (transaction) => {
      await lockTokensOf(personId, transaction);
      const parent = await transaction.findOneBy(TokenRow, { secretHash: hashOf(asking.secret) });
      if (!parent) throw notSignedIn();
      const latest = parent.kind === 'api' && parent.expiresAt ? parent.expiresAt.getTime() : Infinity;
      const until = Math.min(Date.now() + days * 86_400_000, latest);
      return insertToken(transaction, { personId, kind: 'api', name, until });
    });
  }

  apiTokensOf(personId: string): Promise<TokenRow[]> {
    return this.database.manager.find(TokenRow, {
      where: { personId, kind: 'api' },
      order: { createdAt: 'DESC' },
    });
  }

  async revoke(personId: string, id: string): Promise<void> {
    const found =
      isUUID(id) && (await this.database.manager.delete(TokenRow, { id, personId, kind: 'api' })).affected;
    if (!found) throw notFound('token');
  }

  revokeAll(personId: string, within = this.database.manager): Promise<void> {
    return within.transaction(async (transaction) => {
      await lockTokensOf(personId, transaction);
      await transaction.delete(TokenRow, { personId });
    });
  }

  async resetPassword(personId: string, password: string): Promise<void> {
    const hash = await hashPassword(password);
    await this.database.transaction(async (transaction) => {
      await this.revokeAll(personId, transaction);
      await storePassword(transaction, personId, hash);
    });
  }

  /** Ends every sign-in but the one that asks. */
  replacePassword(personId: string, hash: string, asking: Credential): Promise<void> {
    const secretHash = hashOf(asking.secret);
    return this.database.transaction(async (transaction) => {
      await lockTokensOf(personId, transaction);
      if (!(await transaction.existsBy(TokenRow, { secretHash }))) throw notSignedIn();
      await storePassword(transaction, personId, hash);
      await transaction.delete(TokenRow, { personId, kind: 'session', secretHash: Not(secretHash) });
    });
  }
}
