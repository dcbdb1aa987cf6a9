import { defineCheck, Id, Rule, Table, term, tex, Text, type RowBuilder, type Term } from '@hullmark/checks';
import { corrosionAddition, sideAdditions, spacesIn } from './corrosion';

export const spaceNames = Object.keys(sideAdditions).join(', ');

export const SPACES = {
  label: 'Spaces',
  clause: 'Table 2.4.3',
  list: true,
  description: `What lies on each side: ${spaceNames}. The insulation space is inert, or inert-cofferdam on a cofferdam bulkhead. A bilge tank counts as ballast; cofferdams, pipe ducts and voids are dry.`,
} as const;

export const corrosionColumns = {
  spaces: { label: 'Spaces' },
  corrosionAddition: { label: 'Corrosion addition', symbol: 't_c', unit: 'mm', clause: '2.4.2' },
} as const;

export const corrosionReading = {
  kind: 'reading',
  clause: 'Table 2.4.3',
  text: 'One side adds 0.5 mm in the sea, 1.0 mm in ballast, 0.5 mm in a dry space, and nothing in an inert space but for 0.5 mm on a cofferdam bulkhead. A sum that is already a whole half millimetre is not raised.',
} as const;

/** A member within one space has it on both sides. */
export function recordCorrosion(
  row: Pick<RowBuilder<typeof corrosionColumns>, 'value'>,
  spaces: string,
): Term {
  const [tc1 = NaN, tc2 = tc1] = spacesIn(spaces).map((space): number => sideAdditions[space]);
  const working = tex`${term('t_{c1}', tc1)} + ${term('t_{c2}', tc2)} + 0.5`;
  return row.value('corrosionAddition', corrosionAddition(tc1, tc2), working);
}

@Rule(
  'spaces',
  (member: Member) => [1, 2].includes(spacesIn(member.spaces).length),
  `one or two of ${spaceNames}`,
)
class Member {
  @Id({ label: 'Member' })
  id!: string;

  @Text(SPACES)
  spaces!: string;
}

class CorrosionInput {
  @Table(Member, { label: 'Members', description: 'Name one space for a member that lies wholly within it.' })
  members!: Member[];
}

export const corrosionCheck = defineCheck({
  id: 'irs-lng/corrosion',
  title: 'Corrosion additions in the cargo tank region',
  clause: '2.4',
  revision: 1,
  kind: 'loads',
  input: CorrosionInput,
  run({ members }, sheet) {
    const columns = { id: { label: 'Member' }, ...corrosionColumns };
    const table = sheet.table('members', { title: 'Members', columns });
    for (const { id, spaces } of members) recordCorrosion(table.row(id, { spaces }), spaces);
    sheet.note(corrosionReading);
  },
});
