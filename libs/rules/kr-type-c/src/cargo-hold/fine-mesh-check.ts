import { defineCheck, term, tex, type SheetBuilder } from '@hullmark/checks';
import { vonMises, vonMisesWorking } from '@hullmark/rules-common';
import { COARSE_MESH_LIMIT, fatigueFactor, FINE_MESH_SIZE, fineMeshBase } from './acceptance';
import { fineMeshLimit, type Detail } from './acceptance';
import { Averaging } from './averaging';
import { FineMeshInput } from './fine-mesh-input';
import { ELEMENT_ROWS, HullResults, referenceTerm, type Basis } from './hull-results';
import { Selector } from './selection';

const clause = 'Ch 3 Sec 3, 4.2.1';
const AT_WELD: Detail = { location: 'at-weld', fatigueAssessed: false };

const limitOf = (detail: Detail, { combination }: Basis): number | string =>
  combination === 'A'
    ? 'The guideline sets no fine mesh limit for an accidental case, which is left to the reviewer.'
    : fineMeshLimit(detail, combination);

/** Both reliefs rest on a claim that the stresses cannot show. */
function askAboutReliefs(sheet: SheetBuilder, { areas, coarseAreas, details }: FineMeshInput): void {
  if (areas ?? coarseAreas) {
    sheet.checklist({
      id: 'averaging',
      clause: 'Ch 3 Sec 3, 4.1.3',
      question:
        'Does each averaged area hold whole elements of one square, with no discontinuity or abutting structure across it?',
    });
    const text = 'An area takes the lowest limit and the weakest steel among its elements.';
    sheet.note({ kind: 'reading', clause, text });
  }
  if (coarseAreas) {
    sheet.checklist({
      id: 'coarse-areas',
      clause: 'Ch 3 Sec 2, 5.2.4',
      question:
        'Does each area of a coarse element hold every fine element within it, the most stressed among them?',
    });
  }
  if (details?.some((detail) => fatigueFactor(detail) > 1)) {
    sheet.checklist({
      id: 'fatigue-factor',
      clause,
      question:
        'Has each detail that takes f_f = 1.2 met the fatigue criteria of Part 15 with a very fine mesh?',
    });
  }
}

export const holdFineMeshCheck = defineCheck({
  id: 'kr-type-c/hold-fine-mesh',
  title: 'Cargo hold: yield, fine mesh',
  clause: 'Ch 3 Sec 3, 4',
  revision: 1,
  kind: 'judging',
  input: FineMeshInput,
  async run(input, sheet) {
    const results = new HullResults(input, sheet);
    const details = new Selector(input.details);
    const areas = new Averaging(input.areas, {
      name: 'areas',
      title: 'Areas of 50 × 50 mm',
      clause,
      side: FINE_MESH_SIZE,
      limitOf: ({ detail, basis }) => limitOf(detail, basis),
    });
    const coarseAreas = new Averaging(input.coarseAreas, {
      name: 'coarseAreas',
      title: 'Areas of coarse elements',
      clause: 'Ch 3 Sec 2, 5.2.4',
      side: input.coarseMeshSize ?? 0,
      limitOf: ({ basis }) => COARSE_MESH_LIMIT[basis.combination],
    });

    let accidentalPeak = 0;
    await sheet.judgeRows('plates', input.plates, {
      title: 'Plates',
      ...ELEMENT_ROWS,
      criteria: { yieldFactor: { label: 'Yield factor', clause, unit: '', relation: '<=' } },
      judge(row, judgement) {
        const detail = details.find(row) ?? AT_WELD;
        const basis = results.basisOf(row, judgement);
        if (!basis) return;
        const result = { stress: vonMises(row.sx, row.sy, row.txy), basis, detail };
        const limit = limitOf(detail, basis);
        if (basis.combination === 'A')
          accidentalPeak = Math.max(accidentalPeak, result.stress / basis.reference);
        coarseAreas.gather(row.element, row.loadCase, result);
        if (areas.gather(row.element, row.loadCase, result))
          judgement.notApplicable('Judged by the mean of its area.');
        else if (typeof limit === 'string') judgement.notApplicable(limit);
        else judgement.criterion('yieldFactor', result.stress / basis.reference, limit);
      },
      working(row) {
        const detail = details.find(row) ?? AT_WELD;
        const basis = results.basisOf(row);
        if (!basis || basis.combination === 'A') return {};
        const limit = tex`${fineMeshBase(detail, basis.combination)} * ${term('f_f', fatigueFactor(detail))}`;
        return { yieldFactor: tex`\frac{${vonMisesWorking(row)}}{${referenceTerm(basis)}} \le ${limit}` };
      },
    });
    await results.judgeBeams(clause, (row, basis) => {
      if (basis.combination === 'A')
        accidentalPeak = Math.max(accidentalPeak, Math.abs(row.axialStress) / basis.reference);
      const limit = limitOf(details.find(row) ?? AT_WELD, basis);
      return typeof limit === 'string' ? limit : term('\\lambda_{fperm}', limit);
    });

    const loadCases = input.loadCases.map(({ loadCase }) => loadCase);
    areas.judge(sheet, loadCases);
    coarseAreas.judge(sheet, loadCases);
    results.reportGaps();
    details.reportUnused(sheet, 'Details');
    askAboutReliefs(sheet, input);
    if (input.loadCases.some(({ combination }) => combination === 'A')) {
      const label = 'Highest stress in an accidental case, over R_eH';
      sheet.value('accidentalYieldFactor', { label, unit: '', clause, value: accidentalPeak });
      const question = 'The guideline sets no limit for the accidental cases. Are their stresses acceptable?';
      sheet.checklist({ id: 'accidental', clause, question });
    }
  },
});
