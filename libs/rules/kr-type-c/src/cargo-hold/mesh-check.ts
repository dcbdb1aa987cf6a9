import { defineCheck, Id, Quantity, StreamedTable, Table, Text } from '@hullmark/checks';
import type { RowStream, SheetBuilder } from '@hullmark/checks';
import { FINE_MESH_SIZE } from './acceptance';

const COUNT = { unit: '', integer: true, min: 0 } as const;
const ANGLE = { unit: 'deg', above: 0, below: 360, optional: true } as const;
const ELEMENTS = 'Ch 3 Sec 3, 2.4.1';

class MeshElement {
  @Text({ label: 'Element' })
  element!: string;

  @Text({ label: 'Group' })
  group!: string;

  @Quantity({ label: 'Nodes', ...COUNT, min: 3, max: 9 })
  nodes!: number;

  // A mesh given in metres would meet any limit of size.
  @Quantity({ label: 'Longest edge', unit: 'mm', min: 1, plausible: [3, 1500] })
  longestEdge!: number;

  @Quantity({ label: 'Aspect ratio', unit: '', min: 1 })
  aspectRatio!: number;

  @Quantity({ label: 'Smallest corner', ...ANGLE })
  smallestAngle?: number;

  @Quantity({ label: 'Largest corner', ...ANGLE })
  largestAngle?: number;
}

class Zone {
  @Id({ label: 'Zone', description: 'The group that holds its elements.' })
  group!: string;

  @Quantity({
    label: 'Elements from the area assessed',
    ...COUNT,
    description: 'The fewest in any direction.',
  })
  extent!: number;

  @Quantity({
    label: 'Elements across a face plate',
    ...COUNT,
    optional: true,
    description: 'On either side.',
  })
  facePlateElements?: number;

  @Quantity({
    label: 'Distance from an opening to a stiffener',
    unit: 'mm',
    min: 0,
    optional: true,
    description: 'To the nearest web stiffener that is modelled as a rod or beam.',
  })
  stiffenerDistance?: number;
}

class HoldMeshInput {
  @Table(Zone, { label: 'Fine mesh zones' })
  zones!: Zone[];

  @StreamedTable(MeshElement, { label: 'Plate elements of the fine mesh model', results: 'mesh' })
  elements!: RowStream<MeshElement>;
}

const zoneRules = [
  { id: 'extent', label: 'Extent in elements', clause: 'Ch 3 Sec 3, 2.3', limit: 10, unit: '' },
  {
    id: 'stiffenerDistance',
    label: 'Distance to a stiffener',
    clause: 'Ch 3 Sec 3, 2.4.2',
    limit: 50,
    unit: 'mm',
  },
  {
    id: 'facePlateElements',
    label: 'Elements across a face plate',
    clause: 'Ch 3 Sec 3, 2.4.3',
    limit: 2,
    unit: '',
  },
] as const;

function judgeZones(sheet: SheetBuilder, zones: Zone[], counts: Map<string, number>): void {
  const table = sheet.table('zones', {
    title: 'Fine mesh zones',
    columns: {
      group: { label: 'Zone' },
      elements: { label: 'Elements', unit: '' },
      utilisation: { label: 'Utilisation', unit: '' },
    },
  });
  for (const zone of zones) {
    const elements = counts.get(zone.group);
    const row = table.row(zone.group, { elements });
    if (!elements) row.incomplete('No element belongs to this group.');
    for (const rule of zoneRules) {
      const demand = zone[rule.id];
      if (demand !== undefined) row.criterion({ ...rule, demand, relation: '>=' });
    }
  }
}

export const holdMeshCheck = defineCheck({
  id: 'kr-type-c/hold-mesh',
  title: 'Cargo hold: rules for the fine mesh',
  clause: 'Ch 3 Sec 3, 2.3 and 2.4',
  revision: 1,
  kind: 'judging',
  input: HoldMeshInput,
  async run({ zones, elements }, sheet) {
    const counts = new Map(zones.map(({ group }) => [group, 0]));
    let [triangles, distorted, unmeasured] = [0, 0, 0];
    await sheet.judgeRows('elements', elements, {
      title: 'Elements',
      key: ['element'],
      groupBy: 'group',
      criteria: {
        size: { label: 'Size in a zone', clause: 'Ch 3 Sec 3, 2.3', unit: 'mm', relation: '<=' },
        shape: { label: 'Aspect ratio', clause: ELEMENTS, unit: '', relation: '<=' },
      },
      judge({ group, nodes, longestEdge, aspectRatio, smallestAngle, largestAngle }, judgement) {
        judgement.criterion('shape', aspectRatio, 3);
        if (smallestAngle === undefined || largestAngle === undefined) unmeasured++;
        if ((smallestAngle ?? 90) < 45 || (largestAngle ?? 90) > 135) distorted++;
        const count = counts.get(group);
        if (count === undefined) return;
        counts.set(group, count + 1);
        judgement.criterion('size', longestEdge, FINE_MESH_SIZE);
        if (nodes === 3 || nodes === 6) triangles++;
      },
    });
    judgeZones(sheet, zones, counts);

    const toAvoid = [
      ['triangles', 'Triangles in the zones', triangles],
      ['distorted', 'Elements with a corner under 45° or over 135°', distorted],
    ] as const;
    for (const [id, label, value] of toAvoid) {
      if (value === 0) continue;
      sheet.value(id, { label, value, unit: '', clause: ELEMENTS });
      const question = `${label}: ${value}. They are to be avoided. Are these acceptable where they lie?`;
      sheet.checklist({ id, clause: ELEMENTS, question });
    }
    if (unmeasured > 0) {
      const question =
        'Not every corner angle is given. Does the mesh avoid corners under 45° and over 135°?';
      sheet.checklist({ id: 'corners', clause: ELEMENTS, question });
    }
  },
});
