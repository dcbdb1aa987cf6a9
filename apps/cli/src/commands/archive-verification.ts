import { type CheckedArchive, checkArchive, describeFile, isDamage } from '@hullmark/archive';
import { invalid } from '@hullmark/refusal';
import { print } from './terminal-text';

export const missingLines = ({ missingFiles }: CheckedArchive): string[] =>
  missingFiles.map((file) => `The backup was made without the file ${describeFile(file)}.`);

function linesOf(checked: CheckedArchive): string[] {
  const { manifest, events, files, missingFiles, heads, issued } = checked;
  const printed = issued.filter(
    ({ pdf }) => pdf && !missingFiles.some(({ sha256 }) => sha256 === pdf),
  ).length;
  const state = missingFiles.length > 0 ? 'is not whole. What it holds is sound' : 'is whole';
  const whole = `${state}: ${events} events, ${files} files and ${printed} printed hashes.`;
  const made = `Made by Hullmark ${manifest.release} at ${manifest.createdAt}.`;
  if (manifest.format === 'hullmark-backup') {
    const ends = heads.map(({ stream, version, hash }) => `  ${hash}  ${stream}, event ${version}`);
    return [`The backup ${whole}`, ...missingLines(checked), made, 'Head hashes:', ...ends];
  }
  return [
    `The export of ${manifest.project.reference} ${whole}`,
    made,
    `Head hash: ${manifest.head.hash}`,
    ...(issued.length > 0 ? ['Compare these with the record hash on the copies that you hold:'] : []),
    ...issued.map(({ number, hash, pdf }) => `  ${hash}  ${number}${pdf ? '' : ' (not yet printed)'}`),
  ];
}

export async function verifyArchive(path: string, given: readonly string[]): Promise<void> {
  const hashes = given.map((hash) => hash.toLowerCase());
  const wrong = hashes.find((hash) => !/^[0-9a-f]{64}$/.test(hash));
  if (wrong !== undefined)
    throw invalid('hash-invalid', `--hash: expected 64 hexadecimal digits, not "${wrong}".`);
  try {
    const checked = await checkArchive(path, hashes);
    print([...linesOf(checked), ...hashes.map((hash) => `The record holds ${hash}.`)]);
    if (checked.missingFiles.length > 0) process.exitCode = 1;
  } catch (error) {
    if (!isDamage(error)) throw error;
    print([error.message]);
    process.exitCode = 1;
  }
}
