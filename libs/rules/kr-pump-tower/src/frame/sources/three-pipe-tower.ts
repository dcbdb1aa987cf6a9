import { Choice, Group, Quantity, Rule } from '@hullmark/checks';

@Rule('thickness', ({ diameter, thickness }: Tube) => 2 * thickness < diameter, 'less than half the diameter')
class Tube {
  @Quantity({ label: 'Outer diameter', symbol: 'D', unit: 'mm', min: 5, plausible: [40, 1200] })
  diameter!: number;

  @Quantity({ label: 'Wall thickness', symbol: 't', unit: 'mm', above: 0, plausible: [2, 40] })
  thickness!: number;
}

const SPACING = { unit: 'mm', plausible: [500, 6000] } as const;

@Rule('offset', ({ offset }: TowerDimensions) => offset !== 0, 'a distance that is not zero')
export class TowerDimensions {
  @Quantity({
    label: 'Height',
    description: 'From the base to the dome.',
    unit: 'mm',
    above: 0,
    plausible: [10_000, 40_000],
  })
  height!: number;

  @Quantity({
    label: 'Height of the base',
    description: 'Above the tank bottom.',
    unit: 'mm',
    min: 0,
    default: 0,
  })
  base!: number;

  @Quantity({ label: 'Bays', description: 'All of one height.', unit: '', integer: true, min: 1, max: 50 })
  bays!: number;

  @Quantity({
    label: 'Spacing of the discharge pipes',
    description: 'Across the ship: A to starboard, B to port.',
    ...SPACING,
    above: 0,
  })
  spacing!: number;

  @Quantity({
    label: 'Offset of the third pipe',
    description: 'Of C, forward of the other two.',
    ...SPACING,
    plausible: [-6000, 6000],
  })
  offset!: number;

  @Choice({
    label: 'Bracing',
    description: 'The diagonals of a face all lean one way, lean each way in turn, or are absent.',
    options: ['parallel', 'zigzag', 'struts-only'],
  })
  bracing!: 'parallel' | 'zigzag' | 'struts-only';

  @Group(Tube, { label: 'Discharge pipes' })
  pipe!: Tube;

  @Group(Tube, { label: 'Third pipe', description: 'As the others, unless given.', optional: true })
  thirdPipe?: Tube;

  @Group(Tube, { label: 'Diagonals' })
  brace!: Tube;

  @Group(Tube, { label: 'Level struts', description: 'As the diagonals, unless given.', optional: true })
  strut?: Tube;
}

const FACES = [
  ['A', 'B'],
  ['B', 'C'],
  ['C', 'A'],
] as const;

/** Nodes N0A to N0C are at the base. Every level but the dome's has three struts. */
export function threePipeTower(tower: TowerDimensions) {
  const {
    height,
    base,
    bays,
    spacing,
    offset,
    bracing,
    pipe,
    brace,
    thirdPipe = pipe,
    strut = brace,
  } = tower;
  const plan = { A: { x: 0, y: -spacing / 2 }, B: { x: 0, y: spacing / 2 }, C: { x: offset, y: 0 } };
  const levels = Array.from({ length: bays + 1 }, (_, level) => level);
  const nodes = levels.flatMap((level) =>
    FACES.map(([leg]) => ({ id: `N${level}${leg}`, ...plan[leg], z: base + (height * level) / bays })),
  );
  const member = (
    id: string,
    from: string,
    to: string,
    role: 'pipe' | 'brace',
    { diameter, thickness }: Tube,
  ) => ({ id, from: `N${from}`, to: `N${to}`, role, diameter, thickness });
  const members = levels.slice(0, -1).flatMap((level) =>
    FACES.flatMap(([leg, next]) => {
      const [foot, head] = bracing === 'zigzag' && level % 2 === 1 ? [next, leg] : [leg, next];
      const diagonal = member(
        `D${level + 1}${leg}${next}`,
        `${level}${foot}`,
        `${level + 1}${head}`,
        'brace',
        brace,
      );
      return [
        member(
          `P${level + 1}${leg}`,
          `${level}${leg}`,
          `${level + 1}${leg}`,
          'pipe',
          leg === 'C' ? thirdPipe : pipe,
        ),
        member(`S${level}${leg}${next}`, `${level}${leg}`, `${level}${next}`, 'brace', strut),
        ...(bracing === 'struts-only' ? [] : [diagonal]),
      ];
    }),
  );
  return { nodes, members };
}
