import { Id, Quantity, Rule, termsOf, tex, Text } from '@hullmark/checks';
import { MATERIAL_FACTOR } from '@hullmark/rules-common';
import type { RowBuilder, SheetBuilder, Term } from '@hullmark/checks';
import { spacesIn } from './corrosion';
import { spaceNames, SPACES } from './corrosion-check';
import { HEIGHT, hullGirderColumns } from './hull-girder';
import { permissibleStress } from './inner-hull';

const PRESSURE = { unit: 'N/mm²', above: 0, plausible: [0.02, 1] } as const;

/** What a plate panel and its stiffener have in common. */
@Rule(
  'spaces',
  (member: InnerHullMember) => spacesIn(member.spaces).length === 2,
  `the space on each side of the plating: two of ${spaceNames}`,
)
export class InnerHullMember {
  @Id({ label: 'Member' })
  id!: string;

  @Quantity(HEIGHT)
  height!: number;

  // A spacing in metres would pass anything, so it is refused.
  @Quantity({ label: 'Stiffener spacing', symbol: 's', unit: 'mm', min: 50, plausible: [400, 1200] })
  spacing!: number;

  @Quantity(MATERIAL_FACTOR)
  materialFactor!: number;

  @Quantity({ label: 'Cargo pressure', symbol: 'p', clause: '2.7.1.1', ...PRESSURE })
  pressure!: number;

  @Quantity({
    label: 'Ballast pressure',
    symbol: 'p_b',
    clause: '2.7.2.1',
    ...PRESSURE,
    optional: true,
    description:
      'The greater of the ballast and tank test pressures. The boundary of a ballast tank needs it.',
  })
  ballastPressure?: number;

  @Text(SPACES)
  spaces!: string;
}

export const stressColumns = {
  ...hullGirderColumns,
  permissibleStress: {
    label: 'Permissible stress',
    symbol: '\\sigma_{perm}',
    unit: 'N/mm²',
    clause: '2.7.1.2',
  },
} as const;

type MemberRow = Pick<RowBuilder<typeof stressColumns>, 'value' | 'criterion' | 'incomplete'>;

/** σ_perm, or nothing where the hull girder leaves no stress for the pressure: the row has then failed. */
export function recordPermissibleStress(row: MemberRow, member: InnerHullMember, sigmaHg: Term) {
  const k = termsOf(member).materialFactor;
  const sigmaPerm = row.value(
    'permissibleStress',
    permissibleStress(k.value, sigmaHg.value),
    tex`\min\left(\frac{220}{${k}} - ${sigmaHg}, \frac{160}{${k}}\right)`,
  );
  if (sigmaPerm.value > 0) return sigmaPerm;
  row.criterion({
    id: 'hull-girder-stress',
    label: 'Hull girder stress',
    clause: '2.7.1.2',
    unit: 'N/mm²',
    demand: sigmaHg.value,
    relation: '<',
    limit: 220 / k.value,
    working: tex`${sigmaHg} < \frac{220}{${k}}`,
    reason: 'No permissible stress is left to carry the pressure.',
  });
  return undefined;
}

export interface Loading {
  name: 'cargo' | 'ballast';
  p: Term;
}

/** The pressures to be carried, each on its own. Reports a member whose spaces and pressures disagree. */
export function loadingsOf(sheet: SheetBuilder, row: MemberRow, member: InnerHullMember): Loading[] {
  const { pressure, ballastPressure } = termsOf(member);
  const spaces = spacesIn(member.spaces);
  const warn = (text: string) => {
    sheet.note({ kind: 'warning', clause: 'Table 2.4.3', text: `${member.id} ${text} Check its spaces.` });
  };
  if (!spaces.some((space) => space.startsWith('inert'))) warn('has no inert side, as the inner hull has.');
  const cargo: Loading = { name: 'cargo', p: pressure };
  if (!ballastPressure) {
    if (spaces.includes('ballast'))
      row.incomplete('it bounds a ballast tank, and has no ballastPressure (2.7.2.1).');
    return [cargo];
  }
  if (!spaces.includes('ballast')) warn('has a ballast pressure but no ballast side.');
  return [cargo, { name: 'ballast', p: ballastPressure }];
}
