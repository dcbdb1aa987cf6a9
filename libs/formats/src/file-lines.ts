import { createReadStream } from 'node:fs';
import { isUsersToMend } from './file-errors';
import { decoderFor, encodingOf, type Decoder } from './encoding';
import { fileRefused } from './refuse';
import { LINE_END, type NamedFile } from './text-file';

const LONGEST_LINE = 20_000;

/** A solver's text, a batch of lines at a time. Only titles and comments leave ASCII, so code pages do not matter. */
export async function* linesOfFile({ name, path }: NamedFile): AsyncGenerator<string[]> {
  let decoder: Decoder | undefined;
  let rest = '';
  try {
    for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
      decoder ??= await decoderFor(await encodingOf(name, chunk.subarray(0, 400), 'utf-8'));
      const lines = (rest + decoder.write(chunk))
        .replace(/[\0\ufeff]/g, '')
        .replaceAll('\u00a0', ' ')
        .split(LINE_END);
      if (lines.some((line) => line.length > LONGEST_LINE)) {
        throw fileRefused(name, 'too-large', `${name} has a line of over ${LONGEST_LINE} characters.`);
      }
      rest = lines.pop() ?? '';
      yield lines;
    }
  } catch (error) {
    if (!isUsersToMend(error)) throw error;
    throw fileRefused(
      name,
      'file-missing',
      `${name} does not exist, or is not a file that this user may read.`,
    );
  }
  if (rest !== '') yield [rest.trimEnd()];
}
