import { Choice, defineCheck, Id, Quantity, Table, term, termsOf, tex } from '@hullmark/checks';
import { allowableBuckling, combinations, type Combination } from './acceptance';

const clause = 'Ch 3 Sec 2, 5.3.1';
const components = ['plate', 'stiffener', 'stiffened-panel', 'web-at-opening', 'pillar'] as const;

class BucklingMember {
  @Id({ label: 'Member', description: 'One row for each combination.' })
  id!: string;

  @Choice({ label: 'Component', options: components })
  component!: (typeof components)[number];

  @Choice({ label: 'Combination', options: [...combinations, 'T'], description: 'T is tank testing.' })
  combination!: Combination | 'T';

  @Quantity({
    label: 'Buckling utilisation factor',
    symbol: '\\eta',
    unit: '',
    min: 0,
    plausible: [0.01, 3],
    description:
      'The applied stress over the capacity by Part 15: not the load factor, which is its inverse.',
  })
  bucklingFactor!: number;
}

class HoldBucklingInput {
  @Table(BucklingMember, { label: 'Members' })
  members!: BucklingMember[];
}

export const holdBucklingCheck = defineCheck({
  id: 'kr-type-c/hold-buckling',
  title: 'Cargo hold: allowable buckling factors',
  clause,
  revision: 1,
  kind: 'judging',
  input: HoldBucklingInput,
  run({ members }, sheet) {
    const table = sheet.table('members', {
      title: 'Members',
      columns: {
        id: { label: 'Member' },
        bucklingFactor: { label: 'Buckling factor', symbol: '\\eta', unit: '' },
        allowable: { label: 'Allowable', symbol: '\\eta_{all}', unit: '', clause: 'Table 16' },
        utilisation: { label: 'Utilisation', unit: '' },
      },
    });
    for (const member of members) {
      const { id, component, combination, bucklingFactor } = member;
      const allowable = allowableBuckling(component === 'pillar', combination);
      table.row(id, { bucklingFactor, allowable }).criterion({
        id: 'buckling',
        label: 'Buckling factor',
        clause,
        unit: '',
        demand: bucklingFactor,
        relation: '<=',
        limit: allowable,
        working: tex`${termsOf(member).bucklingFactor} \le ${term('\\eta_{all}', allowable)}`,
      });
    }
    const text =
      'Each factor is taken as given. Capacities follow Part 15 of the Rules, and are not worked out here: kr-type-c/panel-buckling does that for panels and stiffeners.';
    sheet.note({ kind: 'information', clause: 'Ch 4 Sec 1, 1.1', text });
  },
});
