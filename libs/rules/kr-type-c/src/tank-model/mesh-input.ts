import { Choice, Flag, Id, Quantity, Table } from '@hullmark/checks';

const purposes = ['discontinuity', 'general', 'buckling', 'hot-spot'] as const;
const elementTypes = ['shell-4', 'shell-4-enhanced', 'shell-8', 'solid-8', 'solid-20'] as const;
// A mesh given in metres would meet any limit of size.
const size = { unit: 'mm', min: 1, plausible: [1, 1000] } as const;
const count = { unit: '', integer: true, min: 1, optional: true } as const;

export class MeshZone {
  @Id({ label: 'Zone' })
  id!: string;

  @Choice({
    label: 'Purpose',
    description: 'Yield at a discontinuity, yield elsewhere, buckling, or fatigue.',
    options: purposes,
  })
  purpose!: (typeof purposes)[number];

  @Choice({
    label: 'Element',
    description: 'By its nodes. An enhanced shell has internal degrees of freedom.',
    options: elementTypes,
  })
  element!: (typeof elementTypes)[number];

  @Quantity({ ...size, label: 'Longest element side', symbol: 's' })
  size!: number;

  @Quantity({ ...size, label: 'Plate thickness', symbol: 't', plausible: [3, 100] })
  thickness!: number;

  @Quantity({
    ...size,
    label: 'Radius of the cylinder',
    symbol: 'R',
    plausible: [1000, 25000],
    optional: true,
  })
  radius?: number;

  @Quantity({ label: 'Greatest aspect ratio', symbol: 'r', unit: '', min: 1, optional: true })
  aspectRatio?: number;

  @Quantity({ ...count, label: 'Solid elements through the thickness', symbol: 'n_t' })
  layers?: number;

  @Quantity({
    ...size,
    label: 'Extent of the fine mesh along the stress',
    symbol: 'e',
    plausible: [20, 10000],
    optional: true,
  })
  extent?: number;

  @Quantity({ ...count, label: 'Fewest fine elements in any direction from the hot spot', symbol: 'n_e' })
  elementsAround?: number;

  @Quantity({
    label: 'Greatest step in size towards the coarse mesh',
    symbol: 'g',
    unit: '',
    min: 1,
    optional: true,
  })
  growth?: number;

  @Quantity({ ...size, label: 'Breadth of the solids at the weld toe', symbol: 'b', optional: true })
  breadth?: number;

  @Quantity({ ...size, label: 'Attached plate with its two weld legs', symbol: 'w', optional: true })
  attachmentWidth?: number;

  @Flag({
    label: 'Sized by a sensitivity study',
    description: 'For shells at a discontinuity.',
    default: false,
  })
  sensitivityStudy!: boolean;
}

export class TankMeshInput {
  @Table(MeshZone, { label: 'Zones of the mesh' })
  zones!: MeshZone[];
}
