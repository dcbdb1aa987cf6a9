import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { linesIn } from '../support/archives';

export const RELEASES = 'test/releases';

/** Answers hold the server's address, which must not follow its port. */
export const PUBLIC_URL = 'https://approval.example';

export const releases = () => readdirSync(RELEASES).filter((name) => /^\d/.test(name));

export const writePacked = (folder, name, content) =>
  writeFileSync(join(folder, `${name}.json.gz`), gzipSync(JSON.stringify(content), { level: 9 }));

export const readPacked = (folder, name) =>
  JSON.parse(gunzipSync(readFileSync(join(folder, `${name}.json.gz`))));

/** Leaves out the differences that the release's corrections.json explains. See docs/releases.md. */
export function unexplained(folder, differences) {
  const path = join(folder, 'corrections.json');
  const corrections = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : [];
  return differences.filter(
    (difference) =>
      !corrections.some(({ matches, reason }) => reason && new RegExp(matches).test(difference)),
  );
}

export const eventsIn = (backup) =>
  [...backup.keys()]
    .filter((path) => path.startsWith('tables/events/'))
    .flatMap((path) => linesIn(backup, path));

/** Those that the AsyncAPI document declares, and that an unpacked backup does not hold. */
export function missingEventTypes(asyncApi, backup) {
  const held = new Set(eventsIn(backup).map(({ type }) => type));
  return Object.keys(asyncApi.components.messages).filter((type) => !held.has(type));
}
