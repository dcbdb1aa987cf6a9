import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function packageFolder(from: string): string {
  if (existsSync(join(from, 'package.json'))) return from;
  if (dirname(from) === from) throw new Error('Hullmark cannot find its own package.json.');
  return packageFolder(dirname(from));
}

const root = packageFolder(dirname(fileURLToPath(import.meta.url)));

/** The path of something that the build made, the same from the source tree and from an installed package. */
export const builtFile = (name: string): string => join(root, 'dist', name);

export const productVersion = (): string =>
  (JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as { version: string }).version;
