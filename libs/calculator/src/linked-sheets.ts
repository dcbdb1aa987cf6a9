import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { withWrittenTables, type Progress, type Sheet, type SheetReader } from '@hullmark/checks';
import { filesBeside, type NamedFile } from '@hullmark/formats';
import { invalid } from '@hullmark/refusal';
import { calculateFile, type CalculationOptions } from './calculate-file';
import type { StoredSheet } from './job';

/** These sheets and no others: a link's name is only ever looked up. */
export const storedSheets =
  (sheets: readonly StoredSheet[]): SheetReader =>
  async (from) => {
    const stored = sheets.find(({ name }) => name === from);
    if (!stored) throw invalid('bad-link', 'there is no such analysis.');
    const sheet = JSON.parse(await readFile(stored.path, 'utf8')) as Sheet;
    return withWrittenTables(sheet, (name) => {
      const path = stored.tables?.[sheet.writtenTables?.[name]?.sha256 ?? ''];
      if (path === undefined) throw invalid('bad-link', `its table ${name} was not stored.`);
      return readFile(path, 'utf8');
    });
  };

/** For the command line: a link names another check file, relative to this one, which is worked out first, and once. */
export function calculateOnDisk(
  file: NamedFile,
  { tableFolder, onProgress, runParts }: Omit<CalculationOptions, 'readSheet'> = {},
): Promise<Sheet> {
  const sheets = new Map<string, Promise<Sheet>>();

  function calculate(current: NamedFile, trail: readonly string[], folder?: string): Promise<Sheet> {
    const path = resolve(current.path);
    if (trail.includes(path)) return Promise.reject(invalid('bad-link', 'the links run in a circle.'));
    const beside = filesBeside(path);
    const report = ({ fraction, stage }: Progress) =>
      onProgress?.({ fraction, stage: trail.length > 0 ? `${current.name}: ${stage}` : stage });
    const sheet =
      sheets.get(path) ??
      calculateFile(current, beside, {
        readSheet: (from) => calculate(beside.find(from), [...trail, path]),
        onProgress: onProgress && report,
        tableFolder: folder,
        runParts,
      });
    sheets.set(path, sheet);
    return sheet;
  }

  return calculate(file, [], tableFolder);
}
