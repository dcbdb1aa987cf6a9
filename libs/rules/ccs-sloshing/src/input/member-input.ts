import { Choice, Id, Quantity, Rule, Text } from '@hullmark/checks';
import { memberKinds, type BottomMembers, type InternalMember, type MemberKind, type Opening } from '../tank';

const isWashWithRatio = ({ kind, openingRatio }: InternalMember) =>
  kind.endsWith('wash-bulkhead') && openingRatio !== undefined;

@Rule(
  'lowestOpening',
  (member: MemberInput) => isWashWithRatio(member) === (member.lowestOpening !== undefined),
  (member) =>
    isWashWithRatio(member)
      ? 'the height of the lowest opening, which 2.4.2 needs'
      : 'nothing: only a wash bulkhead with an openingRatio takes it',
)
export class MemberInput implements InternalMember {
  @Id({ label: 'Member' })
  name!: string;

  @Choice({ label: 'Kind', options: memberKinds })
  kind!: MemberKind;

  @Quantity({ label: 'Number', unit: '', integer: true, min: 1, plausible: [1, 40], default: 1 })
  count!: number;

  @Quantity({
    label: 'Opening ratio',
    description: 'Where it is the same at every filling. Otherwise list the openings.',
    symbol: '\\alpha',
    unit: '',
    above: 0,
    max: 1,
    optional: true,
  })
  openingRatio?: number;

  @Quantity({ label: 'Lowest opening above the bottom', unit: 'm', min: 0, optional: true })
  lowestOpening?: number;
}

@Rule('top', (opening: OpeningInput) => opening.top > opening.bottom, 'more than its bottom')
export class OpeningInput implements Opening {
  @Text({ label: 'Member' })
  member!: string;

  @Quantity({ label: 'Lower edge above the bottom', unit: 'm', min: 0 })
  bottom!: number;

  @Quantity({ label: 'Upper edge above the bottom', unit: 'm', above: 0 })
  top!: number;

  @Quantity({ label: 'Open area in one member', unit: 'm²', above: 0 })
  area!: number;
}

export class BottomMembersInput implements BottomMembers {
  @Quantity({ label: 'Number of bottom members', unit: '', integer: true, min: 1, plausible: [1, 60] })
  count!: number;

  @Quantity({ label: 'Height of bottom members', unit: 'm', above: 0, plausible: [0.1, 8] })
  height!: number;
}
