import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const folder = mkdtempSync(join(tmpdir(), 'hullmark-formats-'));
afterAll(() => rmSync(folder, { recursive: true }));

export function saved(name, content) {
  const path = join(folder, name);
  writeFileSync(path, content);
  return { name, path };
}

export const refusal = (code, words) => ({
  code: 'input-refused',
  faults: [{ code, message: expect.stringContaining(words) }],
});
