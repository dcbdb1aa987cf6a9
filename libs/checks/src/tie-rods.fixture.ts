import {
  Choice,
  defineCheck,
  Flag,
  Group,
  Id,
  Quantities,
  Quantity,
  Rule,
  Table,
  termsOf,
  tex,
  Text,
} from './index';

@Rule('bore', (rod: Rod) => rod.bore < rod.diameter, 'less than the diameter')
class Rod {
  @Id({ label: 'Rod' })
  id!: string;

  @Quantity({ label: 'Diameter', symbol: 'D', unit: 'mm', above: 0, plausible: [5, 200] })
  diameter!: number;

  @Quantity({ label: 'Bore', symbol: 'd', unit: 'mm', min: 0, default: 0 })
  bore!: number;

  @Quantity({ label: 'Force', symbol: 'F', unit: 'N' })
  force!: number;
}

class Steel {
  @Quantity({
    label: 'Yield stress',
    symbol: 'R_e',
    unit: 'N/mm²',
    above: 0,
    default: 235,
    unconfirmed: { id: 'mild-steel-yield', source: 'Recalled for mild steel' },
  })
  yieldStress!: number;

  @Choice({ label: 'Grade', options: ['A', 'D'], default: 'A' })
  grade!: 'A' | 'D';
}

class TieRodsInput {
  @Group(Steel, { label: 'Steel' })
  steel!: Steel;

  @Table(Rod, { label: 'Rods' })
  rods!: Rod[];

  @Flag({ label: 'Galvanised', default: false })
  galvanised!: boolean;

  @Quantities({ label: 'Stations', unit: 'm', min: 0, optional: true })
  stations?: number[];

  @Text({ label: 'Remark', optional: true })
  remark?: string;
}

/** A made-up rule, which uses every kind of field. */
export const tieRods = defineCheck({
  id: 'example/tie-rods',
  title: 'Tie rods',
  clause: '4.1',
  revision: 1,
  kind: 'judging',
  input: TieRodsInput,
  run({ steel, rods }, sheet) {
    const allowable = sheet.value('allowableStress', {
      label: 'Allowable stress',
      symbol: '\\sigma_a',
      unit: 'N/mm²',
      clause: '4.1.1',
      value: 0.6 * steel.yieldStress,
      working: tex`0.6 * ${termsOf(steel).yieldStress}`,
    });
    const table = sheet.table('rods', {
      title: 'Rods',
      columns: {
        id: { label: 'Rod' },
        area: { label: 'Area', symbol: 'A', unit: 'mm²' },
        utilisation: { label: 'Utilisation', unit: '' },
      },
    });
    for (const rod of rods) {
      const { diameter: D, bore: d, force: F } = termsOf(rod);
      const row = table.row(rod.id);
      const A = row.value(
        'area',
        (Math.PI / 4) * (rod.diameter ** 2 - rod.bore ** 2),
        tex`\frac{\pi}{4} (${D}^2 - ${d}^2)`,
      );
      row.criterion({
        id: 'stress',
        label: 'Axial stress',
        clause: '4.1.2',
        unit: 'N/mm²',
        demand: Math.abs(rod.force) / A.value,
        relation: '<=',
        limit: allowable.value,
        working: tex`\frac{|${F}|}{${A}} \le ${allowable}`,
      });
    }
  },
});
