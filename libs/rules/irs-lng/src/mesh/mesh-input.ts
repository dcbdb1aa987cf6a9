import { Choice, Id, Quantity, Rule, StreamedTable, Table, Text, type RowStream } from '@hullmark/checks';

const edge = { unit: 'mm', above: 0, plausible: [5, 5000] } as const;
const density = { label: 'Mesh', options: ['coarse', 'fine'] } as const;
const stiffenerSpacing = {
  label: 'Stiffener spacing',
  symbol: 's',
  unit: 'mm',
  above: 0,
  plausible: [300, 1500],
  optional: true,
} as const;
const frameSpacing = {
  label: 'Frame spacing',
  symbol: 'S',
  unit: 'mm',
  above: 0,
  plausible: [600, 6000],
  optional: true,
} as const;

@Rule(
  'shortestEdge',
  (row: MeshElement) => row.shortestEdge <= row.longestEdge,
  'no more than the longest edge',
)
export class MeshElement {
  @Text({ label: 'Element' })
  element!: string;

  @Text({ label: 'Group', optional: true })
  group?: string;

  @Quantity({ label: 'Nodes', unit: '', integer: true, min: 3, max: 9, optional: true })
  nodes?: number;

  @Quantity({ label: 'Longest edge', symbol: 'a', ...edge })
  longestEdge!: number;

  @Quantity({ label: 'Shortest edge', symbol: 'b', ...edge })
  shortestEdge!: number;

  @Quantity({
    label: 'Aspect ratio given',
    description: 'The greater of this and the ratio of the edges is judged.',
    unit: '',
    min: 1,
    optional: true,
  })
  aspectRatio?: number;

  @Quantity({ label: 'Area', unit: 'mm²', above: 0, optional: true })
  area?: number;

  @Quantity({ label: 'Thickness', symbol: 't', unit: 'mm', above: 0, plausible: [3, 150], optional: true })
  thickness?: number;
}

class MeshGroup {
  @Id({ label: 'Group' })
  group!: string;

  @Choice({ ...density, optional: true })
  mesh?: 'coarse' | 'fine';

  @Quantity(stiffenerSpacing)
  stiffenerSpacing?: number;

  @Quantity(frameSpacing)
  frameSpacing?: number;
}

class HotSpot {
  @Id({ label: 'Hot spot' })
  id!: string;

  @Quantity({
    label: 'Flanking elements',
    description: 'The fewest fine elements beside the hot spot in any direction.',
    unit: '',
    integer: true,
    min: 0,
  })
  flankingElements!: number;
}

export class MeshInput {
  @StreamedTable(MeshElement, { label: 'Plate elements', results: 'mesh' })
  elements!: RowStream<MeshElement>;

  @Choice({
    ...density,
    description: 'Coarse for the cargo hold model (3.2.4), fine around a hot spot (3.3.3.3).',
    default: 'coarse',
  })
  mesh!: 'coarse' | 'fine';

  @Quantity(stiffenerSpacing)
  stiffenerSpacing?: number;

  @Quantity(frameSpacing)
  frameSpacing?: number;

  @Table(MeshGroup, {
    label: 'Groups',
    description: 'Those whose mesh or spacings differ from the figures for all.',
    judged: false,
    optional: true,
  })
  groups?: MeshGroup[];

  @Table(HotSpot, { label: 'Hot spots', description: 'Needed where any mesh is fine.', optional: true })
  hotSpots?: HotSpot[];
}
