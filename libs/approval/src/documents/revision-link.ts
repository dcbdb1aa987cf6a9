import { ApiProperty } from '@nestjs/swagger';
import { isSuperseded, type Revision } from './document';

/** How one view points at a revision. */
export class RevisionLink {
  @ApiProperty() id!: string;
  @ApiProperty() documentId!: string;
  @ApiProperty() number!: string;
  @ApiProperty() title!: string;
  @ApiProperty() label!: string;
  @ApiProperty() superseded!: boolean;
}

export const revisionLink = (revision: Revision): RevisionLink => ({
  id: revision.id,
  documentId: revision.document.id,
  number: revision.document.number,
  title: revision.title,
  label: revision.label,
  superseded: isSuperseded(revision),
});
