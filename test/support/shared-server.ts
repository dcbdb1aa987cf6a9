import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe } from '@jest/globals';
// Here, so that its thread ends with the suite and not with the first file that reads a PDF.
import './pdf';
import { useDemoServer } from './server';

/** Read at each start of the server. */
export const settings = {};

export const demo = useDemoServer(settings);

/**
 * For NAME.test.ts, runs each file of the folder NAME in turn, by its name. They share `demo`, since a server takes
 * longer to start and warm up than most files take to run. So each must leave the accounts fit for the next.
 */
export function describeFolderOf(suiteUrl) {
  const folder = fileURLToPath(suiteUrl).replace(/\.test\.ts$/, '');
  const load = createRequire(suiteUrl);
  for (const file of readdirSync(folder).sort())
    describe(basename(file, '.ts'), () => void load(join(folder, file)));
}
