import { Choice, Quantity, Table } from '@hullmark/checks';
import { Faultless, recalledFrom } from '@hullmark/rules-common';
import { MOMENT } from '../scantlings/hull-girder';
import { ShipSectionInput, Station, stationFault } from './stations';

export const ULTIMATE_SOURCE = recalledFrom('CSR Part 1, Chapter 5');

const FACTOR = { unit: '', min: 1, max: 2 } as const;
const recalled = (id: string, value: number) => ({
  default: value,
  unconfirmed: { id: `hull-girder-${id}`, source: ULTIMATE_SOURCE },
});
const envelope = 'The permissible one at sea. Its sign is ignored.';

class UltimateStation extends Station {
  @Choice({
    label: 'Location',
    description: 'Amidships is known by its position. The last tank is no. 4 or 5.',
    options: ['tank-1-aft-bulkhead', 'last-tank-aft-bulkhead', 'other'],
    default: 'other',
  })
  location!: string;

  @Quantity({ label: 'Hogging still water moment', description: envelope, symbol: 'M_{sh}', ...MOMENT })
  hoggingStillWaterMoment!: number;

  @Quantity({ label: 'Sagging still water moment', description: envelope, symbol: 'M_{ss}', ...MOMENT })
  saggingStillWaterMoment!: number;
}

@Faultless<UltimateInput>('stations', stationFault)
export class UltimateInput extends ShipSectionInput {
  @Table(UltimateStation, { label: 'Stations', clause: '2.6.2', optional: true })
  stations?: UltimateStation[];

  @Quantity({
    label: 'Factor on the still water moment',
    symbol: '\\gamma_S',
    ...FACTOR,
    ...recalled('still-water-factor', 1),
  })
  stillWaterFactor!: number;

  @Quantity({
    label: 'Factor on the wave moment',
    symbol: '\\gamma_W',
    ...FACTOR,
    ...recalled('wave-factor', 1.2),
  })
  waveFactor!: number;

  @Quantity({ label: 'Heading factor', symbol: 'f_\\beta', ...FACTOR, ...recalled('heading-factor', 1.05) })
  headingFactor!: number;

  @Quantity({
    label: 'Factor on the capacity',
    symbol: '\\gamma_M',
    ...FACTOR,
    plausible: [1.1, 2],
    default: 1.1,
  })
  capacityFactor!: number;

  @Quantity({
    label: 'Double bottom factor in hogging',
    symbol: '\\gamma_{DB}',
    ...FACTOR,
    ...recalled('hogging-bottom-factor', 1.1),
  })
  hoggingBottomFactor!: number;

  @Quantity({
    label: 'Double bottom factor in sagging',
    symbol: '\\gamma_{DB}',
    ...FACTOR,
    ...recalled('sagging-bottom-factor', 1),
  })
  saggingBottomFactor!: number;

  @Quantity({
    label: 'Greatest curvature, over that at first yield',
    unit: '',
    min: 1,
    max: 30,
    ...recalled('curvature-limit', 3),
  })
  curvatureLimit!: number;
}
