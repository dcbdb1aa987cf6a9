import { createHash, randomUUID } from 'node:crypto';
import { access, constants, mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { invalid, messageOf } from '@hullmark/refusal';

const sealOf = (key: string, result: string): string =>
  createHash('sha256').update(key).update(result).digest('hex');

/** Finished parts in a folder, a file each. One that is cut short, changed or misnamed counts as absent. */
export class PartCache {
  constructor(private readonly folder: string) {}

  async prepare(): Promise<void> {
    await this.writing(async () => {
      await mkdir(this.folder, { recursive: true });
      await access(this.folder, constants.W_OK);
    });
  }

  async get(key: string): Promise<string | undefined> {
    const [seal, result = ''] = (await readFile(this.pathOf(key), 'utf8').catch(() => '')).split('\n');
    return seal === sealOf(key, result) ? result : undefined;
  }

  put(key: string, result: string): Promise<void> {
    return this.writing(async () => {
      const unfinished = `${this.pathOf(key)}.${randomUUID()}`;
      await writeFile(unfinished, `${sealOf(key, result)}\n${result}`);
      await rename(unfinished, this.pathOf(key));
    });
  }

  private pathOf(key: string): string {
    return join(this.folder, `${key}.part`);
  }

  private writing(write: () => Promise<void>): Promise<void> {
    return write().catch((error: unknown) => {
      throw invalid('not-writable', `Finished parts cannot be kept in ${this.folder}: ${messageOf(error)}`);
    });
  }
}
