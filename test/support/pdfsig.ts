import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** What Poppler makes of a PDF's signatures. It fetches nothing. */
export function pdfsig(bytes: Uint8Array): string {
  const folder = mkdtempSync(join(tmpdir(), 'hullmark-test-'));
  writeFileSync(join(folder, 'signed.pdf'), bytes);
  const { stdout, error } = spawnSync('pdfsig', ['-nocert', join(folder, 'signed.pdf')], {
    encoding: 'utf8',
  });
  rmSync(folder, { recursive: true });
  if (error) throw error;
  return stdout;
}
