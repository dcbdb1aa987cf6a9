import { createHash } from 'node:crypto';
import canonicalize from 'canonicalize';
import type { RecordedEvent } from './event';

/**
 * SHA-256 of the event as stored, in the canonical JSON of RFC 8785.
 * The position is left out, so that one stream can be verified away from the log that held it.
 */
export function hashEvent(event: Omit<RecordedEvent, 'hash' | 'position'>): string {
  const { id, stream, version, type, schemaVersion, data, actor, occurredAt } = event;
  const { correlationId, causationId, previousHash } = event;
  const sealed = {
    id,
    stream,
    version,
    type,
    schemaVersion,
    data,
    actor,
    occurredAt,
    correlationId,
    causationId,
    previousHash,
  };
  return createHash('sha256')
    .update(canonicalize(sealed) ?? '')
    .digest('hex');
}
