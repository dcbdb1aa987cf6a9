import { notOver } from '../boundary';
import type { SloshingLoads } from '../sloshing-loads';
import type { Direction } from '../tank';

export interface Structure {
  /** 3.1.2: a tank boundary, a wash bulkhead, or the web of a primary member in the tank. */
  role: 'boundary' | 'wash' | 'web';
  /** The direction that reaches all of it, by items (1) to (3) of 3.1.3 or 3.1.4. */
  facing?: Direction;
  /** Whether Tables 3.2.1 to 3.3.2 count it as a longitudinal strength member in the cargo region. */
  longitudinal: boolean;
}

const table = {
  'transverse-bulkhead': { role: 'boundary', facing: 'longitudinal', longitudinal: false },
  'longitudinal-bulkhead': { role: 'boundary', facing: 'transverse', longitudinal: true },
  deck: { role: 'boundary', longitudinal: true },
  bottom: { role: 'boundary', longitudinal: true },
  'transverse-wash-bulkhead': { role: 'wash', facing: 'longitudinal', longitudinal: false },
  'longitudinal-wash-bulkhead': { role: 'wash', facing: 'transverse', longitudinal: true },
  'transverse-bulkhead-stringer': { role: 'web', facing: 'longitudinal', longitudinal: false },
  'transverse-bulkhead-girder': { role: 'web', facing: 'longitudinal', longitudinal: false },
  'longitudinal-bulkhead-stringer': { role: 'web', facing: 'transverse', longitudinal: true },
  'longitudinal-bulkhead-girder': { role: 'web', facing: 'transverse', longitudinal: false },
  'web-frame': { role: 'web', longitudinal: false },
  girder: { role: 'web', longitudinal: true },
} satisfies Record<string, Structure>;

export type Part = keyof typeof table;
export const structures: Record<Part, Structure> = table;
export const parts = Object.keys(table) as Part[];

/** Where a member lies, in m. A distance left out counts as within reach. */
export interface Place {
  partOf: Part;
  fromTransverseBulkhead?: number;
  fromLongitudinalBulkhead?: number;
}

/** The greatest l_s or b_s of any filling, in m. */
export const greatestSpan = ({ fillings }: SloshingLoads): number =>
  Math.max(...fillings.map(({ span }) => span.value));

/** 3.1.3(4) and 3.1.4(4): how far from a bulkhead, in m, sloshing over `span` reaches. */
export const reachOf = (span: number, firstFrame = Infinity): number => Math.min(0.25 * span, firstFrame);

/** 3.1.3 and 3.1.4. Item (5) takes in any primary member within the reach, on a wash bulkhead too. */
export function isReached(place: Place, direction: Direction, reach: number, isPrimary: boolean): boolean {
  const { role, facing } = structures[place.partOf];
  if (facing === direction) return true;
  if (role === 'wash' && !isPrimary) return false;
  const distance =
    direction === 'longitudinal' ? place.fromTransverseBulkhead : place.fromLongitudinalBulkhead;
  return notOver(distance ?? 0, reach);
}
