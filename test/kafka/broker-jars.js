import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const POM = fileURLToPath(new URL('pom.xml', import.meta.url));
const CACHE = fileURLToPath(new URL('../../.cache', import.meta.url));

/** The folder of the broker's jars, which Maven fills once for each version of the pom. */
export function brokerJars() {
  const version = execFileSync('java', ['--version'], { encoding: 'utf8', stdio: 'pipe' });
  if (!(Number(/\d+/.exec(version)?.[0]) >= 17)) throw new Error(`Java is too old: ${version}`);
  const jars = join(
    CACHE,
    `kafka-${createHash('sha256').update(readFileSync(POM)).digest('hex').slice(0, 12)}`,
  );
  if (existsSync(jars)) return jars;
  mkdirSync(CACHE, { recursive: true });
  const aside = mkdtempSync(`${jars}-`);
  try {
    const goal = ['dependency:copy-dependencies', '-DincludeScope=runtime', `-DoutputDirectory=${aside}`];
    execFileSync('mvn', ['-B', '-q', '-f', POM, ...goal], { stdio: 'pipe', timeout: 300_000 });
    renameSync(aside, jars);
  } catch (error) {
    rmSync(aside, { recursive: true, force: true });
    // Another test file may have got there first.
    if (!existsSync(jars)) throw error;
  }
  return jars;
}
