import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { fileRefused, placeIn } from './refuse';

/** A file: the `name` that its sender knows, which messages use, and the `path` where it lies. */
export interface NamedFile {
  name: string;
  path: string;
}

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

async function readBytes({ name, path }: NamedFile, megabytes: number): Promise<Buffer> {
  let bytes: Buffer;
  try {
    // One byte past the limit is enough to know, even from a pipe that never ends.
    bytes = await buffer(createReadStream(path, { end: megabytes * MEGABYTE }));
  } catch (error) {
    const cause = causes[(error as NodeJS.ErrnoException).code ?? ''];
    throw cause ? fileRefused(name, 'file-missing', `${name} ${cause}.`) : error;
  }
  if (bytes.length > megabytes * MEGABYTE) {
    throw fileRefused(name, 'too-large', `${name} is larger than the limit of ${megabytes} MB.`);
  }
  return bytes;
}

/** Without a byte-order mark, UTF-16 shows by the zero byte of its first, Latin, character. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

function decoded(name: string, bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes('\0') || text.startsWith('%PDF')) {
    throw fileRefused(name, 'not-text', `${name} is not text in UTF-8 or UTF-16. Save it as UTF-8 text.`);
  }
  // The replacement character marks bytes that could not be decoded, here or by an earlier program.
  const lost = text.indexOf('\ufffd');
  if (lost >= 0) {
    const message = `${placeIn(name, text, lost)}: this is not valid ${encoding.toUpperCase()}. Save the file with the encoding UTF-8.`;
    throw fileRefused(name, 'encoding', message);
  }
  return text.replace(/^\ufeff+/, '');
}

export async function readTextFile(
  file: NamedFile,
  megabytes: number,
): Promise<{ text: string; sha256: string }> {
  const bytes = await readBytes(file, megabytes);
  const text = decoded(file.name, bytes);
  if (text.trim() === '') throw fileRefused(file.name, 'empty', `${file.name} is empty.`);
  return { text, sha256: createHash('sha256').update(bytes).digest('hex') };
}
