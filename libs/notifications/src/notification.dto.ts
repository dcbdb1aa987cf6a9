import { Flag, Id, SearchQuery } from '@hullmark/http';
import { ApiProperty } from '@nestjs/swagger';

export class NotificationsQuery extends SearchQuery {
  @Flag({ optional: true }) read?: boolean;
}

export class MarkReadRequest {
  @Id({ list: { min: 1, max: 1000 }, optional: true, description: 'All of yours unless given.' })
  ids?: string[];
}

export class NotificationPreferences {
  @Flag({ description: 'Whether notifications also come by mail, where the server sends any.' })
  mail!: boolean;
}

export class NotificationView {
  @ApiProperty() id!: string;
  @ApiProperty() eventType!: string;
  @ApiProperty({ format: 'date-time' }) occurredAt!: Date;
  @ApiProperty() projectId!: string;
  @ApiProperty() projectReference!: string;
  @ApiProperty() subject!: string;
  @ApiProperty() body!: string;
  @ApiProperty({ description: 'Its page in the web app.' }) path!: string;
  @ApiProperty() read!: boolean;
}
