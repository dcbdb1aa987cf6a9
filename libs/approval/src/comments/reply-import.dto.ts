import { Id, Nested } from '@hullmark/http';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { FileReference } from '../files/stored-file';
import { MOST_IMPORTED_ROWS } from './comment-workbook';
import { type JudgedRow, type RowOutcome, rowOutcomes } from './reply-import';

export class PreviewRepliesRequest {
  @Nested(FileReference) file!: FileReference;
}

export class ImportRepliesRequest extends PreviewRepliesRequest {
  @Id({
    list: { min: 1, max: MOST_IMPORTED_ROWS },
    description: 'Of every row that the preview marked `add`.',
  })
  commentIds!: string[];
}

class ReplyRowView {
  @ApiProperty() sheet!: string;
  @ApiProperty() row!: number;
  @ApiProperty() reply!: string;
  @ApiProperty({ enum: rowOutcomes }) outcome!: RowOutcome;
  @ApiPropertyOptional() reason?: string;
  @ApiPropertyOptional() commentId?: string;
  @ApiPropertyOptional() commentNumber?: number;
  @ApiPropertyOptional() commentText?: string;
}

export class RepliesPreview {
  @ApiProperty({ type: [ReplyRowView] }) rows!: ReplyRowView[];
}

export class ImportedReplies {
  @ApiProperty() added!: number;
}

export const replyRowView = ({ comment, ...row }: JudgedRow): ReplyRowView => ({
  ...row,
  commentId: comment?.id,
  commentNumber: comment?.number,
  commentText: comment?.text,
});
