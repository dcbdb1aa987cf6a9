import { Choice, Quantity, Rule } from '@hullmark/checks';
import { millimetres, OrientationChoice, PlacedMember, type Orientation } from './placed-member';
import { structures } from './structure';

const net = { description: 'With the corrosion addition taken off.', above: 0, clause: '1.2.4' };
const stiffenerModulus = { ...net, unit: 'cm³', max: 1e5, plausible: [10, 1e4] } as const;
const primaryModulus = { ...net, unit: 'cm³', max: 5e6, plausible: [100, 5e5] } as const;
const area = { ...net, unit: 'cm²', max: 1e4, plausible: [5, 2000] } as const;
const metres = { unit: 'm', above: 0, plausible: [0.5, 35] } as const;

export class StiffenerInput extends PlacedMember {
  @OrientationChoice('Direction of the stiffener')
  orientation?: Orientation;

  @Choice({
    label: 'Ends',
    description: 'Fixed at both, as a continuous stiffener is; or simply supported at one or both.',
    options: ['fixed', 'simply-supported'],
    clause: '3.2.2',
  })
  ends!: 'fixed' | 'simply-supported';

  @Quantity({ label: 'Spacing', symbol: 's', ...millimetres })
  spacing!: number;

  @Quantity({ label: 'Effective bending span', symbol: 'l_{bdg}', ...metres, plausible: [0.5, 12] })
  span!: number;

  @Quantity({ label: 'Net section modulus', symbol: 'Z', ...stiffenerModulus })
  netModulus!: number;

  @Quantity({
    label: 'Net plastic section modulus',
    symbol: 'Z_p',
    ...stiffenerModulus,
    description: 'Needed at level 3.',
    optional: true,
  })
  netPlasticModulus?: number;
}

const OnlyOnGirder = (path: 'topNetModulus' | 'topNetShearArea') =>
  Rule<PrimaryMemberInput>(
    path,
    (member) => member.kind === 'vertical-girder' || member[path] === undefined,
    'nothing: only a vertical girder has a top',
  );

@Rule(
  'partOf',
  ({ partOf }: PrimaryMemberInput) => partOf.endsWith('-bulkhead'),
  'the bulkhead or wash bulkhead that the member supports',
)
@Rule(
  'top',
  ({ kind, top }: PrimaryMemberInput) => kind === 'stringer' || top === undefined,
  "nothing: a vertical girder's top is its height plus its span",
)
@OnlyOnGirder('topNetModulus')
@OnlyOnGirder('topNetShearArea')
export class PrimaryMemberInput extends PlacedMember {
  @Choice({ label: 'Kind', options: ['stringer', 'vertical-girder'] })
  kind!: 'stringer' | 'vertical-girder';

  @Choice({
    label: 'Ends',
    description: 'Fixed at both, which is all that the formulas cover; or simply supported at one or both.',
    options: ['fixed', 'simply-supported'],
    clause: '3.3.3(3), 3.4.3',
  })
  ends!: 'fixed' | 'simply-supported';

  @Quantity({ label: 'Spacing', symbol: 'S', ...metres, plausible: [0.5, 15] })
  spacing!: number;

  @Quantity({ label: 'Effective bending span', symbol: 'l_{bdg}', ...metres })
  span!: number;

  @Quantity({ label: 'Effective shear span', symbol: 'l_{shr}', ...metres })
  shearSpan!: number;

  @Quantity({ label: 'Net section modulus', symbol: 'Z', ...primaryModulus })
  netModulus!: number;

  @Quantity({ label: 'Net shear area', symbol: 'A', ...area })
  netShearArea!: number;

  @Quantity({
    label: "Net modulus at a girder's top, if other",
    symbol: 'Z_{top}',
    ...primaryModulus,
    optional: true,
  })
  topNetModulus?: number;

  @Quantity({
    label: "Net shear area at a girder's top, if other",
    symbol: 'A_{top}',
    ...area,
    optional: true,
  })
  topNetShearArea?: number;
}

/** The highest point at which a member takes its load, in m above the tank's bottom. */
export const topOf = (member: PlacedMember): number =>
  member instanceof PrimaryMemberInput && member.kind === 'vertical-girder'
    ? member.height + member.span
    : (member.top ?? member.height);

@Rule(
  'partOf',
  ({ partOf }: TrippingBracketInput) => structures[partOf].role === 'web',
  'the stringer, girder or web frame that the bracket supports',
)
export class TrippingBracketInput extends PlacedMember {
  @Quantity({ label: 'Mean spacing of the brackets', symbol: 's_{trip}', ...metres, plausible: [0.5, 10] })
  spacing!: number;

  @Quantity({ label: 'Height of the bracket', symbol: 'h', ...metres, plausible: [0.2, 6] })
  bracketHeight!: number;

  @Quantity({ label: 'Net section modulus at the base', symbol: 'Z', ...primaryModulus })
  netModulus!: number;

  @Quantity({ label: 'Net shear area, less cut-outs', symbol: 'A', ...area })
  netShearArea!: number;
}
