import { Choice, Flag, Id, Nested, Text } from '@hullmark/http';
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
  @Flag({ optional: true, description: 'Whether the sheets are annexed. They are by default.' })
  annex?: boolean;
  @Id({ optional: true, list: { max: 100 }, description: 'The letters that this one replaces.' })
  supersedes?: string[];
  @Id({
    optional: true,
    list: { max: 5000 },
    description: 'The revisions whose decisions in those letters end with none in their place.',
  })
  lapses?: string[];
}

class AssessedDecision {
  @ApiProperty() revision!: RevisionLink;
  @ApiProperty({ enum: outcomes }) outcome!: Outcome;
  @ApiProperty({ type: [Obstacle] }) obstacles!: Obstacle[];
  @ApiProperty({
    type: [String],
    description: 'Those of the sheets that the outcome rests on. They stop nothing.',
  })
  warnings!: string[];
  @ApiProperty({ description: "Its document's." }) version!: number;
}

class AssessedSupersession {
  @ApiProperty() letterId!: string;
  @ApiProperty({ type: [RevisionLink], description: 'Whose decisions nothing replaces, and so must lapse.' })
  unreplaced!: RevisionLink[];
  @ApiProperty({ description: "The letter's." }) version!: number;
}

export class AssessmentView {
  @ApiProperty({ type: [AssessedDecision] }) decisions!: AssessedDecision[];
  @ApiProperty({ type: [AssessedSupersession] }) supersedes!: AssessedSupersession[];
  @ApiProperty({ description: 'Whether the letter can be issued as given.' }) ready!: boolean;
  @ApiProperty({ description: 'For If-Match: the highest of the versions above.' }) version!: number;
}
