import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { decoderFor, encodingOf } from './encoding';
import { isUsersToMend } from './file-errors';
import { fileRefused, placeIn } from './refuse';

/** A file: the `name` that its sender knows, which messages use, and the `path` where it lies. */
export interface NamedFile {
  name: string;
  path: string;
}

/** In a piece of a file, a last CR may be half of a CR LF. A copy in text mode doubles the CR. */
export const LINE_END = /\r{0,2}\n|\r(?!\r?$)/;

const MEGABYTE = 2 ** 20;

const causes: Record<string, string | undefined> = {
  ENOENT: 'does not exist',
  ENOTDIR: 'does not exist',
  ENAMETOOLONG: 'is too long a name for a file',
  ERR_INVALID_ARG_VALUE: 'is not the name of a file',
  ELOOP: 'is a link that leads back to itself',
  EISDIR: 'is a folder; expected a file',
  EACCES: 'may not be read by this user',
};

/** A refusal where the file system's error is the user's to mend, and otherwise the error itself. */
export function unreadable(name: string, error: unknown): unknown {
  const cause = causes[(error as NodeJS.ErrnoException).code ?? ''];
  return cause && isUsersToMend(error) ? fileRefused(name, 'file-missing', `${name} ${cause}.`) : error;
}

export async function readBytes({ name, path }: NamedFile, megabytes: number): Promise<Buffer> {
  let bytes: Buffer;
  try {
    // One byte past the limit is enough to know, even from a pipe that never ends.
    bytes = await buffer(createReadStream(path, { end: megabytes * MEGABYTE }));
  } catch (error) {
    throw unreadable(name, error);
  }
  if (bytes.length > megabytes * MEGABYTE) {
    throw fileRefused(name, 'too-large', `${name} is larger than the limit of ${megabytes} MB.`);
  }
  return bytes;
}

export const sha256Of = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');

/** The text of a whole file, which must hold some. */
export async function decoded(name: string, bytes: Uint8Array, encoding?: string): Promise<string> {
  const used = encoding ?? (await encodingOf(name, bytes));
  const decoder = await decoderFor(used);
  const text = decoder.write(bytes) + decoder.end();
  if (text.includes('\0')) throw fileRefused(name, 'not-text', `${name} is not text. Save it as UTF-8 text.`);
  // The replacement character marks bytes that could not be decoded, here or by an earlier program.
  const lost = text.indexOf('\ufffd');
  if (lost >= 0) {
    const message = `${placeIn(name, text, lost)}: this is not valid ${used.toUpperCase()}. Save the file with the encoding UTF-8.`;
    throw fileRefused(name, 'encoding', message);
  }
  if (text.trim() === '') throw fileRefused(name, 'empty', `${name} is empty.`);
  // DOS programs end a file with Ctrl-Z.
  return (text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/^\ufeff+/, '');
}
