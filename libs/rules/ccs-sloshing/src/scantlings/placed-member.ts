import { Choice, Id, Quantity, Rule } from '@hullmark/checks';
import { parts, type Part, type Place } from './structure';

/** A spacing typed in metres would pass anything, so it is refused. */
export const millimetres = { unit: 'mm', min: 50, plausible: [250, 2000] } as const;

const orientations = ['longitudinal', 'transverse', 'vertical'] as const;
export type Orientation = (typeof orientations)[number];

export const OrientationChoice = (label: string) =>
  Choice({
    label,
    description: 'Needed on a longitudinal strength member in the cargo region.',
    options: orientations,
    optional: true,
    clause: 'Tables 3.2.1 to 3.3.2',
  });

const distance = {
  description: "To the member's nearest point. Left out, the member is taken as within reach.",
  unit: 'm',
  min: 0,
  optional: true,
};

/** What every row of scantlings has. */
@Rule('top', ({ height, top = height }: PlacedMember) => top >= height, 'no less than its height')
export class PlacedMember implements Place {
  @Id({ label: 'Member' })
  id!: string;

  @Choice({ label: 'Part of', options: parts, clause: '3.1.2' })
  partOf!: Part;

  @Quantity({
    label: 'Calculation point',
    description: "Above the tank's bottom. For a vertical girder, the lower end of its bending span.",
    symbol: 'z',
    unit: 'm',
    min: 0,
  })
  height!: number;

  @Quantity({
    label: 'Upper edge',
    description: 'Where given, the worst pressure and hull girder stress up to this height count.',
    unit: 'm',
    min: 0,
    optional: true,
  })
  top?: number;

  @Quantity({ label: 'From a transverse bulkhead', ...distance, clause: '3.1.3(4)' })
  fromTransverseBulkhead?: number;

  @Quantity({ label: 'From a longitudinal bulkhead', ...distance, clause: '3.1.4(4)' })
  fromLongitudinalBulkhead?: number;

  @Quantity({
    label: 'Yield stress',
    symbol: 'R_{eH}',
    unit: 'N/mm²',
    min: 50,
    max: 1000,
    plausible: [170, 500],
    clause: '1.3.2',
  })
  yieldStress!: number;
}
