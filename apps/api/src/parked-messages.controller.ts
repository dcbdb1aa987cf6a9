import { Does, Lists, type Page, pageOf, PageQuery } from '@hullmark/http';
import { Allow } from '@hullmark/identity';
import { type ParkedMessage, ParkedMessages } from '@hullmark/messaging';
import { Controller, Delete, Get, Param, Post, Query } from '@nestjs/common';
import { ApiProperty, ApiTags } from '@nestjs/swagger';

class ParkedMessageView implements ParkedMessage {
  @ApiProperty() id!: string;
  @ApiProperty() subscription!: string;
  @ApiProperty({ type: String, nullable: true }) eventId!: string | null;
  @ApiProperty({ type: String, nullable: true }) eventType!: string | null;
  @ApiProperty() attempts!: number;
  @ApiProperty() error!: string;
  @ApiProperty() parkedAt!: string;
}

@ApiTags('Operations')
@Controller('parked-messages')
export class ParkedMessagesController {
  constructor(private readonly parked: ParkedMessages) {}

  @Get()
  @Allow('admin')
  @Lists('List the messages that kept failing', ParkedMessageView)
  async listParkedMessages(@Query() query: PageQuery): Promise<Page<ParkedMessageView>> {
    return pageOf(await this.parked.list(), query, (message) => message);
  }

  @Post(':messageId/retry')
  @Allow('admin')
  @Does('Try a parked message again')
  retryParkedMessage(@Param('messageId') id: string): Promise<void> {
    return this.parked.retry(id);
  }

  @Delete(':messageId')
  @Allow('admin')
  @Does('Discard a parked message that is no event of the log')
  discardParkedMessage(@Param('messageId') id: string): Promise<void> {
    return this.parked.discard(id);
  }
}
