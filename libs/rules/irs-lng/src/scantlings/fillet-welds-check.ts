import { Choice, defineCheck, Id, Quantity, Rule, Table, term, termsOf, tex } from '@hullmark/checks';

const LENGTH = { unit: 'mm', above: 0, plausible: [50, 30_000] } as const;

@Rule(
  'weldLength',
  (weld: Weld) => weld.weldLength <= weld.memberLength,
  (weld: Weld) => `the length of one fillet, at most the member's ${weld.memberLength} mm`,
)
class Weld {
  @Id({ label: 'Connection' })
  id!: string;

  // A thickness in metres would pass any weld, so it is refused.
  @Quantity({
    label: 'Member thickness',
    symbol: 't',
    unit: 'mm',
    min: 2,
    plausible: [6, 60],
    description: 'Of the primary member that carries the shear into the other.',
  })
  memberThickness!: number;

  @Quantity({ label: 'Member length', symbol: 'l', ...LENGTH, description: 'Along the connection.' })
  memberLength!: number;

  @Quantity({
    label: 'Throat',
    symbol: 'a',
    unit: 'mm',
    above: 0,
    max: 60,
    plausible: [3, 20],
    description: 'Not the leg, which is √2 times as long.',
  })
  throat!: number;

  @Quantity({ label: 'Weld length', symbol: 'l_w', ...LENGTH, description: 'Of one fillet, less any gaps.' })
  weldLength!: number;

  @Choice({ label: 'Fillets', options: [1, 2], description: '2 where both sides are welded.' })
  fillets!: 1 | 2;
}

class FilletWeldsInput {
  @Table(Weld, { label: 'Welds' })
  welds!: Weld[];
}

const clause = '2.10.2.1';
const columns = {
  id: { label: 'Connection' },
  memberArea: { label: 'Member area', symbol: 'A_m', unit: 'mm²', clause },
  weldArea: { label: 'Weld area', symbol: 'A_w', unit: 'mm²', clause },
  requiredThroat: { label: 'Required throat', symbol: 'a_{req}', unit: 'mm', clause },
  utilisation: { label: 'Utilisation', unit: '' },
} as const;

export const filletWeldsCheck = defineCheck({
  id: 'irs-lng/fillet-welds',
  title: 'Fillet welds between primary members',
  clause: '2.10.2',
  revision: 1,
  kind: 'judging',
  input: FilletWeldsInput,
  run({ welds }, sheet) {
    const table = sheet.table('welds', { title: 'Welds', columns });
    for (const weld of welds) {
      const { memberThickness: t, memberLength: l, throat: a, weldLength: lw } = termsOf(weld);
      const n = term('n', weld.fillets);
      const row = table.row(weld.id);
      const Am = row.value('memberArea', t.value * l.value, tex`${t} * ${l}`);
      const Aw = row.value('weldArea', n.value * a.value * lw.value, tex`${n} * ${a} * ${lw}`);
      row.value('requiredThroat', Am.value / (n.value * lw.value), tex`\frac{${Am}}{${n} * ${lw}}`);
      row.criterion({
        id: 'area',
        label: 'Weld area',
        clause,
        unit: 'mm²',
        demand: Am.value,
        relation: '<=',
        limit: Aw.value,
        working: tex`${Am} \le ${Aw}`,
      });
    }
    sheet.note({
      kind: 'reading',
      clause,
      text: "A weld's cross-section is taken through its throat, over its n fillets. No figure says when two thicknesses differ enough for the clause to apply, so every connection listed is judged.",
    });
  },
});
