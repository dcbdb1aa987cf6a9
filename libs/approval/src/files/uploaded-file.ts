import { ApiProperty } from '@nestjs/swagger';
import { seesRevision } from '../documents/document';
import { revisionLink, RevisionLink } from '../documents/revision-link';
import type { Audience } from '../record/audience';
import type { Project } from '../record/project';
import { StoredFile } from './stored-file';

export class UploadedFile extends StoredFile {
  @ApiProperty({ type: [RevisionLink], description: "This project's revisions that hold the same content." })
  submittedAs!: RevisionLink[];
}

/** Only revisions are searched: the store also holds other projects' files, and the society's own. */
export const uploadedFile = (stored: StoredFile, project: Project, audience: Audience): UploadedFile => ({
  ...stored,
  submittedAs: [...project.revisions.values()]
    .filter(({ file, attachments }) => [file, ...attachments].some(({ sha256 }) => sha256 === stored.sha256))
    .filter((revision) => seesRevision(audience, revision))
    .map((revision) => revisionLink(revision)),
});
