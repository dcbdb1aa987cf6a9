import { type Outcome, outcomes } from '@hullmark/letters';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { revisionLink, RevisionLink } from '../documents/revision-link';
import { StoredFile } from '../files/stored-file';
import { Act } from '../record/evolution';
import type { IssuedLetter } from './letter';

class LetterLine {
  @ApiProperty() revision!: RevisionLink;
  @ApiProperty({ enum: outcomes }) outcome!: Outcome;
  @ApiPropertyOptional() justification?: string;
}

export class LetterView {
  @ApiProperty() id!: string;
  @ApiProperty() number!: string;
  @ApiProperty() issued!: Act;
  @ApiProperty() yardReference!: string;
  @ApiProperty() remarks!: string;
  @ApiProperty() recordHash!: string;
  @ApiProperty({ type: [LetterLine] }) documents!: LetterLine[];
  @ApiPropertyOptional({ description: 'Absent until the PDF has been rendered.' }) file?: StoredFile;
}

export const letterView = ({
  id,
  content,
  revisions,
  issued,
  recordHash,
  file,
}: IssuedLetter): LetterView => ({
  id,
  number: content.number,
  issued,
  yardReference: content.yardReference,
  remarks: content.remarks,
  recordHash,
  documents: revisions.flatMap((revision) =>
    revision.decisions
      .filter(({ letterId }) => letterId === id)
      .map(({ outcome, override }) => ({
        revision: revisionLink(revision),
        outcome,
        justification: override?.justification,
      })),
  ),
  file,
});
