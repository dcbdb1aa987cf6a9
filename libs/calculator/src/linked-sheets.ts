import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { Sheet, SheetReader } from '@hullmark/checks';
import { filesBeside, type NamedFile } from '@hullmark/formats';
import { invalid } from '@hullmark/refusal';
import { calculateFile } from './calculate-file';

/** These sheets and no others: a link's name is only ever looked up. */
export const storedSheets =
  (sheets: readonly NamedFile[]): SheetReader =>
  async (from) => {
    const stored = sheets.find(({ name }) => name === from);
    if (!stored) throw invalid('bad-link', 'there is no such analysis.');
    return JSON.parse(await readFile(stored.path, 'utf8')) as Sheet;
  };

/** For the command line: a link names another check file, relative to this one, which is worked out first, and once. */
export function calculateOnDisk(file: NamedFile, tableFolder?: string): Promise<Sheet> {
  const sheets = new Map<string, Promise<Sheet>>();

  function calculate(current: NamedFile, trail: readonly string[], folder?: string): Promise<Sheet> {
    const path = resolve(current.path);
    if (trail.includes(path)) return Promise.reject(invalid('bad-link', 'the links run in a circle.'));
    const beside = filesBeside(path);
    const sheet =
      sheets.get(path) ??
      calculateFile(current, beside, {
        readSheet: (from) => calculate(beside.find(from), [...trail, path]),
        tableFolder: folder,
      });
    sheets.set(path, sheet);
    return sheet;
  }

  return calculate(file, [], tableFolder);
}
