import { defineCheck, Group, Quantity, Table, termsOf, tex } from '@hullmark/checks';
import { corrosionColumns, corrosionReading, recordCorrosion } from './corrosion-check';
import { HullGirder, recordHullGirder } from './hull-girder';
import { minimumThickness, pressureThickness } from './inner-hull';
import { InnerHullMember, loadingsOf, recordPermissibleStress, stressColumns } from './inner-hull-member';

class Ship {
  @Quantity({ label: 'Rule length', symbol: 'L', unit: 'm', min: 10, max: 600, plausible: [80, 400] })
  length!: number;
}

class Panel extends InnerHullMember {
  @Quantity({
    label: 'Aspect ratio factor',
    symbol: 'f_a',
    unit: '',
    min: 0.3,
    max: 1.5,
    plausible: [0.6, 1],
    description: 'From Part 3, Chapter 3, 3.2 of the IRS Rules.',
  })
  aspectFactor!: number;

  @Quantity({ label: 'Gross thickness', symbol: 't', unit: 'mm', above: 0, max: 200, plausible: [6, 50] })
  thickness!: number;
}

class PlatingInput {
  @Group(Ship, { label: 'Ship' })
  ship!: Ship;

  @Group(HullGirder, { label: 'Hull girder' })
  hullGirder!: HullGirder;

  @Table(Panel, { label: 'Panels' })
  panels!: Panel[];
}

const columns = {
  id: { label: 'Panel' },
  corrosionAddition: corrosionColumns.corrosionAddition,
  ...stressColumns,
  minimumThickness: { label: 'Minimum', symbol: 't_1', unit: 'mm', clause: '2.7.1.2' },
  cargoThickness: { label: 'For cargo', symbol: 't_2', unit: 'mm', clause: '2.7.1.2' },
  ballastThickness: { label: 'For ballast', symbol: 't_{2b}', unit: 'mm', clause: '2.7.2.1' },
  requiredThickness: { label: 'Required', symbol: 't_{req}', unit: 'mm', clause: '2.7.1.2' },
  thickness: { label: 'Offered', symbol: 't', unit: 'mm' },
  utilisation: { label: 'Utilisation', unit: '' },
} as const;

export const platingCheck = defineCheck({
  id: 'irs-lng/inner-hull-plating',
  title: 'Inner hull plating',
  clause: '2.7.1.2, 2.7.2',
  revision: 1,
  kind: 'judging',
  input: PlatingInput,
  run({ ship, hullGirder, panels }, sheet) {
    const L = termsOf(ship).length;
    const recordStress = recordHullGirder(sheet, hullGirder);
    const table = sheet.table('panels', { title: 'Panels', columns });
    for (const panel of panels) {
      const { height: z, spacing: s, aspectFactor: fa, materialFactor: k, thickness: t } = termsOf(panel);
      const row = table.row(panel.id, { thickness: t.value });
      const loadings = loadingsOf(sheet, row, panel);
      const tc = recordCorrosion(row, panel.spaces);
      const sigma = recordPermissibleStress(row, panel, recordStress(row, z));
      if (!sigma) continue;
      const t1 = row.value(
        'minimumThickness',
        minimumThickness(L.value, k.value, tc.value),
        tex`(5 + 0.03 * \min(${L}, 250)) * \sqrt{${k}} + ${tc}`,
      );
      const t2 = loadings.map(({ name, p }) =>
        row.value(
          `${name}Thickness`,
          pressureThickness(fa.value, s.value, p.value, sigma.value, tc.value),
          tex`${fa} * \frac{${s}}{2} * \sqrt{\frac{${p}}{${sigma}}} + ${tc}`,
        ),
      );
      const required = row.value(
        'requiredThickness',
        Math.max(t1.value, ...t2.map(({ value }) => value)),
        tex`\max(${t2.reduce((list, next) => tex`${list}, ${next}`, tex`${t1}`)})`,
      );
      row.criterion({
        id: 'thickness',
        label: 'Plate thickness',
        clause: '2.7.1.2',
        unit: 'mm',
        demand: required.value,
        relation: '<=',
        limit: t.value,
        working: tex`${required} \le ${t}`,
      });
    }
    sheet.note(corrosionReading);
  },
});
