import {
  AsBuiltAssessing,
  LongSheetProduction,
  RunProgress,
  RunWatch,
  SheetProduction,
} from '@hullmark/approval';
import type { Runtime } from '@hullmark/runtime';
import { Module } from '@nestjs/common';

@Module({ providers: [SheetProduction, LongSheetProduction, AsBuiltAssessing, RunProgress, RunWatch] })
class CalculationModule {}

export async function startCalculation(runtime: Runtime): Promise<void> {
  await runtime.startSubscriber(CalculationModule, SheetProduction);
  await runtime.startSubscriber(CalculationModule, LongSheetProduction);
  await runtime.startSubscriber(CalculationModule, AsBuiltAssessing);
}
