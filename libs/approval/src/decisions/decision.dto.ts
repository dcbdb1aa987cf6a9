import { Choice, Id, Nested, Text } from '@hullmark/http';
import { type Outcome, outcomes } from '@hullmark/letters';
import { ApiProperty } from '@nestjs/swagger';
import { RevisionLink } from '../documents/revision-link';
import { Obstacle } from './obstacles';

export class RecommendRequest {
  @Id() revisionId!: string;
  @Choice(outcomes) outcome!: Outcome;
  @Text({
    min: 0,
    max: 4000,
    multiline: true,
    optional: true,
    description: 'For the approver. The yard never sees it.',
  })
  note?: string;
}

class DecisionEntry {
  @Id() revisionId!: string;
  @Choice(outcomes) outcome!: Outcome;
  @Text({
    min: 0,
    max: 4000,
    multiline: true,
    optional: true,
    description: 'Why the outcome stands over a sheet that does not support it.',
  })
  justification?: string;
}

export class IssueLetterRequest {
  @Nested(DecisionEntry, { list: { min: 1, max: 500 } }) decisions!: DecisionEntry[];
  @Text({ min: 0, max: 10_000, multiline: true, optional: true }) remarks?: string;
}

class AssessedDecision {
  @ApiProperty() revision!: RevisionLink;
  @ApiProperty({ enum: outcomes }) outcome!: Outcome;
  @ApiProperty({ type: [Obstacle] }) obstacles!: Obstacle[];
}

export class AssessmentView {
  @ApiProperty({ type: [AssessedDecision] }) decisions!: AssessedDecision[];
  @ApiProperty({ description: 'Whether the letter can be issued as given.' }) ready!: boolean;
  @ApiProperty({ description: "For If-Match: the highest of its documents' versions." }) version!: number;
}
