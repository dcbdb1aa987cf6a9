import { SheetProduction } from '@hullmark/approval';
import type { Runtime } from '@hullmark/runtime';
import { Module } from '@nestjs/common';

@Module({ providers: [SheetProduction] })
class CalculationModule {}

export const startCalculation = (runtime: Runtime): Promise<void> =>
  runtime.startSubscriber(CalculationModule, SheetProduction);
