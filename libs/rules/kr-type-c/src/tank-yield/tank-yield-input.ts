import { Choice, Flag, Group, Quantity, Rule, Table, Text } from '@hullmark/checks';
import { TankMaterial } from '@hullmark/rules-common';
import { type StrengthCase, strengthCases } from '../tank-loads/load-cases';

const component = { unit: 'N/mm²', plausible: [-2000, 2000], optional: true } as const;
const equivalent = { ...component, min: 0, plausible: [0, 2000] } as const;

function hasOneForm(row: TankElement): boolean {
  const count = (values: (number | undefined)[]) => values.filter((value) => value !== undefined).length;
  const equivalents = count([row.membraneStress, row.surfaceStress]);
  const components = count([row.sxTop, row.syTop, row.txyTop, row.sxBottom, row.syBottom, row.txyBottom]);
  return (equivalents === 2 && components === 0) || (equivalents === 0 && components === 6);
}

@Rule(
  'membraneStress',
  hasOneForm,
  'either both equivalent stresses or all six components, and not a mixture',
)
export class TankElement {
  @Text({ label: 'Element or place' })
  element!: string;

  @Choice({ label: 'Load case', options: strengthCases })
  loadCase!: StrengthCase;

  @Choice({
    label: 'Region',
    description: 'Local is at a structural discontinuity.',
    options: ['general', 'local'],
    default: 'general',
  })
  region!: 'general' | 'local';

  @Flag({ label: 'Holds self-limiting stress', description: 'Such as thermal stress.', default: false })
  selfLimiting!: boolean;

  @Quantity({ ...equivalent, label: 'Equivalent membrane stress', symbol: '\\sigma_{em}' })
  membraneStress?: number;

  @Quantity({ ...equivalent, label: 'Equivalent stress at the worse surface', symbol: '\\sigma_{es}' })
  surfaceStress?: number;

  @Quantity({ ...component, label: 'σx, top' })
  sxTop?: number;

  @Quantity({ ...component, label: 'σy, top' })
  syTop?: number;

  @Quantity({ ...component, label: 'τ, top' })
  txyTop?: number;

  @Quantity({ ...component, label: 'σx, bottom' })
  sxBottom?: number;

  @Quantity({ ...component, label: 'σy, bottom' })
  syBottom?: number;

  @Quantity({ ...component, label: 'τ, bottom' })
  txyBottom?: number;
}

export const keyOf = ({ element, loadCase, selfLimiting }: TankElement): string =>
  `${element}, ${loadCase}${selfLimiting ? ', self-limiting' : ''}`;

function repeatedIn({ elements }: TankYieldInput): string | undefined {
  const seen = new Set<string>();
  return elements.map(keyOf).find((key) => seen.size === seen.add(key).size);
}

@Rule(
  'elements',
  (input: TankYieldInput) => repeatedIn(input) === undefined,
  (input) => `one row for each element in a load case, but "${repeatedIn(input) ?? ''}" has two`,
)
export class TankYieldInput {
  @Group(TankMaterial, { label: 'Material of the tank' })
  material!: TankMaterial;

  @Table(TankElement, {
    label: 'Stresses',
    description: 'A row is one element in one load case.',
    judged: false,
  })
  elements!: TankElement[];
}
