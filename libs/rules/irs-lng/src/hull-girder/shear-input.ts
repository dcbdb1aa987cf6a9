import { Choice, Quantity, Rule, Table } from '@hullmark/checks';
import { Faultless } from '@hullmark/rules-common';
import { ShipSectionInput, Station, stationFault } from './stations';

const FORCE = { unit: 'kN', plausible: [-4e5, 4e5] } as const;
const envelope =
  'Of the permissible envelope, with or without its sign. As in UR S11, a force is positive where the net load aft of the station acts downwards.';

@Rule(
  'positiveStillWaterShear',
  (station: ShearStation) => station.positiveStillWaterShear >= 0 || station.negativeStillWaterShear <= 0,
  'a positive force: this one and the negative one seem to have changed places',
)
class ShearStation extends Station {
  @Choice({ label: 'Location', options: ['engine-room-bulkhead', 'other'], default: 'other' })
  location!: string;

  @Quantity({ label: 'Positive still water shear force', description: envelope, symbol: 'Q_{sp}', ...FORCE })
  positiveStillWaterShear!: number;

  @Quantity({ label: 'Negative still water shear force', description: envelope, symbol: 'Q_{sn}', ...FORCE })
  negativeStillWaterShear!: number;
}

@Rule(
  'shearForce',
  ({ shearForce, stations }: ShearInput) => (stations ? shearForce === undefined : Boolean(shearForce)),
  'either a shear force other than 0 or stations, and not both',
)
@Faultless<ShearInput>('stations', stationFault)
export class ShearInput extends ShipSectionInput {
  @Quantity({
    label: 'Shear force',
    description: 'Still water and wave together, on the whole section, in place of stations.',
    symbol: 'Q',
    ...FORCE,
    optional: true,
  })
  shearForce?: number;

  @Table(ShearStation, { label: 'Stations', clause: '2.5.2', optional: true })
  stations?: ShearStation[];

  @Quantity({
    label: 'Permissible shear stress of mild steel',
    description: 'Divided by k. Without it, a recalled 110 is used for gross scantlings and 120 for net.',
    clause: '2.5.5',
    unit: 'N/mm²',
    above: 0,
    // 235 / √3.
    max: 136,
    plausible: [100, 120],
    optional: true,
  })
  permissibleShearStress?: number;
}
