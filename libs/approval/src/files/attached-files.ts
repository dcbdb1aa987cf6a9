import type { Call } from '@hullmark/identity';
import type { Project } from '../record/project';
import type { FileReference, StoredFile } from './stored-file';
import type { Uploads } from './uploads';

/** Each must be the caller's own upload, or one that is `kept`: a colleague may have attached it to the draft. */
export async function attachedFiles(
  uploads: Uploads,
  { actor }: Call,
  project: Project,
  references: readonly FileReference[] = [],
  kept: readonly StoredFile[] = [],
): Promise<StoredFile[]> {
  if (references.length === 0) return [];
  const uploaded = await uploads.resolver({ projectId: project.details.id, personId: actor.id }, references);
  return references.map(
    (reference) =>
      kept.find(({ sha256, name }) => sha256 === reference.sha256 && name === reference.name) ??
      uploaded(reference),
  );
}
