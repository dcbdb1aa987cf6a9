import { createHash, randomBytes, randomUUID } from 'node:crypto';
import { forbidden, notFound, Refusal } from '@hullmark/refusal';
import { Injectable } from '@nestjs/common';
import { isUUID } from 'class-validator';
import { Column, DataSource, Entity, type EntityManager, LessThan, Not, PrimaryColumn } from 'typeorm';
import type { Person } from '../directory/directory';
import { PersonRow } from '../directory/people-read-model';
import { hashPassword, isPasswordOf, storePassword } from './passwords';

export const SESSION_SECONDS = 12 * 60 * 60;

export type TokenKind = 'session' | 'api';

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

const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('hex');

/** Passwords, sign-ins and API tokens. None of it enters the log. */
@Injectable()
export class Credentials {
  constructor(private readonly database: DataSource) {}

  async signIn(email: string, password: string): Promise<{ person: Person; secret: string }> {
    const person = await this.database.manager.findOneBy(PersonRow, {
      email: email.toLowerCase(),
      active: true,
    });
    if (!(await isPasswordOf(this.database.manager, person?.id, password)) || !person) {
      throw new Refusal('unauthenticated', 'sign-in-failed', 'The email address or the password is wrong.');
    }
    await this.database.manager.delete(TokenRow, { kind: 'session', expiresAt: LessThan(new Date()) });
    const { secret } = await this.issue(person.id, 'session', 'Browser', SESSION_SECONDS);
    return { person, secret };
  }

  async signOut(secret: string): Promise<void> {
    await this.database.manager.delete(TokenRow, { secretHash: hashOf(secret) });
  }

  async personOf(kind: TokenKind, secret: string): Promise<Person | undefined> {
    const [person] = await this.database.query<Person[]>(
      `SELECT p.id, p.organisation_id AS "organisationId", p.email, p.name, p.title, p.roles, p.active
         FROM tokens t JOIN people p ON p.id = t.person_id
        WHERE t.secret_hash = $1 AND t.kind = $2 AND p.active AND (t.expires_at IS NULL OR t.expires_at > now())`,
      [hashOf(secret), kind],
    );
    return person;
  }

  async issue(
    personId: string,
    kind: TokenKind,
    name: string,
    seconds?: number,
  ): Promise<{ token: TokenRow; secret: string }> {
    const secret = `hm_${randomBytes(32).toString('base64url')}`;
    const createdAt = new Date();
    const expiresAt = seconds ? new Date(createdAt.getTime() + seconds * 1000) : null;
    const token = {
      id: randomUUID(),
      personId,
      kind,
      name,
      secretHash: hashOf(secret),
      createdAt,
      expiresAt,
    };
    await this.database.manager.insert(TokenRow, token);
    return { token, secret };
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

  async revokeAll(personId: string, transaction: EntityManager): Promise<void> {
    await transaction.delete(TokenRow, { personId });
  }

  async resetPassword(personId: string, password: string): Promise<void> {
    const hash = await hashPassword(password);
    await this.database.transaction(async (transaction) => {
      await storePassword(transaction, personId, hash);
      await this.revokeAll(personId, transaction);
    });
  }

  /** Ends every sign-in but the one with `keptSecret`. */
  async changePassword(
    personId: string,
    current: string,
    password: string,
    keptSecret: string,
  ): Promise<void> {
    if (!(await isPasswordOf(this.database.manager, personId, current))) {
      throw forbidden('password-wrong', 'The current password is wrong.');
    }
    const hash = await hashPassword(password);
    await this.database.transaction(async (transaction) => {
      await storePassword(transaction, personId, hash);
      await transaction.delete(TokenRow, { personId, kind: 'session', secretHash: Not(hashOf(keptSecret)) });
    });
  }
}
