import type { CalculationJob } from '@hullmark/calculator';
import type { FileStore } from '@hullmark/file-store';
import type { StoredFile } from '../files/stored-file';

export async function calculationJob(
  files: FileStore,
  analysis: { file: StoredFile; attachments: StoredFile[] },
): Promise<CalculationJob> {
  const locate = async ({ name, sha256 }: StoredFile) => ({ name, path: await files.localPath(sha256) });
  return {
    file: await locate(analysis.file),
    attachments: await Promise.all(analysis.attachments.map(locate)),
  };
}
