import { Id, SearchQuery } from '@hullmark/http';
import { ApiProperty } from '@nestjs/swagger';
import { RevisionLink } from '../../documents/revision-link';
import { LocationEntry } from '../locations/location.dto';

export class CriticalLocationsQuery extends SearchQuery {
  @Id({ optional: true, description: 'A revision of the plan, instead of the one that governs.' })
  revisionId?: string;
}

export class CriticalLocationView extends LocationEntry {
  @ApiProperty({ description: 'Of the plan.' }) revision!: RevisionLink;
  @ApiProperty({ description: 'Whether the hulls are built to this revision.' }) governing!: boolean;
}
