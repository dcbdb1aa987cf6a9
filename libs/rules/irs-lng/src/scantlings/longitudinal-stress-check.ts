import { Choice, defineCheck, Group, Id, Quantity, Table, termsOf, tex } from '@hullmark/checks';
import { withoutBinaryNoise } from '@hullmark/rules-common';
import { HEIGHT, HullGirder, hullGirderColumns, recordHullGirder } from './hull-girder';

/** Limits in N/mm². Only Mark III counts the bending of the double bottom. */
const systems = {
  'mark-iii': { label: 'Longitudinal stress, Mark III', clause: '2.7.3.1', limit: 185, hasLocal: true },
  'no-96': { label: 'Longitudinal stress, NO 96', clause: '2.7.4.1', limit: 120, hasLocal: false },
} as const;

class Location {
  @Id({ label: 'Location', description: 'Include the lowest and the highest plating of the inner hull.' })
  id!: string;

  @Quantity(HEIGHT)
  height!: number;

  @Quantity({
    label: 'Local stress',
    symbol: '\\sigma_{lo}',
    unit: 'N/mm²',
    plausible: [-200, 200],
    optional: true,
    description: 'From bending of the double bottom. Mark III needs it: give 0 where there is none.',
  })
  localStress?: number;
}

class LongitudinalStressInput {
  @Choice({ label: 'Containment system', options: Object.keys(systems) })
  system!: keyof typeof systems;

  @Group(HullGirder, { label: 'Hull girder' })
  hullGirder!: HullGirder;

  @Table(Location, { label: 'Locations' })
  locations!: Location[];
}

const columns = {
  id: { label: 'Location' },
  height: { label: 'Height', symbol: 'z', unit: 'm' },
  ...hullGirderColumns,
  stress: { label: 'Longitudinal stress', symbol: '\\sigma', unit: 'N/mm²' },
  utilisation: { label: 'Utilisation', unit: '' },
} as const;

export const longitudinalStressCheck = defineCheck({
  id: 'irs-lng/longitudinal-stress',
  title: 'Inner hull stress limit of the containment system',
  clause: '2.7.3, 2.7.4',
  revision: 1,
  kind: 'judging',
  input: LongitudinalStressInput,
  run({ system, hullGirder, locations }, sheet) {
    const { hasLocal, ...heading } = systems[system];
    const recordStress = recordHullGirder(sheet, hullGirder);
    const table = sheet.table('locations', { title: 'Locations', columns });
    for (const location of locations) {
      const { height: z, localStress: local } = termsOf(location);
      const row = table.row(location.id, { height: z.value });
      const sigmaHg = recordStress(row, z);
      if (hasLocal && !local) row.incomplete('Mark III needs its localStress, which may be 0 (2.7.3.1).');
      const sigma =
        hasLocal && local
          ? row.value('stress', sigmaHg.value + Math.abs(local.value), tex`${sigmaHg} + |${local}|`)
          : row.value('stress', sigmaHg.value, tex`${sigmaHg}`);
      row.criterion({
        id: 'stress',
        ...heading,
        unit: 'N/mm²',
        demand: withoutBinaryNoise(sigma.value),
        relation: '<',
        working: tex`${sigma} < ${heading.limit}`,
      });
    }
    const sides = new Set(locations.map(({ height }) => height > hullGirder.neutralAxis));
    if (sides.size < 2)
      sheet.incomplete(
        'The limit holds all round the inner hull: give locations both below and above the neutral axis.',
      );
    if (hasLocal)
      sheet.note({ kind: 'reading', clause: heading.clause, text: 'σ_lo adds to σ_hg whatever its sign.' });
  },
});
