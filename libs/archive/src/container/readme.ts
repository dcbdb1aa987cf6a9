const HASH_RULE = `An event's hash is the SHA-256, in hexadecimal, of the canonical JSON (RFC 8785) of an object with its
id, stream, version, type, schemaVersion, data, actor, occurredAt, correlationId, causationId and previousHash.
In each stream the versions count from 1, and previousHash is the hash of the event before, or null for the first.
An event names a file by an object with a "sha256", anywhere in its data. A letter, a statement or a report prints,
as its "Record hash", the hash of the event that issued it: LetterIssued, StatementIssued or MonitoringReportRequested.
`;

const COMMON = `manifest.json          What this is, and which release made it and when.
SHA256SUMS             The hash of every other entry. Check it with: sha256sum -c SHA256SUMS`;

export const EXPORT_README = `A project's record, exported from Hullmark (format version 1). All text is UTF-8.
It holds the society's drafts and internal notes.

index.html             Start here: it names each file by its document and revision.
events/N.jsonl         The project's events, oldest first, one JSON object to a line.
files/SHA256/NAME      Each file that an event names. A calculation sheet is JSON.
${COMMON}

${HASH_RULE}`;

export const BACKUP_README = `A backup of a Hullmark store (format version 1). All text is UTF-8.
It holds every project, the hashes of passwords and tokens, and perhaps a private key.

tables/TABLE/N.jsonl   A PostgreSQL table's rows, one JSON object to a line. The record is tables/events.
files/SHA256           Each file that an event or an upload names.
missing-files.txt      Only if the store had lost files: the SHA-256 of each, which this backup is without.
signing/               The self-signed key and certificate, if one was made.
${COMMON}

${HASH_RULE}
In tables/events those names are in snake case, and occurred_at is hashed in the form 2026-01-31T09:30:00.000Z.
`;
