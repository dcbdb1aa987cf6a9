import { defineCheck, Table, term, termsOf, tex } from '@hullmark/checks';
import { vonMises, vonMisesWorking } from '@hullmark/rules-common';
import { COARSE_MESH_LIMIT } from './acceptance';
import { CutOut, treatCutOuts } from './cut-outs';
import { ELEMENT_ROWS, HullResults, referenceTerm, type Basis } from './hull-results';
import { HullResultsInput, type HullPlate } from './results-input';
import { Selector } from './selection';

const clause = 'Ch 3 Sec 2, 5.2.4';
const WHOLE_WEB = { shearFactor: 1, Cr: 1 };

class HoldYieldInput extends HullResultsInput {
  @Table(CutOut, { label: 'Cut-outs in webs', judged: false, optional: true })
  cutOuts?: CutOut[];
}

const limitOf = ({ combination }: Basis) => term('\\lambda_{yperm}', COARSE_MESH_LIMIT[combination]);

const UNKNOWN_SHEAR =
  "It lies at a cut-out with τ_xy = 0, as principal stresses do, and could fail once corrected. Give its stresses in the web's axes.";

/** The corrected von Mises stress, were the web to lie at 45° to these principal stresses: the worst way. */
const worstCorrected = ({ sx, sy }: HullPlate, shearFactor: number): number =>
  vonMises((sx + sy) / 2, (sx + sy) / 2, (shearFactor * (sx - sy)) / 2);

export const holdYieldCheck = defineCheck({
  id: 'kr-type-c/hold-yield',
  title: 'Cargo hold: yield, coarse mesh',
  clause: 'Ch 3 Sec 2, 5.2',
  revision: 1,
  kind: 'judging',
  input: HoldYieldInput,
  async run(input, sheet) {
    const results = new HullResults(input, sheet);
    const cutOuts = new Selector(treatCutOuts(sheet, input.cutOuts));
    await sheet.judgeRows('plates', input.plates, {
      title: 'Plates',
      ...ELEMENT_ROWS,
      criteria: { yieldFactor: { label: 'Yield factor', clause, unit: '', relation: '<=' } },
      judge(row, judgement) {
        const { shearFactor, Cr } = cutOuts.find(row) ?? WHOLE_WEB;
        const basis = results.basisOf(row, judgement);
        if (!basis) return;
        const stress = vonMises(row.sx, row.sy, shearFactor * row.txy);
        const limit = COARSE_MESH_LIMIT[basis.combination];
        const factor = stress / basis.reference / Cr;
        const mayHideShear = shearFactor > 1 && row.txy === 0 && factor <= limit;
        if (mayHideShear && worstCorrected(row, shearFactor) / basis.reference > limit)
          judgement.incomplete(UNKNOWN_SHEAR);
        else judgement.criterion('yieldFactor', factor, limit);
      },
      working(row, shown) {
        const { shearFactor, Cr } = cutOuts.find(row) ?? WHOLE_WEB;
        const basis = results.basisOf(row);
        if (!basis) return {};
        let shear = termsOf(row).txy;
        if (shearFactor > 1) {
          shear = shown.step({
            label: 'Corrected shear stress',
            symbol: '\\tau_{cor}',
            unit: 'N/mm²',
            clause: 'Ch 3 Sec 2, 5.2.5',
            value: shearFactor * row.txy,
            working: tex`${term('c', shearFactor)} * ${shear}`,
          });
        }
        const stress = shown.step({
          label: 'Von Mises stress',
          symbol: '\\sigma_{vm}',
          unit: 'N/mm²',
          clause: 'Ch 3 Sec 2, 5.2.1',
          value: vonMises(row.sx, row.sy, shear.value),
          working: vonMisesWorking(row, shear),
        });
        const strength = Cr < 1 ? tex`${term('C_r', Cr)} * ${referenceTerm(basis)}` : referenceTerm(basis);
        return { yieldFactor: tex`\frac{${stress}}{${strength}} \le ${limitOf(basis)}` };
      },
    });
    await results.judgeBeams(clause, (_row, basis) => limitOf(basis));
    results.reportGaps();
    cutOuts.reportUnused(sheet, 'Cut-outs');
    if (!input.beams) {
      const question =
        'No beam or rod stresses are given. Are the face plates and other members modelled in that way judged on another sheet?';
      sheet.checklist({ id: 'beams', clause, question });
    }
  },
});
