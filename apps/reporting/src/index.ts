import { LetterRendering, Stamping } from '@hullmark/approval';
import type { Runtime } from '@hullmark/runtime';
import { Module } from '@nestjs/common';

@Module({ providers: [LetterRendering, Stamping] })
class ReportingModule {}

export async function startReporting(runtime: Runtime): Promise<void> {
  await runtime.startSubscriber(ReportingModule, LetterRendering);
  await runtime.startSubscriber(ReportingModule, Stamping);
}
