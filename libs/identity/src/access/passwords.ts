import { randomBytes } from 'node:crypto';
import { hash, verify } from '@node-rs/argon2';
import { Column, Entity, type EntityManager, PrimaryColumn } from 'typeorm';

export const SHORTEST_PASSWORD = 12;

@Entity('passwords')
export class PasswordRow {
  @PrimaryColumn('uuid', { name: 'person_id' }) personId!: string;
  @Column('text') hash!: string;
}

export const randomPassword = (): string => randomBytes(15).toString('base64url');

/** Argon2id at 19 MiB and two passes, the cost that OWASP sets as the least. */
export const hashPassword = (password: string): Promise<string> =>
  hash(password.normalize('NFKC'), { memoryCost: 19 * 1024, timeCost: 2, parallelism: 1 });

export async function storePassword(
  database: EntityManager,
  personId: string,
  hashed: string,
): Promise<void> {
  await database.upsert(PasswordRow, { personId, hash: hashed }, ['personId']);
}

/** Takes as long for an unknown person as for a known one. */
export async function isPasswordOf(
  database: EntityManager,
  personId: string | undefined,
  password: string,
): Promise<boolean> {
  const stored = personId && (await database.findOneBy(PasswordRow, { personId }));
  if (stored) return verify(stored.hash, password.normalize('NFKC'));
  await hashPassword(password);
  return false;
}
