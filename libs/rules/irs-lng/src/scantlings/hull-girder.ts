import { Quantity, termsOf, tex, type RowBuilder, type SheetBuilder, type Term } from '@hullmark/checks';
import { hullGirderStress } from './inner-hull';

export const MOMENT = { unit: 'kN·m', plausible: [-3e7, 3e7] } as const;
export const HEIGHT = {
  label: 'Height above the baseline',
  symbol: 'z',
  unit: 'm',
  min: 0,
  max: 100,
  plausible: [0, 40],
} as const;

export class HullGirder {
  @Quantity({
    label: 'Still water bending moment',
    symbol: 'M_{st}',
    ...MOMENT,
    description: 'Give the two moments in hogging or in sagging, whichever has the greater sum.',
  })
  stillWaterMoment!: number;

  @Quantity({ label: 'Vertical wave bending moment', symbol: 'M_w', ...MOMENT })
  waveMoment!: number;

  // An inertia in cm⁴ or mm⁴ would take all the stress away, so it is refused.
  @Quantity({
    label: 'Moment of inertia',
    symbol: 'I_n',
    unit: 'm⁴',
    above: 0,
    max: 1e5,
    plausible: [5, 3000],
  })
  inertia!: number;

  @Quantity({ ...HEIGHT, label: 'Neutral axis above the baseline', symbol: 'z_{NA}', plausible: [3, 25] })
  neutralAxis!: number;
}

export const hullGirderColumns = {
  hullGirderStress: { label: 'Hull girder stress', symbol: '\\sigma_{hg}', unit: 'N/mm²', clause: '2.7.1.2' },
} as const;

/** N/mm² at the baseline. Ships work at about 100 to 200, and moments in MN·m or t·m give under 20. */
const LEAST_LIKELY_STRESS = 25;

type StressRow = Pick<RowBuilder<typeof hullGirderColumns>, 'value'>;

/** Records the moment, and gives the function that records σ_hg at a row's height. */
export function recordHullGirder(sheet: SheetBuilder, girder: HullGirder): (row: StressRow, z: Term) => Term {
  const { stillWaterMoment, waveMoment, inertia: In, neutralAxis: NA } = termsOf(girder);
  const M = sheet.value('bendingMoment', {
    label: 'Hull girder bending moment',
    symbol: 'M',
    unit: 'kN·m',
    clause: '2.7.1.2',
    value: Math.abs(stillWaterMoment.value) + Math.abs(waveMoment.value),
    working: tex`|${stillWaterMoment}| + |${waveMoment}|`,
  });
  const stressAt = (z: number) => hullGirderStress(M.value, In.value, NA.value, z);
  if (stressAt(0) < LEAST_LIKELY_STRESS) {
    sheet.note({
      kind: 'warning',
      text: `The moments give under ${LEAST_LIKELY_STRESS} N/mm² at the baseline. Check that they are in kN·m, and the inertia in m⁴.`,
    });
  }
  sheet.note({
    kind: 'reading',
    clause: '2.7.1.2',
    text: 'σ_hg is a magnitude, and the two moments add whatever their signs. The guideline exempts no member from it, so it also applies on a transverse bulkhead.',
  });
  return (row, z) =>
    row.value('hullGirderStress', stressAt(z.value), tex`\frac{${M} * |${NA} - ${z}|}{1000 * ${In}}`);
}
