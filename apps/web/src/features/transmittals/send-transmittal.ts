import { http } from '../../api/client';
import { ApiError } from '../../api/problem';
import type { Schema } from '../../api/types';
import { attachmentsOf, type Entry, filesOf, type Register, type TransmittalValues } from './entry';
import { currentDrawings, modelsOf } from './models';
import { failureOf, type UploadQueue } from './upload-queue';

type Reference = Schema<'FileReference'>;

/** Waits for every upload, and then refuses with each file's fault at its entry. */
async function uploadAll(entries: readonly Entry[], queue: UploadQueue): Promise<Map<File, Reference>> {
  const uploaded = new Map<File, Reference>();
  const errors: Schema<'FaultView'>[] = [];
  for (const [index, entry] of entries.entries()) {
    for (const file of filesOf(entry)) {
      try {
        uploaded.set(file, await queue.referenceTo(file));
      } catch (error) {
        const path = `documents[${index}].${file === entry.file ? 'file' : 'attachments'}`;
        errors.push({ path, message: failureOf(file, error).message });
      }
    }
  }
  if (errors.length > 0)
    throw new ApiError({ title: 'Upload refused', status: 422, code: 'upload-refused', detail: '', errors });
  return uploaded;
}

export async function sendTransmittal(
  projectId: string,
  { reference, note, documents: entries }: TransmittalValues,
  register: Register,
  queue: UploadQueue,
): Promise<void> {
  const uploaded = await uploadAll(entries, queue);
  const drawings = currentDrawings(entries, register);
  const referenceTo = (file: File | null): Reference => {
    const found = file && uploaded.get(file);
    if (!found) throw new Error('Every document needs its file.');
    return found;
  };
  const documents = entries.map((entry) => ({
    number: entry.number,
    title: entry.title,
    kind: entry.kind,
    revision: entry.revision,
    changeSummary: entry.changeSummary,
    file: referenceTo(entry.file),
    attachments: attachmentsOf(entry).map(referenceTo),
    models:
      entry.kind === 'analysis'
        ? modelsOf(entry, drawings, register).map(({ number, label }) => ({ number, revision: label }))
        : undefined,
  }));
  await http.POST('/api/v1/projects/{projectId}/transmittals', {
    params: { path: { projectId } },
    body: { reference, note, documents },
  });
}
