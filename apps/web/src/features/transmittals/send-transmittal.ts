import { http } from '../../api/client';
import { ApiError, problemOf } from '../../api/problem';
import type { Schema } from '../../api/types';
import type { Entry, Register, TransmittalValues } from './entry';
import { currentDrawings, modelsOf } from './models';

type Reference = Schema<'FileReference'>;

/** So that a transmittal that is refused and mended does not send its files again. */
export type Uploaded = WeakMap<File, Reference>;

async function upload(projectId: string, file: File): Promise<Reference | undefined> {
  const { data } = await http.POST('/api/v1/projects/{projectId}/files', {
    params: { path: { projectId }, query: { name: file.name } },
    headers: { 'Content-Type': 'application/octet-stream' },
    // The generated type of a binary body is a string, so the file goes in by the serialiser.
    body: '',
    bodySerializer: () => file,
  });
  return data && { sha256: data.sha256, name: data.name };
}

const attachmentsOf = ({ kind, attachments }: Entry): File[] => (kind === 'analysis' ? attachments : []);

/** Uploads all that it can, and then refuses with every file's fault at its entry. */
async function uploadAll(projectId: string, entries: readonly Entry[], uploaded: Uploaded): Promise<void> {
  const errors: Schema<'FaultView'>[] = [];
  for (const [index, entry] of entries.entries()) {
    for (const file of [entry.file, ...attachmentsOf(entry)]) {
      if (!file || uploaded.has(file)) continue;
      try {
        const reference = await upload(projectId, file);
        if (reference) uploaded.set(file, reference);
      } catch (error) {
        const { refused, detail } = problemOf(error);
        const message = refused
          ? detail
          : `${file.name} was not sent. ${detail} If the file has changed since you chose it, choose it again.`;
        errors.push({ path: `documents[${index}].${file === entry.file ? 'file' : 'attachments'}`, message });
      }
    }
  }
  if (errors.length > 0)
    throw new ApiError({ title: 'Upload refused', status: 422, code: 'upload-refused', detail: '', errors });
}

export async function sendTransmittal(
  projectId: string,
  { reference, note, documents: entries }: TransmittalValues,
  register: Register,
  uploaded: Uploaded,
): Promise<void> {
  await uploadAll(projectId, entries, uploaded);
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
