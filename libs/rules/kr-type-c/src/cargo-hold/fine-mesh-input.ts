import { Choice, Flag, Quantity, Rule, Table, Text } from '@hullmark/checks';
import { locations, type Detail } from './acceptance';
import { HullResultsInput } from './results-input';
import { Selection } from './selection';

class DetailRow extends Selection implements Detail {
  @Choice({ label: 'Location', options: locations })
  location!: Detail['location'];

  @Flag({
    label: 'Meets the fatigue criteria',
    default: false,
    description: 'Shown by a very fine mesh analysis. It raises the limit by 20 %, except at a free edge.',
  })
  fatigueAssessed!: boolean;
}

export class AreaMember {
  @Text({ label: 'Area', description: 'Rows with the same name are averaged together.' })
  name!: string;

  @Text({ label: 'Element' })
  element!: string;

  @Quantity({ label: 'Area of the element', symbol: 'A_i', unit: 'mm²', min: 0.5, plausible: [4, 2500] })
  area!: number;
}

const hasNoRepeat = (members: AreaMember[] = []): boolean =>
  new Set(members.map(({ name, element }) => JSON.stringify([name, element]))).size === members.length;

@Rule('areas', (input: FineMeshInput) => hasNoRepeat(input.areas), 'each element once in an area')
@Rule('coarseAreas', (input: FineMeshInput) => hasNoRepeat(input.coarseAreas), 'each element once in an area')
@Rule(
  'coarseMeshSize',
  (input: FineMeshInput) => !input.coarseAreas || input.coarseMeshSize !== undefined,
  "the side of the hold model's elements in mm, which coarseAreas need",
)
export class FineMeshInput extends HullResultsInput {
  @Table(DetailRow, {
    label: 'Details',
    description: 'An element that is not named here is taken to be at a weld.',
    judged: false,
    optional: true,
  })
  details?: DetailRow[];

  @Table(AreaMember, {
    label: 'Areas of 50 × 50 mm',
    description: 'Smaller elements, to be judged by their mean and not singly.',
    judged: false,
    optional: true,
  })
  areas?: AreaMember[];

  @Table(AreaMember, {
    label: 'Areas of coarse elements',
    description: 'The elements that stand for one of the hold model that exceeds its limit.',
    judged: false,
    optional: true,
  })
  coarseAreas?: AreaMember[];

  @Quantity({ label: 'Coarse mesh size', unit: 'mm', min: 50, plausible: [300, 1000], optional: true })
  coarseMeshSize?: number;
}
