import { EventLog } from '@hullmark/event-store';
import { Answers } from '@hullmark/http';
import { Public } from '@hullmark/identity';
import { Controller, Get, Injectable, ServiceUnavailableException } from '@nestjs/common';
import { ApiProperty, ApiTags } from '@nestjs/swagger';

@Injectable()
export class Readiness {
  ready = false;
}

class HealthView {
  @ApiProperty({ enum: ['ok'] }) status!: 'ok';
}

@ApiTags('Operations')
@Controller()
export class HealthController {
  constructor(
    private readonly readiness: Readiness,
    private readonly log: EventLog,
  ) {}

  @Get('healthz')
  @Public()
  @Answers('Say whether the server is ready', HealthView)
  async getHealth(): Promise<HealthView> {
    if (!this.readiness.ready) throw new ServiceUnavailableException('The server is starting.');
    await this.log.head().catch(() => {
      throw new ServiceUnavailableException('The database does not answer.');
    });
    return { status: 'ok' };
  }
}
