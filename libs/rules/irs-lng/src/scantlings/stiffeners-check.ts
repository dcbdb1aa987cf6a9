import { defineCheck, Group, Quantity, Table, termsOf, tex } from '@hullmark/checks';
import { HullGirder, recordHullGirder } from './hull-girder';
import { stiffenerModulus } from './inner-hull';
import { InnerHullMember, loadingsOf, recordPermissibleStress, stressColumns } from './inner-hull-member';

class Stiffener extends InnerHullMember {
  @Quantity({ label: 'Unsupported span', symbol: 'l', unit: 'm', min: 0.1, max: 50, plausible: [1, 8] })
  span!: number;

  @Quantity({
    label: 'Modulus added for corrosion',
    symbol: 'Z_c',
    unit: 'cm³',
    above: 0,
    plausible: [2, 1000],
    description: "The part of the section modulus that the profile's corrosion additions make up.",
  })
  corrosionModulus!: number;

  // A modulus in mm³ would pass anything, so it is refused.
  @Quantity({
    label: 'Gross section modulus',
    symbol: 'Z',
    unit: 'cm³',
    above: 0,
    max: 30_000,
    plausible: [50, 6000],
    description: 'The lesser modulus, with the attached plating.',
  })
  sectionModulus!: number;
}

class StiffenersInput {
  @Group(HullGirder, { label: 'Hull girder' })
  hullGirder!: HullGirder;

  @Table(Stiffener, { label: 'Stiffeners', description: 'The spaces are those on each side of the plating.' })
  stiffeners!: Stiffener[];
}

const columns = {
  id: { label: 'Stiffener' },
  ...stressColumns,
  cargoModulus: { label: 'For cargo', symbol: 'Z_p', unit: 'cm³', clause: '2.7.1.3' },
  ballastModulus: { label: 'For ballast', symbol: 'Z_b', unit: 'cm³', clause: '2.7.2.1' },
  requiredModulus: { label: 'Required', symbol: 'Z_{req}', unit: 'cm³', clause: '2.7.1.3' },
  sectionModulus: { label: 'Offered', symbol: 'Z', unit: 'cm³' },
  utilisation: { label: 'Utilisation', unit: '' },
} as const;

export const stiffenersCheck = defineCheck({
  id: 'irs-lng/inner-hull-stiffeners',
  title: 'Inner hull stiffeners',
  clause: '2.7.1.3, 2.7.2',
  revision: 1,
  kind: 'judging',
  input: StiffenersInput,
  run({ hullGirder, stiffeners }, sheet) {
    const recordStress = recordHullGirder(sheet, hullGirder);
    const table = sheet.table('stiffeners', { title: 'Stiffeners', columns });
    for (const stiffener of stiffeners) {
      const { height: z, spacing: s, span: l, corrosionModulus: Zc, sectionModulus: Z } = termsOf(stiffener);
      const row = table.row(stiffener.id, { sectionModulus: Z.value });
      const loadings = loadingsOf(sheet, row, stiffener);
      const sigma = recordPermissibleStress(row, stiffener, recordStress(row, z));
      if (!sigma) continue;
      const moduli = loadings.map(({ name, p }) =>
        row.value(
          `${name}Modulus`,
          stiffenerModulus(s.value, p.value, l.value, sigma.value, Zc.value),
          tex`\frac{1000 * ${s} * ${p} * ${l}^2}{12 * ${sigma}} + ${Zc}`,
        ),
      );
      const governing = moduli.reduce((most, next) => (next.value > most.value ? next : most));
      const required = row.value('requiredModulus', governing.value, tex`${governing}`);
      row.criterion({
        id: 'section-modulus',
        label: 'Section modulus',
        clause: '2.7.1.3',
        unit: 'cm³',
        demand: required.value,
        relation: '<=',
        limit: Z.value,
        working: tex`${required} \le ${Z}`,
      });
    }
    sheet.note({
      kind: 'reading',
      clause: '2.7.1.3',
      text: 'The guideline gives no formula for Z_c, so it is an input. The factor of 1000 gives cm³ from a span in m.',
    });
  },
});
