import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { extname } from 'node:path';
import {
  calculateOnThread,
  withFullTables,
  type PartSpreader,
  type ProgressListener,
} from '@hullmark/calculator';
import type { Sheet } from '@hullmark/checks';
import { filesBeside } from '@hullmark/formats';
import { invalid, messageOf } from '@hullmark/refusal';
import { writeWhole } from './check-output';

/** The same for every path that leads to one file. */
const identityOf = (path: string): Promise<string | undefined> =>
  stat(path, { bigint: true }).then(
    ({ dev, ino }) => `${dev} ${ino}`,
    () => undefined,
  );

/** Works out the sheet and writes its full table to `out`. Any further table goes beside it, as OUT.NAME.csv. */
export const calculateWithTable = (
  file: string,
  out: string,
  signal: AbortSignal,
  spread: PartSpreader,
  onProgress?: ProgressListener,
): Promise<Sheet> =>
  withFullTables(
    (tableFolder) =>
      calculateOnThread({ file: { name: file, path: file }, tableFolder }, signal, onProgress, spread),
    async (sheet, tables) => {
      if (tables.length === 0) {
        throw invalid(
          'no-full-table',
          `${sheet.check} wrote no table and judged none in bulk, so its sheet has every row. Leave out --table.`,
        );
      }
      const inputs = [
        file,
        ...Object.keys(sheet.hashes.files).map((name) => filesBeside(file).find(name).path),
      ];
      const identities = await Promise.all(inputs.map(identityOf));
      const stem = out.slice(0, out.length - extname(out).length);
      for (const [index, { name, path }] of tables.entries()) {
        const target = index === 0 ? out : `${stem}.${name}.csv`;
        const refused = (cause: string) =>
          invalid('not-writable', `The table cannot be written to ${target}: ${cause}`);
        const identity = await identityOf(target);
        if (identity && identities.includes(identity)) throw refused('that file is an input of the check.');
        await writeWhole(target, createReadStream(path), signal).catch((error: unknown) => {
          throw refused(messageOf(error));
        });
      }
      return sheet;
    },
  );
