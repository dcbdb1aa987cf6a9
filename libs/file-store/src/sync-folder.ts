import { open } from 'node:fs/promises';

/** A new or renamed entry is durable only once its folder has been synced. */
export async function syncFolder(path: string): Promise<void> {
  if (process.platform === 'win32') return;
  const folder = await open(path);
  await folder.sync().finally(() => folder.close());
}
