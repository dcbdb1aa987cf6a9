import { Choice, Nested, Text } from '@hullmark/http';
import { ApiProperty } from '@nestjs/swagger';
import { FileReference } from '../files/stored-file';
import { Act } from '../record/evolution';
import { type DocumentKind, documentKinds, type Transmittal } from './document';
import { revisionLink, RevisionLink } from './revision-link';

class ModelledRevision {
  @Text({ max: 64 }) number!: string;
  @Text({ max: 16 }) revision!: string;
}

class TransmittalEntry {
  @Text({ max: 64 }) number!: string;
  @Text({ max: 200 }) title!: string;
  @Choice(documentKinds) kind!: DocumentKind;
  @Text({ max: 16 }) revision!: string;

  @Text({
    min: 0,
    max: 4000,
    multiline: true,
    optional: true,
    description: 'Required from the second revision on.',
  })
  changeSummary?: string;

  @Nested(FileReference, {
    description: "A PDF, or for an analysis the check's input as JSON, YAML or xlsx.",
  })
  file!: FileReference;

  @Nested(FileReference, {
    list: { max: 100 },
    optional: true,
    description: "An analysis's input can name these, and no other files.",
  })
  attachments?: FileReference[];

  @Nested(ModelledRevision, {
    list: { max: 100 },
    optional: true,
    description: 'Required of an analysis; it may be empty.',
  })
  models?: ModelledRevision[];
}

export class SubmitTransmittalRequest {
  @Text({ max: 64, description: "The yard's own, which letters quote." }) reference!: string;
  @Text({ min: 0, max: 4000, multiline: true, optional: true }) note?: string;
  @Nested(TransmittalEntry, { list: { min: 1, max: 500 } }) documents!: TransmittalEntry[];
}

export class TransmittalView {
  @ApiProperty() id!: string;
  @ApiProperty() number!: number;
  @ApiProperty() reference!: string;
  @ApiProperty() note!: string;
  @ApiProperty() submitted!: Act;
  @ApiProperty({ type: [RevisionLink] }) revisions!: RevisionLink[];
}

export const transmittalView = ({ revisions, ...transmittal }: Transmittal): TransmittalView => ({
  ...transmittal,
  revisions: revisions.map(revisionLink),
});
