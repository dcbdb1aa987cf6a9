import { dirname, resolve } from 'node:path';
import { fileRefused } from './refuse';
import type { NamedFile } from './text-file';

/** The files that an input may name. */
export interface Attachments {
  /** Throws a `Refusal` for a name that is not on offer. */
  find(name: string): NamedFile;
}

/** Any file that this user can read, relative to the check file. For the command line only. */
export const filesBeside = (checkFilePath: string): Attachments => ({
  find: (name) => ({ name, path: resolve(dirname(checkFilePath), name.replaceAll('\\', '/')) }),
});

const plain = (name: string): string => name.normalize().replaceAll('\\', '/').replace(/^\.\//, '');

/**
 * These files and no others: a name is only ever looked up, never used as a path.
 * A browser uploads a file without its folder, so "tables/rods.csv" also finds "rods.csv".
 */
export function onlyFiles(files: readonly NamedFile[]): Attachments {
  const askedAs = new Map<NamedFile, string>();
  const named = (name: string | undefined) => files.filter((file) => plain(file.name) === name);
  return {
    find(name) {
      const exact = named(plain(name));
      const [file, other] = exact.length > 0 ? exact : named(plain(name).split('/').at(-1));
      if (!file) {
        const attached = files.map((each) => each.name).join(', ') || 'nothing';
        throw fileRefused(name, 'file-missing', `${name} is not attached. Attached: ${attached}.`);
      }
      if (other || (askedAs.get(file) ?? plain(name)) !== plain(name)) {
        const message = `More than one file is called ${file.name}. Give each a name of its own.`;
        throw fileRefused(name, 'duplicate', message);
      }
      askedAs.set(file, plain(name));
      return { name, path: file.path };
    },
  };
}
