import { Flag, Numeric, PageQuery } from '@hullmark/http';
import { type LocationReason, locationReasons } from '@hullmark/survey';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { RevisionLink } from '../../documents/revision-link';
import type { HotSpotThresholds } from './hot-spots';

export class HotSpotSettings implements HotSpotThresholds {
  @Numeric({
    min: 0.1,
    max: 1,
    description: 'A detail with at least this utilisation in strength is a hot spot.',
  })
  strengthUtilisation!: number;

  @Numeric({
    min: 1,
    max: 10,
    description: 'So is one with at most this many times the required fatigue life.',
  })
  fatigueLifeFactor!: number;
}

export class HotSpotQuery extends PageQuery {
  @Flag({ optional: true, description: 'Also the details that were assessed and are no hot spots.' })
  all?: boolean;
}

class WorstRow {
  @ApiProperty() row!: string;
  @ApiProperty({ description: 'False where only the full table has it.' }) onSheet!: boolean;
}

export class HotSpotView {
  @ApiProperty() id!: string;
  @ApiProperty({ description: "The analysis's document number." }) analysis!: string;
  @ApiProperty() table!: string;
  @ApiProperty({ description: 'In a table judged in bulk, what its rows have in common.' }) row!: string;
  @ApiProperty({ description: 'The revision whose sheet it is on.' }) revision!: RevisionLink;
  @ApiPropertyOptional({ enum: locationReasons, description: 'Left out where it is no hot spot.' })
  reason?: LocationReason;
  @ApiProperty() mandatory!: boolean;
  @ApiProperty({ type: Number, nullable: true }) utilisation!: number | null;
  @ApiPropertyOptional({ description: 'In years.' }) life?: number;
  @ApiPropertyOptional() worst?: WorstRow;
  @ApiProperty({ type: [String], description: 'The locations of the working list that answer for it.' })
  listedIn!: string[];
  @ApiProperty({
    type: [String],
    description: 'The latest and the approved revision of the plan, by id, if they leave it out.',
  })
  missingFrom!: string[];
}
