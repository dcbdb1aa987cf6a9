import { type CommandContext, EventLog, Streams } from '@hullmark/event-store';
import { Injectable } from '@nestjs/common';
import { type Settings, type SettingsEvent, settingsFold } from './settings';

const STREAM = 'settings';

@Injectable()
export class SettingsService {
  private readonly streams: Streams<Settings, SettingsEvent>;

  constructor(log: EventLog) {
    this.streams = new Streams(log, settingsFold);
  }

  load(): Promise<Settings> {
    return this.streams.load(STREAM);
  }

  async execute(context: CommandContext, decide: (settings: Settings) => SettingsEvent[]): Promise<void> {
    await this.streams.execute(STREAM, context, decide);
  }
}
