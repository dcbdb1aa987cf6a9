import { ApiProperty } from '@nestjs/swagger';
import type { PlaceView } from './place.dto';

/** Counts of places. */
export class ConstructionProgress {
  @ApiProperty({ description: 'The hull, tank or block. Empty for places to which the plan gives none.' })
  name!: string;
  @ApiProperty() places!: number;
  @ApiProperty({ description: 'With an open request.' }) requested!: number;
  @ApiProperty({ description: 'With any inspection or test.' }) started!: number;
  @ApiProperty() inspected!: number;
  @ApiProperty({ description: 'Whose NDT is complete.' }) tested!: number;
  @ApiProperty() nonConforming!: number;
  @ApiProperty() complete!: number;
}

export function progressOf(name: string, places: readonly PlaceView[]): ConstructionProgress {
  const count = (is: (place: PlaceView) => boolean) => places.filter(is).length;
  return {
    name,
    places: places.length,
    requested: count(({ stages }) => stages.some(({ request }) => request)),
    started: count(({ status }) => status !== 'not-started'),
    inspected: count(({ inspected }) => inspected),
    tested: count(({ ndt }) => ndt.complete),
    nonConforming: count(({ status }) => status === 'non-conforming'),
    complete: count(({ status }) => status === 'complete'),
  };
}

const inOrder = new Intl.Collator('en-GB', { numeric: true });

export const progressBy = (part: 'tank' | 'block', places: readonly PlaceView[]): ConstructionProgress[] =>
  [...new Set(places.map((place) => place[part] ?? ''))]
    .sort((a, b) => Number(!a) - Number(!b) || inOrder.compare(a, b))
    .map((name) =>
      progressOf(
        name,
        places.filter((place) => (place[part] ?? '') === name),
      ),
    );
