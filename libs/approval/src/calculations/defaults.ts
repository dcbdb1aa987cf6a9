import type { UnconfirmedDefault } from '@hullmark/checks';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { Act } from '../record/evolution';
import type { Settings } from '../settings/settings';
import type { Calculation } from './calculation';

class Settlement {
  @ApiProperty({
    enum: ['confirmed', 'accepted'],
    description: 'Confirmed by the society, or accepted by the reviewer.',
  })
  kind!: 'confirmed' | 'accepted';
  @ApiProperty() reason!: string;
  @ApiProperty() settled!: Act;
}

export class UsedDefault implements UnconfirmedDefault {
  @ApiProperty() id!: string;
  @ApiProperty() label!: string;
  @ApiProperty({ oneOf: [{ type: 'number' }, { type: 'string' }] }) value!: number | string;
  @ApiProperty() unit!: string;
  @ApiProperty() source!: string;
  @ApiPropertyOptional({ description: 'Without one, no approval can rest on the sheet.' })
  settlement?: Settlement;
}

function settlementOf(
  used: UnconfirmedDefault,
  calculation: Calculation,
  settings: Settings,
): Settlement | undefined {
  const acceptance = calculation.acceptedDefaults.get(used.id);
  if (acceptance) return { kind: 'accepted', reason: acceptance.reason, settled: acceptance.accepted };
  const figure = settings.confirmedFigures.get(used.id);
  // Confirming one value says nothing for a sheet that used another.
  return figure?.value === String(used.value)
    ? { kind: 'confirmed', reason: figure.source, settled: figure.confirmed }
    : undefined;
}

export const defaultsUsedBy = (calculation: Calculation, settings: Settings): UsedDefault[] =>
  (calculation.sheet?.unconfirmed ?? []).map((used) => ({
    ...used,
    settlement: settlementOf(used, calculation, settings),
  }));
