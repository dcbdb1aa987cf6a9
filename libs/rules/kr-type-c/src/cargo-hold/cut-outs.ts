import { Choice, Quantity, term, termsOf, tex, type SheetBuilder } from '@hullmark/checks';
import { Selection } from './selection';

const clause = 'Ch 3 Sec 2, 5.2.5';

/** Table 15: the loss of shear area, in %, under which each arrangement may use its C_r. */
const EXCEPTIONS = {
  'both-slots': { loss: 15, Cr: 0.85 },
  'one-slot': { loss: 20, Cr: 0.8 },
  'opening-and-slots': { loss: 40, Cr: 0.6 },
} as const;

export class CutOut extends Selection {
  @Quantity({
    label: 'Web height',
    symbol: 'h',
    unit: 'mm',
    min: 10,
    plausible: [100, 6000],
    description: 'Less the height of any opening that is modelled.',
  })
  webHeight!: number;

  @Quantity({ label: 'Modelled thickness', symbol: 't_{mod}', unit: 'mm', min: 1, plausible: [4, 60] })
  modelledThickness!: number;

  @Quantity({
    label: 'Effective shear area',
    symbol: 'A_{shr}',
    unit: 'mm²',
    above: 0,
    plausible: [500, 300_000],
    description: 'Of the web, less all its openings and slots.',
  })
  shearArea!: number;

  @Choice({
    label: 'Exception of Table 15',
    options: Object.keys(EXCEPTIONS),
    optional: true,
    description: 'For slots with lugs or collar plates. Without it the shear stress is corrected.',
  })
  exception?: keyof typeof EXCEPTIONS;
}

/** A cut-out either raises the shear stress or divides the yield factor by C_r. The other figure is 1. */
export interface Treatment extends Selection {
  shearFactor: number;
  Cr: number;
}

const columns = {
  name: { label: 'Group or element' },
  loss: { label: 'Loss of shear area', symbol: '\\Delta A', unit: '%', clause: 'Table 15' },
  treatment: { label: 'Treatment' },
  shearFactor: { label: 'Factor on shear stress', symbol: 'c', unit: '', clause },
  reductionFactor: { label: 'Reduction factor', symbol: 'C_r', unit: '', clause: 'Table 15' },
} as const;

/** Sec 2, 5.2.5 and 5.2.6: decides how each cut-out is allowed for, and shows it. */
export function treatCutOuts(sheet: SheetBuilder, cutOuts: readonly CutOut[] | undefined): Treatment[] {
  if (!cutOuts) return [];
  const table = sheet.table('cutOuts', { title: 'Cut-outs', columns });
  sheet.note({
    kind: 'reading',
    clause,
    text: "The correction never lowers a shear stress. It acts on τ_xy, so an element's axes must run along and across its web.",
  });
  const gaining = cutOuts.filter((each) => each.shearArea > each.webHeight * each.modelledThickness);
  if (gaining.length > 0) {
    const question = `The effective shear area exceeds the modelled one at ${gaining.map(({ name }) => name).join(', ')}, so no shear stress is raised there. Are the web's height and thickness right, and in mm?`;
    sheet.checklist({ id: 'shear-areas', clause, question });
  }
  return cutOuts.map((cutOut) => {
    const { name, by } = cutOut;
    const { webHeight: h, modelledThickness: t, shearArea: Ashr } = termsOf(cutOut);
    const row = table.row(name);
    const modelled = term('A_{FEM}', h.value * t.value);
    row.step({ ...modelled, label: 'Modelled shear area', unit: 'mm²', clause, working: tex`${h} * ${t}` });
    const loss = (100 * (modelled.value - Ashr.value)) / modelled.value;
    row.value('loss', loss, tex`100 * \frac{${modelled} - ${Ashr}}{${modelled}}`);
    const exception = cutOut.exception && EXCEPTIONS[cutOut.exception];
    if (exception && loss < exception.loss) {
      row.set({ treatment: 'Table 15', reductionFactor: exception.Cr });
      return { name, by, shearFactor: 1, Cr: exception.Cr };
    }
    if (exception) {
      const text = `${name} does not lose under ${exception.loss} % of its shear area, so its shear stress is corrected.`;
      sheet.note({ kind: 'information', clause: 'Table 15', text });
    }
    const shearFactor = Math.max(modelled.value / Ashr.value, 1);
    row
      .set({ treatment: 'Corrected' })
      .value('shearFactor', shearFactor, tex`\max(${modelled} / ${Ashr}, 1)`);
    return { name, by, shearFactor, Cr: 1 };
  });
}
