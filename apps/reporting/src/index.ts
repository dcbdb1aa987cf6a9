import { LetterRendering } from '@hullmark/approval';
import type { Runtime } from '@hullmark/runtime';
import { Module } from '@nestjs/common';

@Module({ providers: [LetterRendering] })
class ReportingModule {}

export const startReporting = (runtime: Runtime): Promise<void> =>
  runtime.startSubscriber(ReportingModule, LetterRendering);
