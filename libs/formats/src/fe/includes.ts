import { posix } from 'node:path';
import { Place } from './listing';
import type { LinesOf } from './model';

const DEEPEST = 10;
const MOST_FILES = 1000;

/**
 * Hands every line of a deck to `read`, and follows the file that it returns, if any.
 * Files come only from `linesOf`, so a deck can reach nothing that its input could not name.
 */
export async function walkDeck(
  name: string,
  linesOf: LinesOf,
  read: (line: string, place: Place) => string | undefined,
): Promise<void> {
  let files = 0;
  async function walk(file: string, parents: readonly string[]): Promise<void> {
    const place = new Place(file);
    for await (const lines of linesOf(file)) {
      for (const line of lines) {
        place.line++;
        const written = read(line, place)?.replaceAll('\\', '/');
        if (written === undefined) continue;
        // An absolute path is one on the analyst's machine: only the file's own name carries over.
        const relative = /^(\/|\w+:)/.test(written) ? written.replace(/^.*[/:]/, '') : written;
        const included = posix.join(posix.dirname(file.replaceAll('\\', '/')), relative);
        if ([...parents, file].includes(included)) throw place.refuse(`${included} includes itself.`);
        if (parents.length >= DEEPEST || ++files > MOST_FILES) {
          throw place.refuse(`a deck may include ${MOST_FILES} files, ${DEEPEST} deep.`);
        }
        await walk(included, [...parents, file]);
      }
    }
  }
  await walk(name, []);
}
