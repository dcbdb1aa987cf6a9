import { ApprovalModule } from '@hullmark/approval';
import { Module } from '@nestjs/common';
import { LiveNotifications } from './live-notifications';
import { NotificationsController } from './notifications.controller';

@Module({ imports: [ApprovalModule], controllers: [NotificationsController], providers: [LiveNotifications] })
export class NotificationsModule {}
